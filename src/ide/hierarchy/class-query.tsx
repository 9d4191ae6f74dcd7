import { Search } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { QueryView } from '../../worker/requests/hierarchy.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited, Spinner } from '../ui/awaited.tsx';
import { Button } from '../ui/button.tsx';
import { Empty, Notice } from '../ui/notice.tsx';
import { sentence } from '../ui/words.ts';
import { AssuranceNotice, Findings, WhyButton } from './findings.tsx';
import { useClassQuery } from './state.ts';

function Results(view: QueryView): ReactNode {
  const { phrase, strangers, emptiness, inconsistency, lists } = view;
  if (inconsistency !== undefined) return <AssuranceNotice {...view} />;
  return (
    <>
      {strangers.length > 0 && (
        <Notice tone="unknown">The ontology has nothing called {strangers.join(' or ')}.</Notice>
      )}
      {emptiness === undefined ? (
        <>
          <AssuranceNotice {...view} />
          <div className="scroll">
            <p className="row muted">{sentence(phrase)}</p>
            <div className="finding-columns">
              {lists.map((list) => (
                <Findings key={list.title} {...list} />
              ))}
            </div>
          </div>
        </>
      ) : (
        <Notice tone="conflict" actions={<WhyButton axiom={emptiness} />}>
          Nothing can be {phrase}.
        </Notice>
      )}
    </>
  );
}

/** The superclasses, subclasses and instances of a class expression. */
export default function ClassQuery(): ReactNode {
  const query = useClassQuery();
  const [draft, setDraft] = useState(query.text);
  const asked = useEngine('hierarchy.query', query.text === '' ? undefined : query, {
    lane: 'job',
    label: 'Answering the class query',
  });
  return (
    <div className="pane class-query">
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault();
          useClassQuery.setState({ text: draft.trim() });
        }}
      >
        <input
          className="input code grow"
          aria-label="Class expression"
          placeholder="Pizza and hasTopping some Cheese"
          spellCheck={false}
          value={draft}
          onChange={({ target }) => setDraft(target.value)}
        />
        <Button type="submit">Ask</Button>
        <label className="inline">
          <input
            type="checkbox"
            checked={query.direct}
            onChange={({ target }) => useClassQuery.setState({ direct: target.checked })}
          />
          Nearest classes only
        </label>
        {asked.pending && <Spinner />}
      </form>
      {query.text === '' ? (
        <Empty icon={Search} title="Describe a class">
          Write it in symbols, ASCII or Manchester syntax to see its superclasses, subclasses and
          instances.
        </Empty>
      ) : (
        <Awaited asked={asked}>{(view) => <Results {...view} />}</Awaited>
      )}
    </div>
  );
}
