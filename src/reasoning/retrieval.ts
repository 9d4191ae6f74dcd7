import { subClassOf, type LogicalAxiom } from '../model/axioms.ts';
import type { Budget } from '../model/budget.ts';
import { nominal, type Concept } from '../model/concepts.ts';
import { THING, type Class, type Individual, type NamedIndividual } from '../model/entities.ts';
import { FRESH, usesTopProperty } from './goals.ts';
import { negated, SOMETHING, type Assumption, type Model } from './tableau/tableau.ts';
import { scopeOf, type Tiers } from './tiers.ts';

// Each search here needs a consistent ontology, and yields its results as they become certain.

/** The named classes that contain an individual or a satisfiable concept, without `owl:Thing`. */
export function* classesAbove(
  tiers: Tiers,
  subject: Concept | NamedIndividual,
  budget: Budget,
): Generator<Class> {
  const isIndividual = subject.kind === 'NamedIndividual';
  const concept = isIndividual ? nominal(subject) : subject;
  const settled = new Set([THING.iri]);
  if (!usesTopProperty(concept)) {
    const { classes, complete } = tiers.saturator(budget).subsumers(concept, budget);
    yield* classes;
    if (complete) return;
    for (const { iri } of classes) settled.add(iri);
  }
  const tableau = isIndividual
    ? tiers.assertionTableau
    : tiers.tableauFor([concept], scopeOf(concept));
  const element = isIndividual ? subject : SOMETHING;
  const isOf = (type: Concept): Assumption => tableau.literal(assertion(element, type));
  const given = isOf(isIndividual ? THING : concept);
  const types = tiers.modelOf(tableau, [given], budget)?.typesOf(element);
  const isNew = ({ iri }: Class): boolean => !settled.has(iri);
  yield* types?.certain.filter(isNew) ?? [];
  yield* unrefuted(
    types?.possible.filter(isNew) ?? [],
    (named) => tiers.modelOf(tableau, [given, negated(isOf(named))], budget),
    (model, named) => isIn(model, element, named),
  );
}

/** Those of the concepts that are contained in `sup`. */
export function* includedIn<Sub extends Concept>(
  tiers: Tiers,
  subs: readonly Sub[],
  sup: Concept,
  budget: Budget,
): Generator<Sub> {
  const open = yield* bySaturation(tiers, subs, (sub) => sub, sup, budget);
  if (open.length === 0) return;
  const tableau = tiers.tableauFor([...open, sup], scopeOf(sup));
  const outside = negated(tableau.member(sup));
  yield* unrefuted(
    open,
    (sub) => tiers.modelOf(tableau, [outside, tableau.member(sub)], budget),
    (model, sub) => sub.kind !== 'Class' || !isIn(model, SOMETHING, sub),
  );
}

export function* instancesOf(
  tiers: Tiers,
  individuals: readonly NamedIndividual[],
  concept: Concept,
  budget: Budget,
): Generator<NamedIndividual> {
  const open = yield* bySaturation(tiers, individuals, nominal, concept, budget);
  if (open.length === 0) return;
  // With a name for the concept, one model shows at once all the individuals that need not be in it.
  const naming = subClassOf(concept, FRESH);
  const declared = open.map((individual) => assertion(individual, THING));
  const tableau = tiers.tableauOn([
    ...tiers.moduleFor([concept], 'everything'),
    naming,
    ...declared,
  ]);
  const first = tiers.modelOf(tableau, [], budget);
  const candidates = open.filter((individual) => !first || isIn(first, individual, FRESH));
  const certain = new Set(
    candidates.filter((each) => first?.typesOf(each).certain.some(({ iri }) => iri === FRESH.iri)),
  );
  yield* certain;
  yield* unrefuted(
    candidates.filter((individual) => !certain.has(individual)),
    (each) => tiers.modelOf(tableau, [negated(tableau.literal(assertion(each, FRESH)))], budget),
    (model, individual) => isIn(model, individual, FRESH),
  );
}

function assertion(individual: Individual, concept: Concept): LogicalAxiom {
  return { kind: 'ClassAssertion', concept, individual };
}

/** Yields the items that saturation shows to be in `sup`, and returns those that it leaves open. */
function* bySaturation<Item>(
  tiers: Tiers,
  items: readonly Item[],
  conceptOf: (item: Item) => Concept,
  sup: Concept,
  budget: Budget,
): Generator<Item, readonly Item[]> {
  if (usesTopProperty(sup)) return items;
  const saturator = tiers.saturator(budget);
  const open: Item[] = [];
  for (const item of items) {
    const follows = saturator.follows(conceptOf(item), sup, budget);
    if (follows === undefined) open.push(item);
    else if (follows) yield item;
  }
  return open;
}

/** The candidates that have no countermodel. Each one found also drops the others that it refutes. */
function* unrefuted<Candidate>(
  candidates: readonly Candidate[],
  countermodelOf: (candidate: Candidate) => Model | undefined,
  survives: (model: Model, candidate: Candidate) => boolean,
): Generator<Candidate> {
  let left = candidates.toReversed();
  for (let candidate = left.pop(); candidate !== undefined; candidate = left.pop()) {
    const model = countermodelOf(candidate);
    if (model === undefined) yield candidate;
    else left = left.filter((other) => survives(model, other));
  }
}

function isIn(model: Model, individual: Individual, { iri }: Class): boolean {
  const { certain, possible } = model.typesOf(individual);
  return [...certain, ...possible].some((named) => named.iri === iri);
}
