import { isThing, nominal, not, or, some, type Concept, type Role } from '../../model/concepts.ts';
import {
  ANY_LITERAL,
  BOTTOM_ATTRIBUTE,
  NOTHING,
  THING,
  TOP_ATTRIBUTE,
  type Class,
  type DataProperty,
  type Individual,
} from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import { forEachTerm } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { inverseOf, type RoleId } from './roles.ts';
import { BOTTOM, OPEN, TOP, type Atom, type DataRestriction, type Rules } from './rules.ts';

/** `surely`: the atom implies the concept. `possibly`: the concept implies the atom. */
type Side = 'surely' | 'possibly';

/** Gives concepts their atoms, and those atoms the rules that define them. */
export class ConceptAtoms {
  private readonly classes = new Map<Iri, Atom>([
    [THING.iri, TOP],
    [NOTHING.iri, BOTTOM],
  ]);
  private readonly individuals = new Map<string, Atom>();
  private readonly attributes = new Map<Iri, Atom>();
  private readonly composed = new Map<string, Atom>();
  private readonly decomposed = new Set<Atom>();

  constructor(
    private readonly rules: Rules,
    /** Prepare choices that can be made true, instead of noticing those that are. */
    readonly guessing: boolean,
  ) {}

  ofClass(named: Class): Atom {
    let atom = this.classes.get(named.iri);
    if (atom === undefined) {
      this.classes.set(named.iri, (atom = this.rules.fresh()));
      this.rules.atoms[atom].named = named;
    }
    return atom;
  }

  ofIndividual(individual: Individual): Atom {
    const key = individual.kind === 'NamedIndividual' ? individual.iri : `_:${individual.id}`;
    let atom = this.individuals.get(key);
    if (atom === undefined) {
      this.individuals.set(key, (atom = this.rules.fresh()));
      this.rules.atoms[atom].nominal = true;
      this.rules.nominals.push(atom);
    }
    return atom;
  }

  /** Holds of whatever has a value for the attribute. */
  ofAttribute({ iri }: DataProperty): Atom {
    let atom = this.attributes.get(iri);
    if (atom === undefined) {
      this.attributes.set(iri, (atom = this.rules.fresh()));
      if (iri === BOTTOM_ATTRIBUTE.iri) this.rules.imply(atom, BOTTOM);
      if (iri === TOP_ATTRIBUTE.iri) this.rules.imply(TOP, OPEN);
    }
    return atom;
  }

  /** An atom whose rules make the concept hold, or else leave the node open. */
  asserting(concept: Concept): Atom {
    switch (concept.kind) {
      case 'Class':
        return this.ofClass(concept);
      case 'ObjectIntersectionOf': {
        const parts = sorted(concept.operands.map((operand) => this.asserting(operand)));
        return this.define(`⊓${parts.join()}`, (atom) => {
          for (const part of parts) this.rules.imply(atom, part);
        });
      }
      case 'ObjectSomeValuesFrom':
        return this.successor(this.roleOf(concept), this.asserting(concept.filler), 1);
      case 'ObjectHasValue':
        return this.asserting(some(concept.role, nominal(concept.individual)));
      case 'ObjectOneOf':
        if (concept.individuals.length !== 1)
          return this.asserting(or(concept.individuals.map(nominal)));
        this.rules.reachesIndividuals = true;
        return this.ofIndividual(concept.individuals[0]);
      default: {
        const atom = this.opaque(concept);
        if (!this.decomposed.has(atom)) {
          this.decomposed.add(atom);
          this.rules.revision++;
          this.decompose(atom, concept);
        }
        return atom;
      }
    }
  }

  /** An atom that the rules derive where the concept holds. For a Horn concept both sides agree. */
  recognising(concept: Concept, side: Side): Atom {
    switch (concept.kind) {
      case 'Class':
        return this.ofClass(concept);
      case 'ObjectIntersectionOf':
        return sorted(concept.operands.map((operand) => this.recognising(operand, side))).reduce(
          (left, right) => this.rules.conjunction(left, right),
          TOP,
        );
      case 'ObjectUnionOf': {
        const parts = concept.operands.map((operand) => this.recognising(operand, side));
        return this.union([...parts, this.opaque(concept)]);
      }
      case 'ObjectOneOf':
        return this.union(concept.individuals.map((individual) => this.ofIndividual(individual)));
      case 'ObjectSomeValuesFrom':
        return this.neighbour(this.roleOf(concept), this.recognising(concept.filler, side));
      case 'ObjectHasValue':
        return this.neighbour(this.roleOf(concept), this.ofIndividual(concept.individual));
      case 'ObjectMinCardinality':
        if (concept.count === 0) return TOP;
        if (concept.count === 1) return this.recognising(some(concept.role, concept.filler), side);
        break;
      case 'DataSomeValuesFrom':
      case 'DataMinCardinality':
        if (isAnyValue(concept)) return this.ofAttribute(concept.attribute);
        break;
    }
    return side === 'surely' ? this.opaque(concept) : this.necessaryFor(concept);
  }

  /** `≥count role.filler`, to be made true. */
  successor(role: RoleId, filler: Atom, count: number, asserted = false): Atom {
    return this.define(`${asserted ? '→' : '≥'}${count} ${role} ${filler}`, (atom) => {
      this.rules.atoms[atom].successor = { role, fillers: [filler], count, asserted };
    });
  }

