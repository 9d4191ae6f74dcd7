import { MessageCircleQuestion, PanelRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { openPreview } from '../changes/preview.ts';
import { call } from '../engine/engine.ts';
import { Fence } from '../shell/pane-tabs.tsx';
import { contributed } from '../state/features.ts';
import { showPane } from '../state/layout.ts';
import { revealPlace } from '../state/selection.ts';
import { AxiomGroup } from '../ui/axiom.tsx';
import { Blocks } from '../ui/blocks.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Empty, Notice } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { sentence } from '../ui/words.ts';
import { shownAnswer, useAnswers, useEvidenceBeside } from './answers.ts';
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

function Grounds({ answer }: { readonly answer: AnswerView }): ReactNode {
  const { file, line, question, met, expected, reason, goal, blocks } = answer;
  const isBeside = useEvidenceBeside();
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
        {!isBeside && (
          <IconButton
            icon={PanelRight}
            label="Show this beside the text"
            onClick={() => showPane('view', 'evidence')}
          />
        )}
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

/** What the open question's answer rests on. */
export default function Evidence(): ReactNode {
  const answer = useAnswers(shownAnswer);
  if (answer !== undefined) return <Grounds answer={answer} />;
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
