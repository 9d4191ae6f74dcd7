import type { Class } from '../../model/entities.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { ValueSet } from '../datatypes/value-set.ts';
import { pairsOf } from './pairs.ts';
import type { RoleId } from './role-box.ts';

/** A concept in the table, with a sign. Formulas are concepts too: they hold everywhere or nowhere. */
export type ConceptId = number & { readonly brand: 'ConceptId' };
export type IndividualId = number & { readonly brand: 'IndividualId' };

export const TOP = 0 as ConceptId;
export const BOTTOM = 1 as ConceptId;
/** A switch that the search turns on where a complete graph might not stand for a model. */
export const DOUBT = 2 as ConceptId;

export function complement<Signed extends number>(concept: Signed): Signed {
  return (concept ^ 1) as Signed;
}

export function isComplement(concept: number): boolean {
  return (concept & 1) === 1;
}

export function unsigned(concept: ConceptId): ConceptId {
  return isComplement(concept) ? complement(concept) : concept;
}

/** `⊔`, `∀` and `≤` are the complements of `And` and `AtLeast`. */
export enum Kind {
  Top,
  Atom,
  Nominal,
  And,
  AtLeast,
  Self,
  /** `operand` is owed to the end of a `role` path, and the path may go on from here. */
  PathEnd,
  /** The data values in `values`. */
  Values,
  /** A datatype of which nothing is known. */
  Opaque,
  /** `@individual operand`. */
  At,
  /** Every element is in `operand`. */
  Everywhere,
  /** The `individuals` are all different. */
  Different,
  /** The individual is one of the names at hand. */
  Mention,
  /** A propositional variable. */
  Switch,
}

/** What a concept is, without its sign. Each kind uses a few of the fields. */
export interface Entry {
  readonly kind: Kind;
  /** Does it have the same truth value at every element? */
  readonly rigid: boolean;
  readonly count: number;
  readonly role: RoleId;
  readonly operand: ConceptId;
  readonly operands: readonly ConceptId[];
  readonly individual: IndividualId;
  readonly individuals: readonly IndividualId[];
  readonly values: ValueSet;
  /** Absent for an atom that the reasoner made up. */
  readonly named: Class | undefined;
}

const NONE: readonly never[] = [];

/** Concepts as a graph with shared parts, simplified as they are made. */
export class ConceptTable {
  private readonly entries: Entry[] = [];
  private readonly classes = new Map<Iri, ConceptId>();
  private readonly compounds = new Map<string, ConceptId>();

  constructor() {
    this.make(Kind.Top, { rigid: true });
    this.make(Kind.Switch, { rigid: true });
  }

  entry(concept: ConceptId): Entry {
    return this.entries[concept >> 1];
  }

  /** Is it of this kind, and not the complement of such a concept? */
  is(kind: Kind, concept: ConceptId): boolean {
    return !isComplement(concept) && this.entry(concept).kind === kind;
  }

  conjunctsOf(concept: ConceptId): readonly ConceptId[] {
    if (concept === TOP) return NONE;
    return this.is(Kind.And, concept) ? this.entry(concept).operands : [concept];
  }

  disjunctsOf(concept: ConceptId): ConceptId[] {
    return this.conjunctsOf(complement(concept)).map(complement);
  }

  /** The data values that a concept allows, without looking into its parts. */
  valuesIn(concept: ConceptId): ValueSet {
    const { kind, values } = this.entry(concept);
    return kind === Kind.Values && isComplement(concept) ? values.complement() : values;
  }

  atom(named: Class): ConceptId {
    let atom = this.classes.get(named.iri);
    if (atom === undefined) {
      atom = this.make(Kind.Atom, { named });
      this.classes.set(named.iri, atom);
    }
    return atom;
  }

  /** From now on `atom` gives the concept in the place of the name. */
  abbreviate(named: Class, concept: ConceptId): void {
    this.classes.set(named.iri, concept);
  }

  freshAtom(): ConceptId {
    return this.make(Kind.Atom, {});
  }

  freshSwitch(): ConceptId {
    return this.make(Kind.Switch, { rigid: true });
  }

  nominal(individual: IndividualId): ConceptId {
    return this.intern(`{${individual}`, Kind.Nominal, { individual });
  }

