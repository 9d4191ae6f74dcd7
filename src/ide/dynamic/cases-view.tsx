import { useState, type ReactNode } from 'react';
import type { DynamicPicture, PicturedCase } from '../../worker/requests/dynamic.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import { useLitText } from '../time/lit-text.ts';
import { Timeline } from '../timeline/timeline.tsx';
import { Awaited } from '../ui/awaited.tsx';
import { Notice } from '../ui/notice.tsx';
import { sentence } from '../ui/words.ts';
import { reachableGraph } from './reachable-graph.ts';

interface ChoiceProps {
  readonly label: string;
  readonly options: readonly string[];
  readonly value: number;
  readonly onChange: (index: number) => void;
}

function Choice({ label, options, value, onChange }: ChoiceProps): ReactNode {
  if (options.length < 2) return null;
  return (
    <select
      className="input grow time-question"
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChange(Number(target.value))}
    >
      {options.map((text, index) => (
        <option key={index} value={index}>
          {text}
        </option>
      ))}
    </select>
  );
}

interface CaseProps {
  readonly file: string;
  readonly shown: PicturedCase;
  readonly formula: number;
}

function CaseView({ file, shown, formula }: CaseProps): ReactNode {
  const { steps, states, rows, loopStart } = shown;
  const last = steps.length - 1;
  const [chosen, setChosen] = useState(Infinity);
  const current = Math.min(chosen, last);
  useLitText(file, [
    ...[...new Map(steps.flatMap(({ spans }) => spans).map((span) => [span.start, span])).values()]
      .filter(({ start }) => steps[current].spans.every((span) => span.start !== start))
      .map((span) => ({ ...span, tone: 'neutral' as const })),
    ...steps[current].spans,
  ]);
  const select = (state: number): void => {
    const step = steps.findIndex((each) => each.state === state);
    if (step >= 0) setChosen(step);
  };
  return (
    <>
      <GraphCanvas
        graph={reachableGraph(shown, formula, current)}
        name="States"
        direction="right"
        focus={String(steps[current].state ?? 0)}
        onNode={({ id }) => select(Number(id))}
        steady
      >
        {states.some(({ hasMore }) => hasMore) && <span>dashed: more states follow</span>}
      </GraphCanvas>
      {last > 0 && (
        <div className="filmstrip">
          <Timeline
            name="the run"
            steps={steps.map(({ call }, time) => ({
              title: time === 0 ? 'start' : undefined,
              caption: call,
            }))}
            rows={rows}
            loopStart={loopStart === undefined ? undefined : loopStart + 1}
            current={current}
            onSelect={setChosen}
          />
        </div>
      )}
    </>
  );
}

interface CasesProps {
  readonly answer: AnswerView;
  readonly picture: DynamicPicture;
}

function Cases({ answer, picture: { cases, formulas, hasAllCases } }: CasesProps): ReactNode {
  const [chosenCase, setCase] = useState(0);
  const [chosenFormula, setFormula] = useState(Infinity);
  const index = Math.min(chosenCase, cases.length - 1);
  const formula = Math.min(chosenFormula, formulas.length - 1);
  const shown = cases.at(index);
  const total = `${cases.length}${hasAllCases ? '' : '+'}`;
  return (
    <>
      <div className="time-notices">
        {answer.reason !== undefined && <Notice tone="unknown">{sentence(answer.reason)}</Notice>}
        {shown !== undefined && (
          <Notice tone={answer.answer === 'yes' ? 'added' : 'conflict'}>{shown.finding}.</Notice>
        )}
        {shown === undefined && !hasAllCases && (
          <Notice tone="unknown">Time ran out before a run was found to show it.</Notice>
        )}
      </div>
      {shown !== undefined && (
        <>
          <div className="toolbar">
            <Choice
              label="Case of the unknown facts"
              options={cases.map(
                ({ when }, i) => `Case ${i + 1} of ${total}: ${when.join(', ') || 'otherwise'}`,
              )}
              value={index}
              onChange={setCase}
            />
            <Choice
              label="Formula to mark"
              options={formulas.map((text) => `Mark with ✓: ${text}`)}
              value={formula}
              onChange={setFormula}
            />
          </div>
          <CaseView key={index} file={answer.file} shown={shown} formula={formula} />
        </>
      )}
    </>
  );
}

/** The states that the calls of a question lead to, and the run behind its answer, case by case. */
export default function CasesView({ answer }: { readonly answer: AnswerView }): ReactNode {
  const { file, line } = answer;
  const asked = useEngine(
    'dynamic.picture',
    { file, line },
    { lane: 'job', label: 'Drawing the states' },
  );
  return (
    <Awaited asked={asked}>
      {(picture) => picture && <Cases answer={answer} picture={picture} />}
    </Awaited>
  );
}
