import { MessageCircleQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { openPreview } from '../changes/preview.ts';
import { call } from '../engine/engine.ts';
import { Fence } from '../shell/pane-tabs.tsx';
import { contributed } from '../state/features.ts';
import { revealPlace } from '../state/selection.ts';
import { FailureNotice, Spinner } from '../ui/awaited.tsx';
import { AxiomGroup } from '../ui/axiom.tsx';
import { Blocks } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Empty, Notice, Tag } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { sentence } from '../ui/words.ts';
import { openAnswer, toneOf, useAnswers } from './answers.ts';
import { askQuestion } from './ask.ts';
import './questions.css';

async function previewQuestion({ question }: AnswerView): Promise<void> {
  if (question.kind !== 'change') return;
  const sources = await call('changes.sources', {});
  const wishes = question.by.flatMap(
    (name) => sources.find((each) => each.name === `change ${name}`)?.wish ?? [],
  );
  openPreview({
    verb: question.verb,
    by: wishes.flatMap(({ by = [] }) => by),
    steps: wishes.flatMap(({ steps = [] }) => steps),
    operator: question.operator,
  });
}

function Evidence({ answer }: { readonly answer: AnswerView }): ReactNode {
  const { file, line, question, met, expected, reason, goal, blocks } = answer;
  // With a goal, the justification is told step by step below.
  const justifications = goal === undefined ? answer.justifications : [];
  return (
    <div className="scroll padded stack evidence" tabIndex={0} role="region" aria-label="Evidence">
      <div className="inline evidence-header">
        <p className="grow">
          The answer is <code>{answer.answer ?? '…'}</code>
          {met === false && (
            <span className="toned" data-tone="conflict">
              , but the line expects <code>{expected}</code>
            </span>
          )}
        </p>
        {question.kind === 'change' && (
          <Button onClick={() => attempt(() => previewQuestion(answer))}>
            Preview the change…
          </Button>
        )}
        <Button look="quiet" onClick={() => revealPlace({ file, line })}>
          Go to line {line}
        </Button>
      </div>
      {reason && <Notice tone="unknown">{sentence(reason)}</Notice>}
      {justifications.length > 0 && (
        <h3 className="section-title">
          {justifications.length === 1 ? 'Because of' : 'Because of each of these sets'}
        </h3>
      )}
      {justifications.map((axioms, index) => (
        <AxiomGroup key={index} axioms={axioms} />
      ))}
      <Fence key={`${file} ${line}`}>
        {contributed('evidence').map((Picture, index) => (
          <Picture key={index} answer={answer} />
        ))}
      </Fence>
      <Blocks blocks={blocks} />
    </div>
  );
}

/** Scrolls only the list: on a phone, the page around it must stay where it is. */
function keepInSight(row: HTMLElement | null): void {
  const list = row?.parentElement;
  if (!row || !list) return;
  const lowest = row.offsetTop + row.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(row.offsetTop, Math.max(list.scrollTop, lowest));
}

export default function QuestionsPanel(): ReactNode {
  const { list, open, failure, retry } = useAnswers();
  if (failure !== undefined) {
    return (
      <div className="scroll padded">
        <FailureNotice failure={failure} actions={<Button onClick={retry}>Try again</Button>} />
      </div>
    );
  }
  if (list.length === 0) {
    return (
      <Empty
        icon={MessageCircleQuestion}
        title="No questions yet"
        actions={<Button onClick={() => attempt(askQuestion)}>Ask a question…</Button>}
      >
        A line such as <code>? entails Penguin ⊑ Bird</code> is answered as you type. With{' '}
        <code>expect yes</code> it becomes a test.
      </Empty>
    );
  }
  const shown = list.find(({ file, line }) => file === open?.file && line === open.line) ?? list[0];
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
      <Evidence answer={shown} />
    </div>
  );
}
