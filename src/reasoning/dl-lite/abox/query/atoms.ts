import { isThing, type Concept } from '../../../../model/concepts.ts';
import { Refusal } from '../../../../model/errors.ts';
import type { QueryAtom, QueryTerm } from '../../../../model/questions.ts';
import type { TermId } from '../facts.ts';
import { converse, domainOf, isNegative, NONE, TOP, type Seed } from '../seeds.ts';
import type { Vocabulary } from '../vocabulary.ts';

/** A place in a query that takes one element: a variable, or one mention of a name or a value. */
export type Slot = number;

/** `object` is `NONE` for a unary seed. */
export interface Atom {
  readonly seed: Seed;
  readonly subject: Slot;
  readonly object: Slot;
}

/** A conjunctive query over seeds and slots. */
export class Conjunction {
  readonly atoms: Atom[] = [];
  readonly constants = new Map<Slot, TermId>();
  /** The slots of the answer variables, in their order. */
  readonly answers: Slot[];

  private readonly variables = new Map<string, Slot>();
  private slotCount = 0;

  constructor(
    private readonly vocabulary: Vocabulary,
    atoms: readonly QueryAtom[],
    variables: readonly string[],
  ) {
    for (const atom of atoms) this.add(atom);
    this.answers = variables.map((name) => this.slotOf({ kind: 'QueryVariable', name }));
  }

  /** The atoms, split into the parts that share no variable. */
  components(): Atom[][] {
    const left = new Set(this.atoms);
    const components: Atom[][] = [];
    for (const first of left) {
      const component = [first];
      left.delete(first);
      for (const atom of component) {
        for (const other of left) {
          if (!slotsOf(atom).some((slot) => slotsOf(other).includes(slot))) continue;
          component.push(other);
          left.delete(other);
        }
      }
      components.push(component);
    }
    return components;
  }

  private add(atom: QueryAtom): void {
    const { vocabulary } = this;
    const subject = this.slotOf(atom.subject);
    if (atom.kind === 'concept') return this.addConcept(atom.concept, subject);
    const seed =
      atom.kind === 'role'
        ? vocabulary.seedOfRole(atom.role)
        : vocabulary.symbols.seedOf(atom.attribute);
    this.atoms.push({ seed, subject, object: this.slotOf(atom.object) });
  }

  /** Unfolds `⊓` and `∃r.C` into atoms. */
  private addConcept(concept: Concept, subject: Slot): void {
    const { vocabulary } = this;
    const seed = vocabulary.seedOfConcept(concept);
    if (seed !== undefined && !isNegative(seed)) {
      this.atoms.push({ seed, subject, object: NONE });
    } else if (concept.kind === 'ObjectIntersectionOf') {
      for (const operand of concept.operands) this.addConcept(operand, subject);
    } else if (concept.kind === 'ObjectSomeValuesFrom') {
      const object = this.slotCount++;
      this.atoms.push({ seed: vocabulary.seedOfRole(concept.role), subject, object });
      if (!isThing(concept.filler)) this.addConcept(concept.filler, object);
    } else if (concept.kind === 'ObjectHasValue' || concept.kind === 'DataHasValue') {
      const [role, filler] =
        concept.kind === 'ObjectHasValue'
          ? [vocabulary.seedOfRole(concept.role), concept.individual]
          : [vocabulary.symbols.seedOf(concept.attribute), concept.value];
      this.atoms.push({ seed: role, subject, object: this.constant(vocabulary.idOf(filler)) });
    } else {
      throw new Refusal(
        'unsupported',
        'a concept in a query may be built only from class names, ⊓ and ∃',
        'Write a union as alternatives joined by ∨, and ask for anything else with "? instances C"',
      );
    }
  }

  private slotOf(term: QueryTerm): Slot {
    if (term.kind !== 'QueryVariable') return this.constant(this.vocabulary.idOf(term));
    const slot = this.variables.get(term.name) ?? this.slotCount++;
    this.variables.set(term.name, slot);
    return slot;
  }

  private constant(term: TermId): Slot {
    this.constants.set(this.slotCount, term);
    return this.slotCount++;
  }
}

export function slotsOf({ subject, object }: Atom): Slot[] {
  return object === NONE ? [subject] : [subject, object];
}

/** The unary seeds that the atoms require of the element in a slot. */
export function requirementsOf(atoms: readonly Atom[], slot: Slot): Seed[] {
  const required = atoms.flatMap(({ seed, subject, object }) => [
    ...(subject === slot ? [object === NONE ? seed : domainOf(seed)] : []),
    ...(object === slot ? [domainOf(converse(seed))] : []),
  ]);
  return required.length > 0 ? required : [TOP];
}
