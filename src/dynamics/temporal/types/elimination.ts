// ALC with temporal concepts and global inclusions: which types can an element have, and when?
import { subClassOf, type LogicalAxiom } from '../../../model/axioms.ts';
import type { Budget } from '../../../model/budget.ts';
import { and, not, or, type Concept } from '../../../model/concepts.ts';
import { entity, NOTHING, THING } from '../../../model/entities.ts';
import { LimitReached } from '../../../model/errors.ts';
import { signatureOf } from '../../../model/traversal.ts';
import { AUXILIARY } from '../../../reasoning/prover.ts';
import { localAtomsOf } from '../classes.ts';
import { temporalConceptsIn, withOperands } from '../mentions.ts';
import type { Problem } from '../problem.ts';
import { Diagrams, FALSE, TRUE, type Bdd } from '../../bdd.ts';
import { TOO_MANY_TYPES, TypeSpace } from './type-space.ts';

export interface RealisableTypes {
  /** For times 0, 1, …: every element has a type that some run has at this time. The last holds from then on. */
  readonly layers: readonly LogicalAxiom[];
  /** What the made-up names in the layers mean. */
  readonly definitions: readonly LogicalAxiom[];
}

const MOST_NODES = 2 ** 20;

export function realisableTypes(problem: Problem, budget: Budget): RealisableTypes {
  const all = [...problem.global, ...localAtomsOf(problem)];
  const rigid = signatureOf(withOperands(all)).flatMap((name) =>
    name.kind === 'Class' && problem.rigid.has(name.iri) ? name : [],
  );
  const concepts = [...temporalConceptsIn(all), ...rigid];
  const diagrams = new Diagrams(budget);
  const types = diagrams.attempt(MOST_NODES, () => {
    const space = new TypeSpace(problem.global, concepts, problem.rigid, diagrams);
    return described(space, layersOf(space));
  });
  if (types === undefined) throw new LimitReached(TOO_MANY_TYPES);
  return types;
}

/** Elements have a past, so fewer types are possible as time goes on, until a set repeats. */
function layersOf(space: TypeSpace): Bdd[] {
  for (let layers = [space.lawful, space.lawful]; ;) {
    eliminate(space, layers);
    const cut = layers.findIndex((layer, time) => layer === layers[time + 1]);
    if (cut >= 0) return layers.slice(0, cut + 1);
    layers = [...layers, ...layers.slice(1).fill(layers[layers.length - 1])];
  }
}

/** Deletes the types without fillers, a future or a past, until none is left to delete. */
function eliminate(space: TypeSpace, layers: Bdd[]): void {
  const { diagrams } = space;
  const last = layers.length - 1;
  for (let earlier = ''; earlier !== layers.join();) {
    earlier = layers.join();
    layers[last] = space.fulfilling(layers[last]);
    for (let time = last; time >= 0; time--) {
      const withFuture = space.before(layers[Math.min(time + 1, last)]);
      layers[time] = space.witnessed(diagrams.and(layers[time], withFuture));
    }
    for (let time = 1; time <= last; time++)
      layers[time] = diagrams.all([layers[time], layers[time - 1], space.after(layers[time - 1])]);
  }
}

/** Each node of a diagram becomes a name that implies what the node says. */
function described({ diagrams, visible }: TypeSpace, layers: readonly Bdd[]): RealisableTypes {
  const definitions: LogicalAxiom[] = [];
  const names = new Map<Bdd, Concept>([
    [FALSE, NOTHING],
    [TRUE, THING],
  ]);
  const nameOf = (node: Bdd): Concept => {
    let name = names.get(node);
    if (name === undefined) {
      name = entity('Class', `${AUXILIARY}types${node}`);
      names.set(node, name);
      const [low, high] = [false, true].map((value) => diagrams.child(node, value));
      const concept = visible.get(diagrams.variableOf(node)) ?? THING;
      const branches = [or([concept, nameOf(low)]), or([not(concept), nameOf(high)])];
      definitions.push(subClassOf(name, and(branches)));
    }
    return name;
  };
  const shown = layers.map((layer) =>
    diagrams.andExists(layer, TRUE, (each) => !visible.has(each)),
  );
  return { layers: shown.map((layer) => subClassOf(THING, nameOf(layer))), definitions };
}
