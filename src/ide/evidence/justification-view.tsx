import type { ReactNode } from 'react';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { JustificationSteps } from '../../worker/requests/evidence.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import { Awaited } from '../ui/awaited.tsx';
import { AxiomRow } from '../ui/axiom.tsx';
import './evidence.css';

interface JustificationViewProps {
  /** What the axioms entail: `⊤ ⊑ ⊥` for an inconsistency. */
  readonly goal: LogicalAxiom;
  readonly axioms: readonly LogicalAxiom[];
}

const SHAPES = {
  class: 'box',
  expression: 'pill',
  individual: 'circle',
  property: 'pill',
  axiom: 'pill',
} as const;

function graphOf({ picture, steps }: JustificationSteps): Graph {
  const numbered = (step: number, text = ''): string => `(${step + 1}) ${text}`.trim();
  const nodes = picture.terms.map(({ id, label, kind, entity, step }): GraphNode => ({
    id,
    entity,
    label: step === undefined ? label : numbered(step, label),
    shape: SHAPES[kind],
    axiom: step === undefined ? undefined : steps[step].axiom,
  }));
  const edges = picture.links.map(({ from, to, kind, label, step }): GraphEdge => {
    const ends = { source: from, target: to };
    if (step === undefined) return { ...ends, kind: 'line', dashed: true, faded: true };
    const edge = { ...ends, label: numbered(step, label), axiom: steps[step].axiom };
    return kind === 'disjointness' ? { ...edge, kind: 'clash', tone: 'conflict' } : edge;
  });
  return { nodes, edges };
}

function Steps({ steps, conclusion }: JustificationSteps): ReactNode {
  return (
    <div className="scroll steps" tabIndex={0} role="group" aria-label="Steps">
      <ol>
        {steps.map(({ axiom, sentence, lemma }) => (
          <li key={axiom.key}>
            <p>{sentence}</p>
            <AxiomRow axiom={axiom} />
            {lemma && <p className="muted lemma">{lemma}</p>}
          </li>
        ))}
      </ol>
      <p className="conclusion">
        {steps.length === 0 ? 'This holds whatever the axioms say.' : conclusion}
      </p>
    </div>
  );
}

/** A justification as numbered steps in words and as a graph: side by side where there is room. */
export function JustificationView({ goal, axioms }: JustificationViewProps): ReactNode {
  const asked = useEngine(
    'evidence.justification',
    { goal, axioms },
    { lane: 'job', label: 'Explaining' },
  );
  return (
    <Awaited asked={asked} label="Explaining">
      {(value) => (
        <div className="justification">
          <div className="justification-parts">
            <Steps {...value} />
            {value.steps.length > 0 && <GraphCanvas graph={graphOf(value)} name="Justification" />}
          </div>
        </div>
      )}
    </Awaited>
  );
}
