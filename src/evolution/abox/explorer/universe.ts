import type { Assertion, LogicalAxiom } from '../../../model/axioms.ts';
import {
  isTopOrBottom,
  type Class,
  type Individual,
  type ObjectProperty,
} from '../../../model/entities.ts';
import { LimitReached } from '../../../model/errors.ts';
import { termKey } from '../../../model/identity.ts';
import { forEachTerm } from '../../../model/traversal.ts';

const MOST_ATOMS = 100;
const LETTERS = 'xyzuvw';

/** An interpretation: the truth of each of a universe's atoms. */
export type World = readonly boolean[];

/** A small domain with the ground atoms over it: the names come first, then the anonymous elements. */
export class Universe {
  readonly elements: Individual[];
  readonly nameCount: number;
  readonly predicates: (Class | ObjectProperty)[];
  /** For each atom, the index of its predicate and those of its elements. */
  readonly atoms: { readonly predicate: number; readonly elements: readonly number[] }[] = [];

  private readonly firstAtoms = new Map<string, number>();
  private readonly places = new Map<string, number>();

  /** Throws `LimitReached` if there would be too many atoms to search. */
  constructor(axioms: readonly LogicalAxiom[], extra: number) {
    const names = new Map<string, Individual>();
    const predicates = new Map<string, Class | ObjectProperty>();
    for (const axiom of axioms) {
      forEachTerm(axiom, (term) => {
        if (term.kind === 'NamedIndividual' || term.kind === 'AnonymousIndividual')
          names.set(termKey(term), term);
        else if ((term.kind === 'Class' || term.kind === 'ObjectProperty') && !isTopOrBottom(term))
          predicates.set(termKey(term), term);
      });
      requireFewAtoms([...predicates.values()], names.size + extra);
    }
    this.nameCount = names.size;
    this.predicates = inOrder(predicates);
    this.elements = [...inOrder(names), ...anonymous(Math.max(extra, 1 - names.size), names)];
    this.elements.forEach((element, index) => this.places.set(termKey(element), index));
    const indices = [...this.elements.keys()];
    this.predicates.forEach((each, predicate) => {
      this.firstAtoms.set(termKey(each), this.atoms.length);
      for (const x of indices) {
        for (const elements of each.kind === 'Class' ? [[x]] : indices.map((y) => [x, y]))
          this.atoms.push({ predicate, elements });
      }
    });
  }

  indexOf(individual: Individual): number {
    return this.places.get(termKey(individual)) ?? -1;
  }

  atomOf(predicate: Class | ObjectProperty, elements: readonly number[]): number {
    const offset = elements.reduce((sum, element) => sum * this.elements.length + element, 0);
    return (this.firstAtoms.get(termKey(predicate)) ?? NaN) + offset;
  }

  assertionOf(atom: number): Assertion {
    const predicate = this.predicates[this.atoms[atom].predicate];
    const [subject, object] = this.atoms[atom].elements.map((element) => this.elements[element]);
    return predicate.kind === 'Class'
      ? { kind: 'ClassAssertion', concept: predicate, individual: subject }
      : { kind: 'ObjectPropertyAssertion', role: predicate, subject, object };
  }

  /** The atoms that are true in the world. */
  describe(world: World): Assertion[] {
    return world.flatMap((holds, atom) => (holds ? this.assertionOf(atom) : []));
  }
}

function requireFewAtoms(predicates: readonly (Class | ObjectProperty)[], size: number): void {
  const atoms = predicates.reduce(
    (sum, { kind }) => sum + (kind === 'Class' ? size : size * size),
    0,
  );
  if (atoms <= MOST_ATOMS && size <= MOST_ATOMS) return;
  throw new LimitReached(
    `the explorer takes at most ${MOST_ATOMS} ground atoms, and this needs more: use fewer names, classes, roles or extra elements`,
  );
}

function inOrder<Item>(items: ReadonlyMap<string, Item>): Item[] {
  return [...items].sort(([left], [right]) => (left < right ? -1 : 1)).map(([, item]) => item);
}

function anonymous(count: number, taken: ReadonlyMap<string, Individual>): Individual[] {
  const made: Individual[] = [];
  for (let i = 0; made.length < count; i++) {
    const element: Individual = { kind: 'AnonymousIndividual', id: LETTERS[i] ?? `x${i}` };
    if (!taken.has(termKey(element))) made.push(element);
  }
  return made;
}
