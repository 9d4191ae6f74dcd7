import type { ReactNode } from 'react';
import { FailureNotice, Spinner } from '../ui/awaited.tsx';
import { Button } from '../ui/button.tsx';
import { Tag } from '../ui/notice.tsx';
import { openAnswer, shownAnswer, toneOf, useAnswers, useEvidenceBeside } from './answers.ts';
import Evidence from './evidence.tsx';
import './questions.css';

/** Scrolls only the list: on a phone, the page around it must stay where it is. */
function keepInSight(row: HTMLElement | null): void {
  const list = row?.parentElement;
  if (!row || !list) return;
  const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, lowest));
}

export default function QuestionsPanel(): ReactNode {
  const { list, failure, retry } = useAnswers();
  const shown = useAnswers(shownAnswer);
  const isBeside = useEvidenceBeside();
  if (failure !== undefined) {
    return (
      <div className="scroll padded">
        <FailureNotice failure={failure} actions={<Button onClick={retry}>Try again</Button>} />
      </div>
    );
  }
  if (shown === undefined) return <Evidence />;
  return (
    <div className="questions">
      <div className="scroll question-list" role="group" aria-label="Questions">
        {list.map((each) => (
          <button
            key={`${each.file} ${each.line}`}
            type="button"
            className="row"
            ref={each === shown ? keepInSight : undefined}
            aria-current={each === shown}
            onClick={() => openAnswer(each.file, each.line)}
          >
            <code className="grow">? {each.text}</code>
            {each.answer === undefined ? (
              <Spinner />
            ) : (
              <Tag tone={toneOf(each)}>
                <span className="truncate">{each.answer}</span>
                {each.met !== undefined && (each.met ? ' ✓' : ' ✗')}
              </Tag>
            )}
          </button>
        ))}
      </div>
      {!isBeside && <Evidence />}
    </div>
  );
}
