import { GitBranch, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AutomatonPicture, Column, RunPicture } from '../../operations/programs/picture.ts';
import type { Fork, ProgramView } from '../../worker/requests/programs.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import '../temporal/temporal.css';
import { useLitText } from '../time/lit-text.ts';
import { StateGraph } from '../time/state-graph.tsx';
import { Timeline } from '../timeline/timeline.tsx';
import { Awaited } from '../ui/awaited.tsx';
import { Blocks } from '../ui/blocks.tsx';
import { Button, Segmented } from '../ui/button.tsx';
import { sentence } from '../ui/words.ts';
import { automatonGraph, spansOf, statesOf, stepsOf, timelineRowsOf } from './drawing.ts';
import './programs.css';

interface AutomatonProps {
  readonly automaton: AutomatonPicture;
  readonly answer: AnswerView;
  readonly columns?: readonly Column[];
  readonly current?: number;
  readonly onSelect?: (column: number) => void;
}

interface FoundProps {
  readonly answer: AnswerView;
  readonly view: ProgramView;
  readonly run: RunPicture;
  readonly onFork: (forks: readonly Fork[]) => void;
}

function AutomatonCanvas({
  automaton,
  answer,
  columns = [],
  current = 0,
  onSelect,
}: AutomatonProps): ReactNode {
  return (
    <GraphCanvas
      graph={automatonGraph(
        automaton,
        columns,
        current,
        answer.answer === 'yes' ? 'accent' : 'conflict',
      )}
      name="Automaton"
      direction="right"
      focus={columns.at(current)?.state}
      steady
      onNode={({ id }) => {
        const column = columns.findIndex(({ state }) => state === id);
        if (column >= 0) onSelect?.(column);
      }}
    >
      <span>▸ initial, ◎ accepting</span>
    </GraphCanvas>
  );
}

function headingOf({ answer, run, view }: FoundProps): string {
  if (answer.answer === 'ill-defined') return sentence(answer.reason ?? 'a step is broken');
  const holds = view.forks.length > 0 ? run.rows[0].cells[view.forkedAt] : answer.answer === 'yes';
  const from = view.forkedAt > 0 ? ` from step ${view.forkedAt}` : '';
  if (run.rows[0].shownWhen !== undefined)
    return `It ${holds ? 'holds' : 'fails'} in this initial world. One of its runs is shown.`;
  return `This run ${holds ? 'satisfies' : 'breaks'} the formula${from}.`;
}

/** What the run assumes, and the ways to other runs from the current step. */
function Caption(props: FoundProps & { readonly current: number }): ReactNode {
  const { run, view, onFork, current } = props;
  const { forks } = view;
  return (
    <div className="program-caption">
      <p>
        {headingOf(props)}{' '}
        {run.initial.length > 0 && (
          <span className="muted">
            At first: <code>{run.initial.join(', ')}</code>
          </span>
        )}
      </p>
      {forks.length > 0 && (
        <Button icon={Undo2} onClick={() => onFork(forks.slice(0, -1))}>
          Back to the run before
        </Button>
      )}
      {run.rows.map(
        ({ label, cells, shownWhen }, row) =>
          shownWhen !== undefined && (
            <Button
              key={label}
              icon={GitBranch}
              disabled={cells[current] !== shownWhen}
              onClick={() => onFork([...forks, { row, column: current }])}
            >
              <span className="program-fork" title={label}>
                Show a run {shownWhen ? 'for' : 'against'} <code>{label}</code>
              </span>
            </Button>
          ),
      )}
    </div>
  );
}

function Found(props: FoundProps): ReactNode {
  const { answer, view, run } = props;
  const { automaton, forkedAt } = view;
  const last = run.columns.length - 1;
  const [chosen, setChosen] = useState(run.loopStart === undefined ? last : forkedAt);
  const [drawn, setDrawn] = useState<'automaton' | 'facts'>('automaton');
  const current = Math.min(chosen, last);
  const hasFacts = run.facts.length > 0;
  const showsAutomaton = automaton !== undefined && (drawn === 'automaton' || !hasFacts);
  useLitText(answer.file, spansOf(run, current));
  return (
    <>
      <Caption {...props} current={current} />
      <Timeline
        name="the run"
        steps={stepsOf(run)}
        rows={timelineRowsOf(run)}
        loopStart={run.loopStart}
        current={current}
        onSelect={setChosen}
      >
        {automaton && hasFacts && (
          <Segmented
            label="What to draw"
            value={drawn}
            options={{ automaton: 'Automaton', facts: 'Facts' }}
            onChange={setDrawn}
          />
        )}
      </Timeline>
      {(showsAutomaton || hasFacts) && (
        <div className="temporal-graph">
          {showsAutomaton ? (
            <AutomatonCanvas
              automaton={automaton}
              answer={answer}
              columns={run.columns}
              current={current}
              onSelect={setChosen}
            />
          ) : (
            <StateGraph states={statesOf(run)} current={current} />
          )}
        </div>
      )}
    </>
  );
}

function NoRun({ answer, view: { automaton } }: Pick<FoundProps, 'answer' | 'view'>): ReactNode {
  const finding = `No run ${answer.answer === 'yes' ? 'breaks' : 'satisfies'} the formula, from any initial world.`;
  return (
    <>
      <div className="padded stack">
        <p className="lead">
          {answer.answer === 'inconsistent'
            ? 'The document has no model, so there is no run.'
            : finding}
        </p>
        <Blocks blocks={answer.blocks} />
      </div>
      {automaton && (
        <div className="temporal-graph">
          <AutomatonCanvas automaton={automaton} answer={answer} />
        </div>
      )}
    </>
  );
}

/** The run of a program or an automaton behind an answer. */
export default function ProgramRun({ answer }: { readonly answer: AnswerView }): ReactNode {
  const [forks, setForks] = useState<readonly Fork[]>([]);
  const asked = useEngine(
    'programs.run',
    { file: answer.file, line: answer.line, forks },
    { lane: 'job' },
  );
  return (
    <div className="temporal program">
      <Awaited asked={asked} label="Drawing the run">
        {(view) =>
          view.run ? (
            <Found
              key={view.forks.length}
              answer={answer}
              view={view}
              run={view.run}
              onFork={setForks}
            />
          ) : (
            <NoRun answer={answer} view={view} />
          )
        }
      </Awaited>
    </div>
  );
}
