import { ChevronsDownUp, ChevronsUpDown, Clock, MessageCircleQuestion } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { toneOf, useAnswers } from '../questions/answers.ts';
import { Fence } from '../shell/pane-tabs.tsx';
import { setCollapsed, useLayout } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Working } from '../ui/awaited.tsx';
import { Button, IconButton, Segmented } from '../ui/button.tsx';
import { Menu } from '../ui/menu.tsx';
import { Empty, Notice, Tag } from '../ui/notice.tsx';
import { sentence } from '../ui/words.ts';
import { pictureFor, showInTime, useTime } from './state.ts';
import { templateChoices } from './templates.ts';
import './time.css';

const Simulator = lazy(() => import('./simulator.tsx'));

function AskMenu(): ReactNode {
  return (
    <Menu groups={templateChoices}>
      <Button icon={MessageCircleQuestion}>Ask…</Button>
    </Menu>
  );
}

/** Runs need height, which the panel below can give. */
function RoomButton(): ReactNode {
  const isTall = useLayout(({ collapsed }) => collapsed.panel);
  return (
    <IconButton
      icon={isTall ? ChevronsDownUp : ChevronsUpDown}
      label={isTall ? 'Give the room back' : 'Make more room'}
      onClick={() => setCollapsed('panel', !isTall)}
    />
  );
}

function Picture({ answer }: { readonly answer: AnswerView }): ReactNode {
  const picture = pictureFor(answer);
  if (answer.answer === undefined) return <Working label="Answering" />;
  if (picture !== undefined && !['error', 'refused', 'unknown'].includes(answer.answer))
    return <picture.component answer={answer} />;
  return (
    <div className="scroll padded">
      <Notice tone={toneOf(answer)}>{sentence(answer.reason ?? 'there is no answer')}</Notice>
    </div>
  );
}

function Question({ answers }: { readonly answers: readonly AnswerView[] }): ReactNode {
  const open = useAnswers((state) => state.open);
  const answer =
    answers.find(({ file, line }) => file === open?.file && line === open.line) ?? answers.at(0);
  if (answer === undefined)
    return (
      <Empty icon={Clock} title="No question about actions or time yet" actions={<AskMenu />}>
        The run behind an answer is drawn here.
      </Empty>
    );
  return (
    <>
      <div className="toolbar">
        <select
          className="input grow time-question"
          aria-label="Question"
          value={answers.indexOf(answer)}
          onChange={({ target }) => showInTime(answers[Number(target.value)])}
        >
          {answers.map(({ text }, index) => (
            <option key={index} value={index}>
              ? {text}
            </option>
          ))}
        </select>
        {answer.answer !== undefined && <Tag tone={toneOf(answer)}>{answer.answer}</Tag>}
      </div>
      <Fence key={`${answer.file} ${answer.line} ${answer.text}`}>
        <Suspense fallback={<Working />}>
          <Picture answer={answer} />
        </Suspense>
      </Fence>
    </>
  );
}

/** The run behind the open question, or the simulator. */
export default function TimeView(): ReactNode {
  const answers = useAnswers(({ list }) => list).filter(
    (answer) => pictureFor(answer) !== undefined,
  );
  const hasActions = useWorkspace(({ files }) =>
    files.some(({ blocks }) => blocks.includes('action')),
  );
  const asks = useWorkspace(({ files }) => files.some(({ questions }) => questions > 0));
  const chosen = useTime(({ mode }) => mode) ?? (asks ? 'question' : 'simulator');
  const mode = hasActions ? chosen : 'question';
  return (
    <div className="pane time">
      <div className="toolbar">
        {hasActions && (
          <Segmented
            label="What to show"
            value={mode}
            options={{ question: 'Question', simulator: 'Simulator' }}
            onChange={(next) => useTime.setState({ mode: next })}
          />
        )}
        <span className="grow" />
        <AskMenu />
        <RoomButton />
      </div>
      {mode === 'question' ? (
        <Question answers={answers} />
      ) : (
        <Suspense fallback={<Working />}>
          <Simulator />
        </Suspense>
      )}
    </div>
  );
}
