// The eight model-based semantics on a small domain. These run in the job lane.
import { Explorer, type Standing } from '../../evolution/abox/explorer/explorer.ts';
import type { World } from '../../evolution/abox/explorer/universe.ts';
import { SEMANTICS, type Semantics } from '../../evolution/abox/semantics.ts';
import type { Assertion, LogicalAxiom } from '../../model/axioms.ts';
import { extentOf, somePrototypes } from '../../operations/abox/exploring.ts';
import { needsSteps } from '../../evolution/operator.ts';
import { stepsRefused } from '../../operations/changing/steps.ts';
import type { Context } from '../context.ts';
import { splitterOf, type Parts } from '../data/fact-views.ts';
import type { AxiomView } from '../views.ts';
import { requestOf, type Wish } from '../wish.ts';

export interface Exploration extends Pick<Wish, 'by' | 'steps' | 'byFile'> {
  readonly extra: number;
}

export interface StandingRow {
  readonly assertion: AxiomView;
  /** In the order of `semantics`; absent where it is not worked out yet. */
  readonly standings: readonly (Standing | undefined)[];
}

export interface StandingsView {
  readonly by: readonly AxiomView[];
  /** "on 4 elements". */
  readonly extent: string;
  readonly semantics: readonly Semantics[];
  /** The old assertions and those on which the semantics differ come first. */
  readonly rows: readonly StandingRow[];
}

/** An atom that is true in a model. */
export interface AtomView extends Parts {
  readonly axiom: AxiomView;
  readonly mark?: 'removed' | 'added';
}

export interface WitnessView {
  readonly holds: boolean;
  readonly before: readonly AtomView[];
  readonly after: readonly AtomView[];
}

export interface PrototypesView {
  /** What each keeps and adds, and, marked as removed, the old assertions that it gives up. */
  readonly prototypes: readonly (readonly AtomView[])[];
  readonly extent: string;
  readonly cutShort?: string;
}

function explorerOf(
  context: Context,
  { extra, ...wish }: Exploration,
): [Explorer, readonly LogicalAxiom[]] {
  const request = requestOf(context, { verb: 'update', ...wish });
  const { ontology, by, steps = [] } = request;
  if (needsSteps(request)) throw stepsRefused('the explorer', steps);
  return [new Explorer(ontology, by, { extra }, context.budget), by];
}

function atomViewer(
  context: Context,
  { problem }: Explorer,
): (atom: Assertion, mark?: AtomView['mark']) => AtomView {
  const view = context.viewerWith(problem.after);
  const split = splitterOf(context);
  return (atom, mark) => ({ ...split(atom), axiom: view(atom), mark });
}

/** Sent semantics by semantics, the slowest last. */
export function standings(context: Context, exploration: Exploration): StandingsView {
  const [explorer, by] = explorerOf(context, exploration);
  const view = context.viewerWith(by);
  const assertions = explorer.assertions();
  const columns = new Map<Semantics, Standing[]>();
  const current = (): StandingsView => {
    const rows = assertions.map((assertion, row) => ({
      assertion: view(assertion),
      standings: SEMANTICS.map((semantics) => columns.get(semantics)?.[row]),
    }));
    return {
      by: by.map(view),
      extent: extentOf(explorer),
      semantics: SEMANTICS,
      rows: rows.sort((left, right) => interestOf(right) - interestOf(left)),
    };
  };
  const isSlow = ({ id }: Semantics): number => Number(id === 'la-card');
  for (const semantics of SEMANTICS.toSorted((left, right) => isSlow(left) - isSlow(right))) {
    if (isSlow(semantics)) context.emit(current());
    context.budget.report('Exploring', columns.size, SEMANTICS.length);
    columns.set(
      semantics,
      assertions.map((each) => explorer.standingOf(each, semantics)),
    );
  }
  return current();
}

function interestOf({ assertion, standings: row }: StandingRow): number {
  const known = new Set(row.filter((standing) => standing !== undefined));
  return (
    4 * Number(assertion.file !== undefined) +
    2 * Number(known.has('certain')) +
    Number(known.size > 1)
  );
}

/** A closest pair of models after which the assertion fails, and one after which it holds, as far as they exist. */
export function witnesses(
  context: Context,
  {
    assertion,
    semantics,
    ...exploration
  }: Exploration & { assertion: LogicalAxiom; semantics: Semantics },
): WitnessView[] {
  const [explorer] = explorerOf(context, exploration);
  const { universe } = explorer.problem;
  const atomView = atomViewer(context, explorer);
  const atomsOf = (world: World, other: World, mark: AtomView['mark']): AtomView[] =>
    world.flatMap((holds, atom) =>
      holds ? atomView(universe.assertionOf(atom), other[atom] ? undefined : mark) : [],
    );
  return [false, true].flatMap((holds) => {
    const pair = explorer.plainWitness(assertion, holds, semantics);
    if (pair === undefined) return [];
    const { before, after } = pair;
    return {
      holds,
      before: atomsOf(before, after, 'removed'),
      after: atomsOf(after, before, 'added'),
    };
  });
}

export function prototypes(context: Context, exploration: Exploration): PrototypesView {
  const { ontology } = context;
  const [explorer] = explorerOf(context, exploration);
  const atomView = atomViewer(context, explorer);
  const { universe } = explorer.problem;
  const isOld = (atom: Assertion): boolean => ontology.idOf(atom) !== undefined;
  const old = universe.atoms.map((_, atom) => universe.assertionOf(atom)).filter(isOld);
  const found = somePrototypes(ontology, explorer);
  const described = found.prototypes.map((atoms) => {
    const present = atoms.map((atom) => atomView(atom, isOld(atom) ? undefined : 'added'));
    const keys = new Set(present.map(({ axiom }) => axiom.key));
    const lost = old
      .map((atom) => atomView(atom, 'removed'))
      .filter(({ axiom }) => !keys.has(axiom.key));
    return [...present, ...lost];
  });
  return { prototypes: described, extent: extentOf(explorer), cutShort: found.cutShort };
}
