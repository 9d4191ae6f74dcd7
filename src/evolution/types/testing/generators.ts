import { subClassOf, type LogicalAxiom } from '../../../model/axioms.ts';
import { and, not, propertyOf, type Concept } from '../../../model/concepts.ts';
import { entity, NOTHING, THING } from '../../../model/entities.ts';
import { PLAIN } from '../../../model/vocabulary.ts';
import type { Random } from '../../../testing/random.ts';
import { TypeOracle, type Universe } from './oracle.ts';

const INDIVIDUALS = [...'abc'].map((name) => entity('NamedIndividual', PLAIN + name));

export interface Features {
  readonly roleAxioms: boolean;
  readonly horn?: boolean;
}

export function randomAxiom(random: Random, universe: Universe, features: Features): LogicalAxiom {
  const [first, second, third] = random.shuffled(universe.concepts);
  if (features.roleAxioms && universe.roles.length > 0 && random.chance(0.25)) {
    const [sub, sup] = random.shuffled(universe.roles);
    if (random.chance(0.7)) return { kind: 'SubObjectPropertyOf', sub, sup };
    const kind = random.chance(0.7) ? 'DisjointObjectProperties' : 'EquivalentObjectProperties';
    return { kind, operands: [sub, sup] };
  }
  if (features.horn === true && random.chance(0.35)) {
    const [, , , fourth] = random.shuffled(universe.concepts);
    return subClassOf(
      and([first, second]),
      random.pick([third, third, not(third), fourth, NOTHING]),
    );
  }
  const roll = random.fraction();
  if (roll < 0.6) return subClassOf(first, second);
  if (roll < 0.8) return subClassOf(first, not(second));
  if (roll < 0.85) return { kind: 'EquivalentClasses', operands: [first, second] };
  if (roll < 0.9) return { kind: 'DisjointClasses', operands: [first, second, third] };
  if (roll < 0.96) return subClassOf(first, and([second, random.pick([third, not(third)])]));
  return roll < 0.99 ? subClassOf(THING, first) : subClassOf(first, NOTHING);
}

export function randomAssertion(random: Random, universe: Universe): LogicalAxiom {
  const [subject, object] = [random.pick(INDIVIDUALS), random.pick(INDIVIDUALS)];
  if (universe.roles.length > 0 && random.chance(0.35)) {
    const role = propertyOf(random.pick(universe.roles));
    return { kind: 'ObjectPropertyAssertion', role, subject, object };
  }
  const concept = random.pick(random.chance(0.9) ? namesIn(universe) : universe.concepts);
  return { kind: 'ClassAssertion', concept, individual: subject };
}

function namesIn(universe: Universe): Concept[] {
  return universe.concepts.filter(({ kind }) => kind === 'Class');
}

/** Every assertion of a name about the individuals. */
export function allAssertions(universe: Universe): LogicalAxiom[] {
  const properties = universe.roles.filter(({ kind }) => kind === 'ObjectProperty');
  return INDIVIDUALS.flatMap((subject): LogicalAxiom[] => [
    ...namesIn(universe).map((concept): LogicalAxiom => ({
      kind: 'ClassAssertion',
      concept,
      individual: subject,
    })),
    ...properties.flatMap((role) =>
      INDIVIDUALS.map((object): LogicalAxiom => ({
        kind: 'ObjectPropertyAssertion',
        role,
        subject,
        object,
      })),
    ),
  ]);
}

/** Adds each of so many random axioms that leaves the whole coherent and consistent. */
export function grown(
  universe: Universe,
  start: readonly LogicalAxiom[],
  tries: number,
  make: () => LogicalAxiom,
): LogicalAxiom[] {
  const axioms = [...start];
  for (let i = 0; i < tries; i++) {
    axioms.push(make());
    const oracle = new TypeOracle(universe, axioms);
    if (!oracle.coherent || !oracle.consistent) axioms.pop();
  }
  return axioms;
}
