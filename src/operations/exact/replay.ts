// The definition of an update, checked on a finite interpretation without any regression.
import { folded } from '../../dynamics/actions/folding.ts';
import { isTrueIn, satisfies, withFact } from '../../dynamics/actions/replay.ts';
import { isDataAssertion } from '../../dynamics/actions/run.ts';
import { MOST_UNNAMED } from '../../dynamics/actions/witness.ts';
import type { World } from '../../dynamics/actions/world.ts';
import type { Update } from '../../evolution/exact/update.ts';
import type { Transition } from '../../evolution/exact/witness.ts';
import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { THING, type Individual } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { Algebra } from '../../model/pin/algebra.ts';
import { assertionOf } from '../../model/pin/facts.ts';
import { individualsIn } from '../../dynamics/temporal/mentions.ts';
import type { ModelGraph } from '../../reasoning/tableau/tableau.ts';

export interface Replayed<Witness> {
  readonly witness: Witness;
  /** If not, it is only the reasoner's sketch of a model, which may be infinite. */
  readonly replayed: boolean;
}

/**
 * A witness that passes the check, or else the first one found. `find` is given an axiom to assume:
 * first one that only names every individual, and then ones that bound the domain.
 */
export function replayedWitness<Witness>(
  update: Update,
  asked: readonly LogicalAxiom[],
  find: (assumed: LogicalAxiom) => Witness | undefined,
  isRight: (witness: Witness) => boolean,
): Replayed<Witness> | undefined {
  const named = individualsIn([...update.ontology.axioms, ...update.axioms, ...asked]);
  const operands = named.map((individual): LogicalAxiom => ({
    kind: 'ClassAssertion',
    concept: THING,
    individual,
  }));
  const sketch = find({ kind: 'And', operands });
  if (sketch === undefined) return undefined;
  try {
    if (isRight(sketch)) return { witness: sketch, replayed: true };
    const individuals: Individual[] = [...named];
    for (let i = 0; i < MOST_UNNAMED; i++) {
      individuals.push({ kind: 'AnonymousIndividual', id: `further${i}` });
      const witness = find(
        subClassOf(THING, { kind: 'ObjectOneOf', individuals: [...individuals] }),
      );
      if (witness !== undefined && isRight(witness)) return { witness, replayed: true };
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
  }
  return { witness: sketch, replayed: false };
}

/** Is `before` a model, which the update turns into `after`, where the claims hold? */
export function isTransition(
  update: Update,
  { before, outcomes }: Transition,
  claims: readonly LogicalAxiom[],
  budget: Budget,
): boolean {
  const world = worldOf(update, before, budget);
  if (!isModel(update, world, update.ontology.axioms, budget)) return false;
  const after = updated(update, world);
  return [...outcomes.map(assertionOf), ...claims].every((claim) => isTrueIn(after, claim));
}

/** Is it a model of the axioms, that the update makes of no model of the ontology? */
export function isOutOfReach(
  update: Update,
  graph: ModelGraph,
  axioms: readonly LogicalAxiom[],
  budget: Budget,
): boolean {
  const world = worldOf(update, graph, budget);
  if (!isModel(update, world, axioms, budget)) return false;
  const written = update.steps.flat().map(({ fact }) => {
    const holds = world.atomsOf(fact.name).has(world.atomOf(fact));
    return [`${fact.name.iri} ${world.atomOf(fact)}`, { fact, holds }] as const;
  });
  const facts = [...new Map(written).values()];
  // Whatever leads to this world differs from it in the written facts alone.
  for (let choice = 0; choice < 2 ** facts.length; choice++) {
    budget.check();
    const before = facts
      .map(({ fact }, i) => ({ fact, holds: Math.floor(choice / 2 ** i) % 2 === 1 }))
      .reduce(withFact, world);
    const after = updated(update, before);
    const leadsHere = facts.every((each) => isTrueIn(after, assertionOf(each)));
    if (leadsHere && isModel(update, before, update.ontology.axioms, budget)) return false;
  }
  return true;
}

function worldOf({ terminology }: Update, graph: ModelGraph, budget: Budget): World {
  const { definitions, constraints } = terminology;
  const frame = { algebra: new Algebra(false), definitions, proxyOf: () => undefined };
  return folded(graph, frame, constraints, budget);
}

/** The values of attributes are taken from the reasoner. */
function isModel(
  { ontology }: Update,
  world: World,
  axioms: readonly LogicalAxiom[],
  budget: Budget,
): boolean {
  const sharesAnElement = world.frame.names.some(
    (names) => names.filter(({ kind }) => kind === 'NamedIndividual').length > 1,
  );
  if (ontology.uniqueNames && sharesAnElement) return false;
  return axioms.every((axiom) => {
    budget.tick();
    return isDataAssertion(axiom) || satisfies(world, axiom);
  });
}

/** A step's conditions are all read before its first effect, and its deletions come last. */
function updated({ steps }: Update, start: World): World {
  return steps.reduce(
    (world, step) =>
      step.filter(({ condition }) => isTrueIn(world, condition)).reduce(withFact, world),
    start,
  );
}
