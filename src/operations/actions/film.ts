// The states of a run as lists of facts, for pictures and for `--json`.
import { formulasOf, type GroundAction } from '../../dynamics/actions/domain.ts';
import { covers, differences, licencesIn } from '../../dynamics/actions/replay.ts';
import type { Known, Simulation } from '../../dynamics/actions/simulation.ts';
import { nameKey, type Atom, type Name, type World } from '../../dynamics/actions/world.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { entity, type Individual, type NamedIndividual } from '../../model/entities.ts';
import { keyOf, type Shared } from '../../model/pin/algebra.ts';
import { assertionOf, factKey, signedFactOf, type Fact } from '../../model/pin/facts.ts';
import { universalOf } from '../../model/pin/sharing.ts';
import { forEachTerm, signatureOf } from '../../model/traversal.ts';
import { AUXILIARY } from '../../reasoning/prover.ts';

const MOST_ELEMENTS = 14;
const MOST_FACTS = 60;
/** Defined names are shown only where there are few. */
const MOST_DEFINITIONS = 8;

/** `name(subject)` or `name(subject, object)`, with names as they are to be shown. */
export interface StateFact {
  readonly name: string;
  readonly subject: string;
  readonly object?: string;
  /** By default it is true, as it was before. `absent` is false, as it was before. */
  readonly status?: 'gained' | 'lost' | 'absent' | 'unknown';
  /** The step that led here was free to change it. */
  readonly occluded?: boolean;
}

export interface Film {
  readonly states: readonly (readonly StateFact[])[];
  readonly elements: readonly string[];
  /** How many elements are left out. */
  readonly hidden: number;
}

export function factText({ name, subject, object }: StateFact): string {
  return `${name}(${object === undefined ? subject : `${subject}, ${object}`})`;
}

function statusOf(was: Known, is: Known): StateFact['status'] {
  if (is === null) return 'unknown';
  if (was === is) return is ? undefined : 'absent';
  return is ? 'gained' : 'lost';
}

/** Those of the formulas first, then those of the steps from the last to the first. */
function individualsOf(
  formulas: readonly LogicalAxiom[],
  actions: readonly GroundAction[],
): NamedIndividual[] {
  return signatureOf([...formulas, ...actions.toReversed().flatMap(formulasOf)]).filter(
    (each) => each.kind === 'NamedIndividual',
  );
}

function definedNames(definitions: ReadonlyMap<string, unknown>): (Name & { kind: 'Class' })[] {
  return definitions.size > MOST_DEFINITIONS
    ? []
    : Array.from(definitions.keys(), (iri) => entity('Class', iri));
}

/** One run, as far as it concerns the elements nearest to the formulas and the steps. */
export function filmOfWorlds(
  worlds: readonly World[],
  actions: readonly GroundAction[],
  formulas: readonly LogicalAxiom[],
  printer: Printer,
): Film {
  const [first] = worlds;
  const placeOf = (individual: Individual): number | never[] =>
    first.frame.places.get(keyOf(individual)) ?? [];
  const shown = nearest(worlds, [
    ...individualsOf(formulas, []).flatMap(placeOf),
    ...exceptionsTo(formulas, worlds[worlds.length - 1]),
    ...individualsOf([], actions).flatMap(placeOf),
  ]);
  let invented = 0;
  const labels = new Map(
    shown.map((x) => {
      const names = first.frame.names[x].flatMap((each) =>
        each.kind === 'NamedIndividual' ? printer.entity(each) : [],
      );
      return [x, names.join(' = ') || `#${++invented}`];
    }),
  );
  const defined = definedNames(first.frame.definitions);
  const names = new Map(
    [...worlds.flatMap(primitiveNames), ...defined].map((name) => [nameKey(name), name]),
  );
  const holds = (world: World, name: Name, atom: Atom): boolean =>
    name.kind === 'Class'
      ? world.has(world.frame.algebra.name(name), atom)
      : world.atomsOf(name).has(atom);
  const memberships = [...names.values()].flatMap((name) =>
    (name.kind === 'Class' ? shown : shown.flatMap((x) => shown.map((y) => first.pair(name, x, y))))
      .filter((atom) => worlds.some((world) => holds(world, name, atom)))
      .map((atom) => ({ name, atom })),
  );
  const states = worlds.map((world, time) => {
    const before = worlds[Math.max(0, time - 1)];
    const freedoms =
      time === 0 ? [] : licencesIn(before, actions[time - 1]).filter(({ isEffect }) => !isEffect);
    return memberships.map(({ name, atom }): StateFact => {
      const [subject, object] = first.endsOf(name, atom).map((x) => labels.get(x) ?? '');
      const status = statusOf(holds(before, name, atom), holds(world, name, atom));
      const occluded = freedoms.some((licence) => covers(before, licence, name, atom)) || undefined;
      return { name: printer.entity(name), subject, object, status, occluded };
    });
  });
  // The reasoner keeps a few anonymous individuals for its own ends.
  const isScaffold = (own: readonly Individual[]): boolean =>
    own.length > 0 && own.every(({ kind }) => kind === 'AnonymousIndividual');
  const hidden = first.frame.names.filter((own, x) => !labels.has(x) && !isScaffold(own)).length;
  return { states, elements: [...labels.values()], hidden };
}