  and(concepts: readonly ConceptId[]): ConceptId {
    if (concepts.length === 1) return concepts[0];
    const distinct = new Set(concepts.flatMap((concept) => this.conjunctsOf(concept)));
    const operands = [...distinct].sort((left, right) => left - right);
    if (operands.some((operand) => operand === BOTTOM || distinct.has(complement(operand))))
      return BOTTOM;
    if (operands.length < 2) return operands[0] ?? TOP;
    const rigid = operands.every((operand) => this.entry(operand).rigid);
    return this.intern(`&${operands.join()}`, Kind.And, { operands, rigid });
  }

  or(concepts: readonly ConceptId[]): ConceptId {
    return complement(this.and(concepts.map(complement)));
  }

  atLeast(count: number, role: RoleId, filler: ConceptId): ConceptId {
    if (count <= 0) return TOP;
    if (filler === BOTTOM || (count > 1 && this.is(Kind.Nominal, filler))) return BOTTOM;
    if (count > 1 && this.valuesIn(filler).size < count) return BOTTOM;
    const operand = this.inLabels(filler);
    return this.intern(`>${count},${role},${operand}`, Kind.AtLeast, { count, role, operand });
  }

  only(role: RoleId, filler: ConceptId): ConceptId {
    return complement(this.atLeast(1, role, complement(filler)));
  }

  self(role: RoleId): ConceptId {
    return this.intern(`s${role >> 1}`, Kind.Self, { role });
  }

  pathEnd(role: RoleId, operand: ConceptId): ConceptId {
    return this.intern(`p${role},${operand}`, Kind.PathEnd, { role, operand });
  }

  /** `key` names the set. */
  values(key: string, values: ValueSet): ConceptId {
    if (values === ValueSet.ALL) return TOP;
    return values.size === 0 ? BOTTOM : this.intern(`v${key}`, Kind.Values, { values });
  }

  opaque(datatype: Iri): ConceptId {
    return this.intern(`o${datatype}`, Kind.Opaque, {});
  }

  at(individual: IndividualId, operand: ConceptId): ConceptId {
    if (this.entry(operand).rigid) return operand;
    if (isComplement(operand)) return complement(this.at(individual, complement(operand)));
    return this.intern(`@${individual},${operand}`, Kind.At, { individual, operand, rigid: true });
  }

  everywhere(operand: ConceptId): ConceptId {
    if (this.entry(operand).rigid) return operand;
    return this.intern(`*${operand}`, Kind.Everywhere, { operand, rigid: true });
  }

  different(individuals: readonly IndividualId[]): ConceptId {
    if (individuals.length < 2) return TOP;
    if (individuals.length === 2)
      return complement(this.at(individuals[0], this.nominal(individuals[1])));
    return this.intern(`#${individuals.join()}`, Kind.Different, { individuals, rigid: true });
  }

  /** The opposite of `different`, pair by pair. */
  someEqual(individuals: readonly IndividualId[]): ConceptId {
    return complement(this.and(pairsOf(individuals).map((pair) => this.different(pair))));
  }

  mention(individual: IndividualId): ConceptId {
    return this.intern(`m${individual}`, Kind.Mention, { individual, rigid: true });
  }

  /**
   * Blocking compares labels, and neither `¬{a}` nor a formula is kept in one. As a filler each is
   * wrapped in a conjunction of one, which is.
   */
  private inLabels(filler: ConceptId): ConceptId {
    const isOutside = this.entry(filler).rigid || this.is(Kind.Nominal, complement(filler));
    if (filler === TOP || !isOutside) return filler;
    return this.intern(`&${filler}`, Kind.And, { operands: [filler] });
  }

  private intern(key: string, kind: Kind, fields: Partial<Entry>): ConceptId {
    let concept = this.compounds.get(key);
    if (concept === undefined) {
      concept = this.make(kind, fields);
      this.compounds.set(key, concept);
    }
    return concept;
  }

  private make(kind: Kind, fields: Partial<Entry>): ConceptId {
    this.entries.push({
      kind,
      rigid: fields.rigid ?? false,
      count: fields.count ?? 0,
      role: fields.role ?? (0 as RoleId),
      operand: fields.operand ?? TOP,
      operands: fields.operands ?? NONE,
      individual: fields.individual ?? (0 as IndividualId),
      individuals: fields.individuals ?? NONE,
      values: fields.values ?? ValueSet.ALL,
      named: fields.named,
    });
    return ((this.entries.length - 1) << 1) as ConceptId;
  }
}
