import { create } from 'zustand';
import type { Algorithm } from '../../operations/walks/guides.ts';
import type { Direction } from '../graph/graph.ts';
import { showPane } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';

interface AlgorithmWords {
  readonly title: string;
  readonly direction: Direction;
  readonly legend: string;
  /** Absent if the ontology is all that it needs. */
  readonly input?: { readonly label: string; readonly placeholder: string };
}

const ADDITIONS = { label: 'With', placeholder: 'new axioms, if any' };

export const ALGORITHMS: Record<Algorithm, AlgorithmWords> = {
  mips: {
    title: 'Building the graph and finding MIPS',
    direction: 'up',
    legend: 'A MIPS makes a class unsatisfiable, and has no axiom to spare.',
    input: ADDITIONS,
  },
  scoring: {
    title: 'Scoring axioms for a repair',
    direction: 'right',
    legend: 'A line joins an axiom to each conflict that it is in.',
    input: ADDITIONS,
  },
  tree: {
    title: 'The hitting-set tree',
    direction: 'right',
    legend: 'A branch cuts every axiom on its way from the root.',
    input: ADDITIONS,
  },
  witness: {
    title: 'Choosing a witness type',
    direction: 'up',
    legend: 'An axiom that follows is given up; any other is taken as news.',
    input: { label: 'By', placeholder: 'Bird SubClassOf Flies' },
  },
  update: {
    title: 'Updating an ABox',
    direction: 'right',
    legend: 'The operator naive. An arrow leads from a fact to what it implies.',
    input: { label: 'By', placeholder: 'Single(mary)' },
  },
  cleaning: {
    title: 'Cleaning an ABox',
    direction: 'right',
    legend: 'The operator icar. An arrow leads from a fact to what it implies.',
  },
  tableau: {
    title: 'A tableau',
    direction: 'right',
    legend: 'A node is an element, with the concepts that it must be in.',
    input: { label: 'Question', placeholder: 'satisfiable Penguin' },
  },
  lasso: {
    title: 'The search for a lasso',
    direction: 'right',
    legend: 'A node lists what must hold from there on.',
    input: { label: 'Question', placeholder: 'satisfiable always eventually Green(light)' },
  },
};

interface Steps {
  readonly algorithm?: Algorithm;
  /** By default, what the document suggests. */
  readonly input?: string;
  readonly step: number;
}

export const useSteps = create<Steps>(() => ({ step: 0 }));

export function stepThrough(algorithm: Algorithm, input?: string): void {
  useSteps.setState({ algorithm, input, step: 0 });
  showPane('view', 'steps');
}

useWorkspace.subscribe(
  ({ id }, before) => id !== before.id && useSteps.setState({ step: 0 }, true),
);