  /** An atom that leaves its node open unless the node is in one of the concepts, or has one of the atoms. */
  needingOneOf(alternatives: readonly Concept[], orElse: readonly Atom[] = []): Atom {
    // After a guess, a concept may have been recognised along a link that has since moved on.
    const atoms = alternatives.map((concept) =>
      this.guessing ? this.asserting(concept) : this.recognising(concept, 'surely'),
    );
    return this.define(`?${atoms.join()} ${orElse.join()}`, (atom) => {
      this.rules.atoms[atom].needsOneOf = [...atoms, ...orElse];
      if (this.guessing) this.rules.atoms[atom].guesses = atoms;
    });
  }

  private decompose(atom: Atom, concept: Concept): void {
    const { rules } = this;
    switch (concept.kind) {
      case 'ObjectUnionOf':
        rules.imply(atom, this.needingOneOf(concept.operands));
        return;
      case 'ObjectComplementOf':
        rules.imply(rules.conjunction(atom, this.recognising(concept.operand, 'surely')), BOTTOM);
        rules.imply(rules.conjunction(atom, this.recognising(concept.operand, 'possibly')), OPEN);
        return;
      case 'ObjectAllValuesFrom':
        rules.propagate(atom, this.roleOf(concept), this.asserting(concept.filler));
        return;
      case 'ObjectMinCardinality':
      case 'ObjectMaxCardinality':
      case 'ObjectExactCardinality':
        this.count(atom, concept);
        return;
      case 'ObjectHasSelf':
        rules.imply(atom, this.successor(this.roleOf(concept), atom, 1));
        rules.imply(atom, OPEN);
        return;
      case 'At':
        rules.reachesIndividuals = true;
        rules.imply(atom, OPEN);
        return;
      default:
        if ('attribute' in concept) this.restrictValues(atom, concept);
    }
  }

  private count(atom: Atom, concept: Concept & { kind: `Object${string}Cardinality` }): void {
    const { rules } = this;
    const { kind, count, filler } = concept;
    const role = this.roleOf(concept);
    if (kind !== 'ObjectMaxCardinality' && count > 0)
      rules.imply(atom, this.successor(role, this.asserting(filler), count));
    if (kind === 'ObjectMinCardinality') return;
    if (count === 0) {
      rules.imply(atom, this.asserting(not(some(concept.role, filler))));
      return;
    }
    const functional = count === 1 && isThing(filler);
    const counted = this.recognising(filler, 'possibly');
    rules.atoms[atom].bound = { role, count, filler: counted, functional };
    if (!rules.roles.isSimple(role)) rules.imply(atom, OPEN);
  }

  private restrictValues(atom: Atom, restriction: DataRestriction): void {
    this.rules.atoms[atom].data = restriction;
    if (valuesNeeded(restriction) > 0)
      this.rules.imply(atom, this.ofAttribute(restriction.attribute));
  }

  /** Something that every instance of a concept beyond the rules must have. */
  private necessaryFor(concept: Concept): Atom {
    switch (concept.kind) {
      case 'ObjectMinCardinality':
      case 'ObjectExactCardinality':
        if (concept.count === 0) return TOP;
        return this.recognising(some(concept.role, concept.filler), 'possibly');
      case 'ObjectHasSelf':
        return this.neighbour(this.roleOf(concept), TOP);
      default:
        return 'attribute' in concept && valuesNeeded(concept) > 0
          ? this.ofAttribute(concept.attribute)
          : TOP;
    }
  }

  /** `∃role.filler`, to be noticed. */
  private neighbour(role: RoleId, filler: Atom): Atom {
    return this.define(`∃${role} ${filler}`, (atom) => {
      this.rules.propagate(filler, inverseOf(role), atom);
      this.rules.revision++;
    });
  }

  private union(parts: readonly Atom[]): Atom {
    if (parts.length === 1) return parts[0];
    return this.define(`⊔${sorted(parts).join()}`, (atom) => {
      for (const part of parts) this.rules.imply(part, atom);
      this.rules.revision++;
    });
  }

  /** One atom for every occurrence of the concept, so that stating it is enough to recognise it. */
  private opaque(concept: Concept): Atom {
    // No rule looks into a disjunct or a complement, but an individual in one may be constrained by it.
    return this.define(termKey(concept), () =>
      forEachTerm(concept, ({ kind }) => {
        if (kind === 'NamedIndividual' || kind === 'AnonymousIndividual')
          this.rules.reachesIndividuals = true;
      }),
    );
  }

  private define(key: string, addRules?: (atom: Atom) => void): Atom {
    let atom = this.composed.get(key);
    if (atom === undefined) {
      this.composed.set(key, (atom = this.rules.fresh()));
      addRules?.(atom);
    }
    return atom;
  }

  private roleOf({ role }: { role: Role }): RoleId {
    return this.rules.roles.idOf(role);
  }
}

function valuesNeeded(restriction: DataRestriction): number {
  if (restriction.kind === 'DataAllValuesFrom' || restriction.kind === 'DataMaxCardinality')
    return 0;
  return 'count' in restriction ? restriction.count : 1;
}

function isAnyValue(restriction: Exclude<DataRestriction, { kind: 'DataHasValue' }>): boolean {
  const { range } = restriction;
  return (
    valuesNeeded(restriction) === 1 && range.kind === 'Datatype' && range.iri === ANY_LITERAL.iri
  );
}

export function sorted(atoms: readonly Atom[]): Atom[] {
  return [...new Set(atoms)].sort((left, right) => left - right);
}
