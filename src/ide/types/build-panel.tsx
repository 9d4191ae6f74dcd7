import { useState, type ReactNode } from 'react';
import type { Option } from '../../worker/type-pictures/building.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Button } from '../ui/button.tsx';
import { openEntityMenu } from '../ui/menu.tsx';
import { Notice } from '../ui/notice.tsx';
import { usePreviewing, useTypes } from './state.ts';

const identity = (concept: Option['concept']): string => JSON.stringify(concept);

function OptionRow({ option }: { readonly option: Option }): ReactNode {
  const { concept, text, entity, state, reason } = option;
  const ticked = useTypes((types) => types.ticked);
  const others = ticked.filter((each) => identity(each) !== identity(concept));
  const isTicked = others.length < ticked.length;
  return (
    <label
      className="row type-option"
      data-state={state}
      onContextMenu={(event) => entity && openEntityMenu(entity, event)}
    >
      <input
        type="checkbox"
        aria-label={text}
        checked={isTicked || state === 'forced'}
        disabled={state === 'forced' || state === 'excluded'}
        onChange={() => useTypes.setState({ ticked: isTicked ? others : [...ticked, concept] })}
      />
      <span>{text}</span>
      {reason && (
        <span className="grow muted small">
          {state === 'forced' ? 'Forced' : 'Excluded'}. {reason.words}
        </span>
      )}
    </label>
  );
}

/** Tick what one thing is, and see what it then must be and cannot be. */
export function BuildPanel(): ReactNode {
  const ticked = useTypes((state) => state.ticked);
  const [search, setSearch] = useState('');
  const { previewed } = usePreviewing();
  const asked = useEngine('types.build', { previewed, ticked, search }, { lane: 'job' });
  return (
    <>
      <div className="toolbar">
        <input
          type="search"
          className="input grow"
          aria-label="Find a concept"
          placeholder="Find a concept"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Button disabled={ticked.length === 0} onClick={() => useTypes.setState({ ticked: [] })}>
          Clear
        </Button>
      </div>
      <Awaited asked={asked} label="Building the type">
        {({ phrase, options, conflict }) => (
          <>
            <div className="scroll type-options" role="group" aria-label="Build a type">
              {options.map((option) => (
                <OptionRow key={option.key} option={option} />
              ))}
              {options.length === 0 && <p className="padded muted">No concept has that name.</p>}
            </div>
            <div className="type-footer" role="status">
              {conflict && (
                <Notice tone="conflict">
                  There cannot be {phrase}. {conflict.words}
                </Notice>
              )}
              {!conflict &&
                (ticked.length > 0
                  ? `There may be ${phrase}.`
                  : 'Tick what one thing is, and see what follows.')}
            </div>
          </>
        )}
      </Awaited>
    </>
  );
}
