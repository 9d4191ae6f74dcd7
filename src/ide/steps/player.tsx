import { SkipBack, SkipForward, StepBack, StepForward } from 'lucide-react';
import { useMemo, type KeyboardEvent, type ReactNode } from 'react';
import type { Algorithm } from '../../operations/walks/guides.ts';
import type { Walk } from '../../operations/walks/film.ts';
import type { AxiomView } from '../../worker/views.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import { useBlame } from '../state/health.ts';
import { AxiomRow } from '../ui/axiom.tsx';
import { IconButton } from '../ui/button.tsx';
import { staged, stageOf } from './staging.ts';
import { ALGORITHMS, useSteps } from './state.ts';

const MOST_AXIOMS = 30;

function goTo(step: number): void {
  useSteps.setState({ step });
}

function Controls({ at, last }: { readonly at: number; readonly last: number }): ReactNode {
  // A button stays enabled at its end, or the focus would be lost there.
  const button = (icon: typeof StepBack, label: string, to: number): ReactNode => {
    const isStuck = to === at || to < 0 || to > last;
    return (
      <IconButton
        icon={icon}
        label={label}
        aria-disabled={isStuck}
        onClick={() => isStuck || goTo(to)}
      />
    );
  };
  return (
    <div className="toolbar steps-controls">
      {button(SkipBack, 'First step', 0)}
      {button(StepBack, 'Step back', at - 1)}
      {button(StepForward, 'Step forward', at + 1)}
      {button(SkipForward, 'Last step', last)}
      <input
        className="grow"
        type="range"
        aria-label="Step"
        min={1}
        max={last + 1}
        value={at + 1}
        onChange={({ target }) => goTo(Number(target.value) - 1)}
      />
      <span className="muted small">
        {at + 1} of {last + 1}
      </span>
    </div>
  );
}

/** What stands between backticks is notation. */
function Sentence({ text }: { readonly text: string }): ReactNode {
  return text
    .split('`')
    .map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>));
}

interface PlayerProps {
  readonly algorithm: Algorithm;
  readonly walk: Walk<AxiomView>;
}

export function Player({ algorithm, walk: { steps, omissions } }: PlayerProps): ReactNode {
  const { title, direction, legend } = ALGORITHMS[algorithm];
  const last = steps.length - 1;
  const at = Math.min(
    last,
    useSteps(({ step }) => step),
  );
  const step = steps[at];
  const stage = useMemo(() => stageOf(steps), [steps]);
  useBlame(step.axioms.map(({ key }) => key));
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: last }[event.key];
    if (to === undefined || event.altKey || !event.currentTarget.contains(event.target as Node))
      return;
    event.preventDefault();
    goTo(Math.max(0, Math.min(last, to)));
  };
  return (
    <div className="pane steps-player" tabIndex={-1} onKeyDown={onKeyDown}>
      <Controls at={at} last={last} />
      <div className="steps-words" role="group" aria-label="This step" tabIndex={0}>
        <p aria-live="polite">
          <strong>{step.phase}.</strong> <Sentence text={step.sentence} />
        </p>
        <div className="steps-axioms">
          {step.axioms.slice(0, MOST_AXIOMS).map((axiom) => (
            <AxiomRow key={axiom.key} axiom={axiom} />
          ))}
          {step.axioms.length > MOST_AXIOMS && (
            <span className="muted small">and {step.axioms.length - MOST_AXIOMS} more</span>
          )}
        </div>
      </div>
      {stage.nodes.size > 0 && (
        <GraphCanvas
          graph={staged(stage, step)}
          name={title}
          direction={direction}
          focus={step.nodes.findLast(({ shaded }) => shaded)?.id}
          steady
        />
      )}
      <p className="steps-foot muted small" role="note">
        {omissions.length > 0 ? omissions.join(' ') : stage.nodes.size > 0 && legend}
      </p>
    </div>
  );
}
