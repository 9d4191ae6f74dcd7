import type { Assertion, LogicalAxiom } from '../../../model/axioms.ts';
import {
  inverse,
  isThing,
  not,
  propertyOf,
  some,
  type Concept,
  type Role,
} from '../../../model/concepts.ts';
import {
  ANY_LITERAL,
  isTopOrBottom,
  type Individual,
  type Literal,
} from '../../../model/entities.ts';
import { valueKey } from './values.ts';
import { factOf, type Fact, type TermId } from './facts.ts';
import {
  converse,
  domainOf,
  isBinary,
  isInverted,
  isNegative,
  negation,
  NONE,
  positive,
  Symbols,
  type Seed,
} from './seeds.ts';

/** Turns assertions into facts, which are numbers, and back. Literals of one value share a term. */
export class Vocabulary {
  readonly symbols = new Symbols();

  private readonly terms: (Individual | Literal)[] = [];
  private readonly named = new Map<string, TermId>();
  private readonly anonymous = new Map<string, TermId>();
  private readonly values = new Map<string, TermId>();

  /** Every term id is below this. */
  get termLimit(): number {
    return this.terms.length;
  }

  term(id: TermId): Individual | Literal {
    return this.terms[id];
  }

  isValue(id: TermId): boolean {
    return this.terms[id].kind === 'Literal';
  }

  isNamed(id: TermId): boolean {
    return this.terms[id].kind === 'NamedIndividual';
  }

  isAnonymous(id: TermId): boolean {
    return this.terms[id].kind === 'AnonymousIndividual';
  }

  idOf(term: Individual | Literal): TermId {
    if (term.kind === 'NamedIndividual') return this.intern(this.named, term.iri, term);
    if (term.kind === 'Literal') return this.intern(this.values, valueKey(term), term);
    return this.intern(this.anonymous, term.id, term);
  }

  /** `undefined` for anything but `B(a)`, `r(a, b)`, `u(a, v)` and their negations. */
  factOf(axiom: LogicalAxiom): Fact | undefined {
    switch (axiom.kind) {
      case 'ClassAssertion': {
        const seed = this.seedOfConcept(axiom.concept);
        return seed === undefined ? undefined : factOf(seed, this.idOf(axiom.individual));
      }
      case 'ObjectPropertyAssertion':
      case 'NegativeObjectPropertyAssertion': {
        if (isTopOrBottom(propertyOf(axiom.role))) return undefined;
        const role = this.seedOfRole(axiom.role);
        const seed = axiom.kind === 'ObjectPropertyAssertion' ? role : negation(role);
        return factOf(seed, this.idOf(axiom.subject), this.idOf(axiom.object));
      }
      case 'DataPropertyAssertion':
      case 'NegativeDataPropertyAssertion': {
        if (isTopOrBottom(axiom.attribute)) return undefined;
        const attribute = this.symbols.seedOf(axiom.attribute);
        const seed = axiom.kind === 'DataPropertyAssertion' ? attribute : negation(attribute);
        return factOf(seed, this.idOf(axiom.subject), this.idOf(axiom.value));
      }
      default:
        return undefined;
    }
  }

  assertionOf({ seed, subject, object }: Fact): Assertion {
    const individual = this.terms[subject] as Individual;
    if (object === NONE)
      return { kind: 'ClassAssertion', concept: this.conceptOf(seed), individual };
    const predicate = this.symbols.predicateOf(seed);
    const sign = isNegative(seed) ? 'Negative' : '';
    if (predicate.kind === 'DataProperty') {
      const value = this.terms[object] as Literal;
      return {
        kind: `${sign}DataPropertyAssertion`,
        attribute: predicate,
        subject: individual,
        value,
      };
    }
    return {
      kind: `${sign}ObjectPropertyAssertion`,
      role: predicate as Role,
      subject: individual,
      object: this.terms[object] as Individual,
    };
  }

  seedOfRole(role: Role): Seed {
    const seed = this.symbols.seedOf(propertyOf(role));
    return role.kind === 'ObjectProperty' ? seed : converse(seed);
  }

  /** `undefined` unless the concept is basic or the negation of a basic one. */
  seedOfConcept(concept: Concept): Seed | undefined {
    switch (concept.kind) {
      case 'Class':
        return this.symbols.seedOf(concept);
      case 'ObjectComplementOf': {
        const seed = this.seedOfConcept(concept.operand);
        return seed === undefined ? undefined : negation(seed);
      }
      case 'ObjectSomeValuesFrom':
        if (!isThing(concept.filler) || isTopOrBottom(propertyOf(concept.role))) return undefined;
        return domainOf(this.seedOfRole(concept.role));
      case 'DataSomeValuesFrom': {
        const { attribute, range } = concept;
        const isBasic = range.kind === 'Datatype' && range.iri === ANY_LITERAL.iri;
        if (!isBasic || isTopOrBottom(attribute)) return undefined;
        return domainOf(this.symbols.seedOf(attribute));
      }
      default:
        return undefined;
    }
  }

  /** The concept that a unary seed stands for. */
  conceptOf(seed: Seed): Concept {
    if (isNegative(seed)) return not(this.conceptOf(positive(seed)));
    const predicate = this.symbols.predicateOf(seed);
    if (predicate.kind === 'Class') return predicate;
    if (predicate.kind === 'DataProperty')
      return { kind: 'DataSomeValuesFrom', attribute: predicate, range: ANY_LITERAL };
    return some(isInverted(seed) ? inverse(predicate) : predicate);
  }

  /** Is it `A(a)`, `r(a, b)` or `u(a, v)`? */
  isAtomic({ seed }: Fact): boolean {
    return !isNegative(seed) && (isBinary(seed) || !this.symbols.isExistential(seed));
  }

  private intern(ids: Map<string, TermId>, key: string, term: Individual | Literal): TermId {
    let id = ids.get(key);
    if (id === undefined) {
      id = this.terms.push(term) - 1;
      ids.set(key, id);
    }
    return id;
  }
}