/** For each inclusion in the formulas that is false, one element that breaks it. */
function exceptionsTo(formulas: readonly LogicalAxiom[], world: World): number[] {
  const rules: Shared[] = [];
  for (const formula of formulas)
    forEachTerm(formula, (part) => {
      const rule = universalOf(world.frame.algebra, part as LogicalAxiom);
      if (rule !== undefined) rules.push(rule);
    });
  return rules.flatMap((rule) => world.elements.find((x) => !world.has(rule, x)) ?? []);
}

function primitiveNames({ extensions, frame }: World): Name[] {
  return Array.from(extensions.values(), ({ name }) => name).filter(
    ({ kind, iri }) =>
      !iri.startsWith(AUXILIARY) && !(kind === 'Class' && frame.definitions.has(iri)),
  );
}

/** The given elements, those at which something changes, and then their neighbours. */
function nearest(worlds: readonly World[], given: readonly number[]): number[] {
  const [first] = worlds;
  const changed = worlds
    .slice(1)
    .flatMap((after, time) => differences(worlds[time], after))
    .flatMap(({ name, atom }) => first.endsOf(name, atom));
  const found = new Set([...given, ...changed]);
  const roles = primitiveNames(first).filter((name) => name.kind === 'ObjectProperty');
  for (const x of found) {
    if (found.size >= MOST_ELEMENTS) break;
    for (const property of roles)
      for (const role of [property, { kind: 'ObjectInverseOf', property } as const])
        for (const y of first.successors(role, x)) found.add(y);
  }
  return [...found].slice(0, MOST_ELEMENTS);
}

/** What all runs of the first steps agree on, about the facts that are stated, touched or freed. */
export function filmOfKnowledge(
  simulation: Simulation,
  last: number,
  formulas: readonly LogicalAxiom[],
  printer: Printer,
  budget: Budget,
): Film {
  const { run } = simulation;
  const actions = run.actions.slice(0, last);
  const all = new Map([
    ...individualsOf(formulas, actions).map((each) => [each.iri, each] as const),
    ...run.individuals,
  ]);
  const shown = [...all.values()]
    .filter((each) => each.kind === 'NamedIndividual')
    .slice(0, MOST_ELEMENTS);
  const labels = new Map(shown.map((each) => [keyOf(each), printer.entity(each)]));
  const derived = definedNames(run.domain.terminology.definitions).flatMap((name) =>
    shown.map((subject): Fact => ({ kind: 'member', name, subject })),
  );
  const freed = actions.map((_, time) => simulation.freedAt(time, shown, budget));
  const stated = [
    ...actions.toReversed().flatMap((action) => run.steps.of(action).facts),
    ...[...formulas, ...run.facts].flatMap((axiom) => signedFactOf(axiom)?.fact ?? []),
    ...freed.toReversed().flat(),
  ].filter(
    (fact) =>
      labels.has(keyOf(fact.subject)) && (fact.kind === 'member' || labels.has(keyOf(fact.object))),
  );
  const times = [...Array(last + 1).keys()];
  const rows = [...new Map([...stated, ...derived].map((fact) => [factKey(fact), fact])).values()]
    .slice(0, MOST_FACTS)
    .map((fact) => ({
      fact,
      truths: times.map((time) =>
        simulation.truthOf(assertionOf({ fact, holds: true }), time, budget),
      ),
    }))
    .filter(
      ({ fact, truths }) =>
        truths.includes(true) || stated.some((each) => factKey(each) === factKey(fact)),
    );
  const states = times.map((time) => {
    const occluded = new Set(time === 0 ? [] : freed[time - 1].map(factKey));
    return rows.map(({ fact, truths }): StateFact => ({
      name: printer.entity(fact.name),
      subject: labels.get(keyOf(fact.subject)) ?? '',
      object: fact.kind === 'edge' ? labels.get(keyOf(fact.object)) : undefined,
      status: statusOf(truths[Math.max(0, time - 1)], truths[time]),
      occluded: occluded.has(factKey(fact)) || undefined,
    }));
  });
  const named = [...all.values()].filter(({ kind }) => kind === 'NamedIndividual');
  return { states, elements: [...labels.values()], hidden: named.length - shown.length };
}
