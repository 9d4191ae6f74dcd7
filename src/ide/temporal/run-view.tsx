import { useState, type ReactNode } from 'react';
import type { RunPicture } from '../../operations/temporal/run-picture.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import type { RunView } from '../../worker/requests/temporal.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import { StateGraph } from '../time/state-graph.tsx';
import { Awaited } from '../ui/awaited.tsx';
import { Blocks } from '../ui/blocks.tsx';
import { Segmented } from '../ui/button.tsx';
import { Empty } from '../ui/notice.tsx';
import { elementsOf, nogoodGraph, statesOf, systemGraph } from './graphs.ts';
import { RunTimeline } from './run-timeline.tsx';
import './temporal.css';

function Facts({
  run,
  current,
}: {
  readonly run: RunPicture;
  readonly current: number;
}): ReactNode {
  const model = run.models.at(current);
  if (model === undefined)
    return <Empty title={`Models are drawn up to time ${run.models.length - 1}`} />;
  if (run.models.every(({ elements }) => elements.length === 0))
    return <Empty title="This run needs no individuals" />;
  return (
    <StateGraph
      states={statesOf(run)}
      current={current}
      elements={run.models.flatMap(elementsOf)}
    />
  );
}

function Found({ view, run }: { readonly view: RunView; readonly run: RunPicture }): ReactNode {
  const { system, isCounterexample } = view;
  const [time, setTime] = useState(0);
  const [chosen, setChosen] = useState<'system' | 'facts'>('system');
  const current = Math.min(time, run.states.length - 1);
  const hasModels = run.models.length > 0;
  const showsSystem = system !== undefined && (chosen === 'system' || !hasModels);
  return (
    <>
      <RunTimeline
        name={isCounterexample ? 'the counterexample' : 'the run'}
        run={run}
        current={current}
        onSelect={setTime}
      >
        {system && hasModels && (
          <Segmented
            label="What to draw"
            value={chosen}
            options={{ system: 'System', facts: 'Facts' }}
            onChange={setChosen}
          />
        )}
      </RunTimeline>
      {(showsSystem || hasModels) && (
        <div className="temporal-graph">
          {showsSystem ? (
            <GraphCanvas
              graph={systemGraph(system, run, current, isCounterexample ? 'conflict' : 'accent')}
              name="System"
              direction="right"
              focus={run.states[current]}
              steady
              onNode={({ id }) => run.states.includes(id) && setTime(run.states.indexOf(id))}
            />
          ) : (
            <Facts run={run} current={current} />
          )}
        </div>
      )}
    </>
  );
}

function RuledOut({
  view,
  answer,
}: {
  readonly view: RunView;
  readonly answer: AnswerView;
}): ReactNode {
  const { nogoods, system, isCounterexample } = view;
  const graph =
    nogoods.length > 0
      ? nogoodGraph(nogoods)
      : system && systemGraph(system, undefined, 0, 'neutral');
  const finding = isCounterexample ? 'No run breaks the formula.' : 'No run satisfies the formula.';
  return (
    <>
      <div
        className="scroll padded stack"
        role="group"
        aria-label="Why there is no run"
        tabIndex={0}
      >
        <p className="lead">
          {answer.answer === 'inconsistent' ? 'No run is possible at all.' : finding}
        </p>
        <Blocks blocks={answer.blocks} />
      </div>
      {graph && (
        <div className="temporal-graph">
          <GraphCanvas
            graph={graph}
            name={nogoods.length > 0 ? 'Clashes between times' : 'System'}
            direction="right"
          />
        </div>
      )}
    </>
  );
}

/** The run behind an answer, or what rules all runs out. */
export default function RunOfAnswer({ answer }: { readonly answer: AnswerView }): ReactNode {
  const asked = useEngine(
    'temporal.run',
    { file: answer.file, line: answer.line },
    { lane: 'job' },
  );
  return (
    <div className="temporal">
      <Awaited asked={asked} label="Drawing the run">
        {(view) =>
          view.run ? <Found view={view} run={view.run} /> : <RuledOut view={view} answer={answer} />
        }
      </Awaited>
    </div>
  );
}
