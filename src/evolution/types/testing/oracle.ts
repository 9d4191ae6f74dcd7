// Reasoning by listing every type. It shares nothing with the graph algorithms that it checks.
import { isAssertion, subClassOf, type LogicalAxiom } from '../../../model/axioms.ts';
import {
  inverse,
  isNothing,
  isThing,
  not,
  propertyOf,
  some,
  type Concept,
  type Role,
} from '../../../model/concepts.ts';
import { entity, THING, type Individual } from '../../../model/entities.ts';
import { termKey } from '../../../model/identity.ts';
import { PLAIN } from '../../../model/vocabulary.ts';

/** A set of basic concepts, or of basic roles, with one bit for each. */
export type Mask = number;
/** A set of masks, with one bit for each. */
type Masks = bigint;

function masksWhere(size: number, test: (mask: Mask) => boolean): Masks {
  let masks = 0n;
  for (let mask = 0; mask < 1 << size; mask++) if (test(mask)) masks |= 1n << BigInt(mask);
  return masks;
}

function membersOf(masks: Masks): Mask[] {
  return [...masks.toString(2)].reverse().flatMap((digit, mask) => (digit === '1' ? [mask] : []));
}

export const includes = (whole: Mask, part: Mask): boolean => (whole & part) === part;

/** A signature, with all its types and edges. Basic concept i is `∃roles[i]`; the names follow. */
export class Universe {
  readonly roles: readonly Role[];
  readonly concepts: readonly Concept[];
  /** Every axiom of the logic that is no tautology and empties nothing. */
  readonly axioms: readonly LogicalAxiom[];
  readonly allTypes: Masks;
  readonly allEdges: Masks;
  private readonly indexes = new Map<string, number>();
  private readonly typesWithBit: Masks[];
  private readonly edgesWithBit: Masks[];

  constructor(classNames: string, roleNames: string) {
    const properties = [...roleNames].map((name) => entity('ObjectProperty', PLAIN + name));
    this.roles = properties.flatMap((property) => [property, inverse(property)]);
    this.concepts = [
      ...this.roles.map((role) => some(role)),
      ...[...classNames].map((name) => entity('Class', PLAIN + name)),
    ];
    this.concepts.forEach((concept, i) => this.indexes.set(termKey(concept), i));
    const withBit = (size: number): Masks[] =>
      Array.from({ length: size }, (_, i) => masksWhere(size, (mask) => includes(mask, 1 << i)));
    this.typesWithBit = withBit(this.concepts.length);
    this.edgesWithBit = withBit(this.roles.length);
    this.allTypes = masksWhere(this.concepts.length, () => true);
    this.allEdges = masksWhere(this.roles.length, () => true);
    this.axioms = [...this.conceptAxioms(), ...this.roleAxioms()];
  }

  private *conceptAxioms(): Iterable<LogicalAxiom> {
    for (const [i, sub] of this.concepts.entries()) {
      yield subClassOf(THING, sub);
      for (const [j, sup] of this.concepts.entries()) {
        if (i !== j) yield subClassOf(sub, sup);
        if (i < j) yield subClassOf(sub, not(sup));
      }
    }
  }

  private *roleAxioms(): Iterable<LogicalAxiom> {
    for (const [i, sub] of this.roles.entries()) {
      for (const [j, sup] of this.roles.entries()) {
        if (i % 2 === 1 || i === j) continue;
        yield { kind: 'SubObjectPropertyOf', sub, sup };
        if (i < j) yield { kind: 'DisjointObjectProperties', operands: [sub, sup] };
      }
    }
  }

  bitOf(concept: Concept): Mask {
    return 1 << this.indexes.get(termKey(concept))!;
  }

  typesIncluding(mask: Mask): Masks {
    const all = this.typesWithBit.filter((_, i) => includes(mask, 1 << i));
    return all.reduce((left, right) => left & right, this.allTypes);
  }

  mirror(edge: Mask): Mask {
    return ((edge & 0x5555) << 1) | ((edge & 0xaaaa) >> 1);
  }

  extension(concept: Concept): Masks {
    if (isThing(concept)) return this.allTypes;
    if (isNothing(concept)) return 0n;
    if (concept.kind === 'ObjectComplementOf')
      return this.allTypes & ~this.extension(concept.operand);
    if (concept.kind !== 'ObjectIntersectionOf')
      return this.typesWithBit[this.indexes.get(termKey(concept))!];
    return concept.operands.reduce((all, each) => all & this.extension(each), this.allTypes);
  }

  private readonly violations = new WeakMap<LogicalAxiom, { types: Masks; edges: Masks }>();

  /** The types and the edges that break a TBox axiom. */
  violators(axiom: LogicalAxiom): { types: Masks; edges: Masks } {
    let found = this.violations.get(axiom);
    if (found === undefined) {
      const edgesWith = (role: Role): Masks => this.edgesWithBit[Math.log2(this.bitOf(some(role)))];
      const edges =
        brokenEdges(axiom, edgesWith) | brokenEdges(axiom, (role) => edgesWith(inverse(role)));
      found = { types: brokenTypes(axiom, (concept) => this.extension(concept)), edges };
      this.violations.set(axiom, found);
    }
    return found;
  }
}

function overlap(sets: readonly Masks[]): Masks {
  return sets.reduce(
    (all, left, i) => sets.slice(0, i).reduce((more, right) => more | (left & right), all),
    0n,
  );
}

function difference(sets: readonly Masks[]): Masks {
  return sets.reduce((all, each) => all | (each ^ sets[0]), 0n);
}

function brokenTypes(axiom: LogicalAxiom, extension: (concept: Concept) => Masks): Masks {
  switch (axiom.kind) {
    case 'SubClassOf':
      return extension(axiom.sub) & ~extension(axiom.sup);
    case 'ObjectPropertyDomain':
      return extension(some(axiom.role)) & ~extension(axiom.concept);
    case 'ObjectPropertyRange':
      return extension(some(inverse(axiom.role))) & ~extension(axiom.concept);
    case 'EquivalentClasses':
      return difference(axiom.operands.map(extension));
    case 'DisjointClasses':
      return overlap(axiom.operands.map(extension));
    default:
      return 0n;
  }
}

function brokenEdges(axiom: LogicalAxiom, extension: (role: Role) => Masks): Masks {
  switch (axiom.kind) {
    case 'SubObjectPropertyOf':
      return extension(axiom.sub) & ~extension(axiom.sup);
    case 'EquivalentObjectProperties':
      return difference(axiom.operands.map(extension));
    case 'InverseObjectProperties':
      return extension(axiom.operands[0]) ^ extension(inverse(axiom.operands[1]));
    case 'DisjointObjectProperties':
      return overlap(axiom.operands.map(extension));
    case 'SymmetricObjectProperty':
      return extension(axiom.role) & ~extension(inverse(axiom.role));
    case 'AsymmetricObjectProperty':
      return extension(axiom.role) & extension(inverse(axiom.role));
    default:
      return 0n;
  }
}

const nameOf = (individual: Individual): string => termKey(individual);

/** The type models of a knowledge base. */
export class TypeOracle {
  private types: Masks;
  private edges: Mask[];
  private readonly edgeSet: Masks;
  private readonly told = new Map<string, Masks>();
  private readonly links = new Map<string, Mask>();
  readonly consistent: boolean;

  constructor(
    private readonly universe: Universe,
    axioms: readonly LogicalAxiom[],
  ) {
    const tbox = axioms.filter((axiom) => !isAssertion(axiom));
    const broken = tbox.map((axiom) => universe.violators(axiom));
    this.types = broken.reduce((all, { types }) => all & ~types, universe.allTypes);
    this.edges = membersOf(broken.reduce((all, { edges }) => all & ~edges, universe.allEdges));
    while (this.dropUnserved());
    this.edgeSet = this.edges.reduce((all, edge) => all | (1n << BigInt(edge)), 0n);
    this.consistent = this.readData(axioms) && this.types !== 0n;
  }

  private dropUnserved(): boolean {
    const { universe, types, edges } = this;
    const hasEnd = (edge: Mask): boolean => (types & universe.typesIncluding(edge)) !== 0n;
    this.edges = edges.filter((edge) => hasEnd(edge) && hasEnd(universe.mirror(edge)));
    universe.roles.forEach((_, i) => {
      const serving = this.edges.filter((edge) => includes(edge, 1 << i));
      const served = serving.reduce((all, edge) => all | universe.typesIncluding(edge), 0n);
      this.types &= ~universe.typesIncluding(1 << i) | served;
    });
    return this.types !== types || this.edges.length !== edges.length;
  }

  private readData(axioms: readonly LogicalAxiom[]): boolean {
    const narrow = (name: string, types: Masks): void =>
      void this.told.set(name, (this.told.get(name) ?? this.types) & types);
    const link = (from: Individual, role: Role, to: Individual): void => {
      const pair = `${nameOf(from)} ${nameOf(to)}`;
      this.links.set(pair, (this.links.get(pair) ?? 0) | this.universe.bitOf(some(role)));
    };
    for (const axiom of axioms) {
      if (axiom.kind === 'ClassAssertion')
        narrow(nameOf(axiom.individual), this.universe.extension(axiom.concept));
      if (axiom.kind !== 'ObjectPropertyAssertion') continue;
      link(axiom.subject, axiom.role, axiom.object);
      link(axiom.object, inverse(axiom.role), axiom.subject);
    }
    for (const [pair, told] of this.links) {
      const possible = this.edges.filter((edge) => includes(edge, told));
      if (possible.length === 0) return false;
      const certain = possible.reduce((left, right) => left & right);
      this.links.set(pair, certain);
      narrow(pair.split(' ')[0], this.universe.typesIncluding(certain));
    }
    return [...this.told.values()].every((types) => types !== 0n);
  }

  get models(): Mask[] {
    return membersOf(this.types);
  }

  get coherent(): boolean {
    const { universe } = this;
    return universe.concepts.every((concept) => (this.types & universe.extension(concept)) !== 0n);
  }

  /** Of an assertion, only if the knowledge base is consistent. */
  entails(axiom: LogicalAxiom): boolean {
    if (axiom.kind === 'ClassAssertion') {
      const possible = this.told.get(nameOf(axiom.individual)) ?? this.types;
      return (possible & ~this.universe.extension(axiom.concept)) === 0n;
    }
    if (axiom.kind === 'ObjectPropertyAssertion') {
      const edge = this.links.get(`${nameOf(axiom.subject)} ${nameOf(axiom.object)}`) ?? 0;
      return includes(edge, this.universe.bitOf(some(axiom.role)));
    }
    const { types, edges } = this.universe.violators(axiom);
    return (types & this.types) === 0n && (edges & this.edgeSet) === 0n;
  }
}

/** The maximal told types, and a type of its own for each basic concept in none. */
export function seedsOf(universe: Universe, data: readonly LogicalAxiom[]): Mask[] {
  const told = new Map<string, Mask>();
  const tell = (individual: Individual, concept: Concept): void =>
    void told.set(
      nameOf(individual),
      (told.get(nameOf(individual)) ?? 0) | universe.bitOf(concept),
    );
  for (const axiom of data) {
    if (axiom.kind === 'ClassAssertion') tell(axiom.individual, axiom.concept);
    if (axiom.kind !== 'ObjectPropertyAssertion') continue;
    tell(axiom.subject, some(propertyOf(axiom.role)));
    tell(axiom.object, some(inverse(propertyOf(axiom.role))));
  }
  const all = [...new Set([...told.values(), ...universe.concepts.map((_, i) => 1 << i)])];
  return all.filter((seed) => !all.some((other) => other !== seed && includes(other, seed)));
}

/** The supersets of each seed at a ⊆-minimal symmetric difference from a model, pair by pair. */
export function nearestTypes(universe: Universe, models: readonly Mask[], seeds: Mask[]): Mask[] {
  return seeds.flatMap((seed) => {
    const supersets = membersOf(universe.typesIncluding(seed));
    const differences = new Set<Mask>();
    for (const type of supersets) for (const model of models) differences.add(type ^ model);
    const all = [...differences];
    const least = all.filter((each) => !all.some((less) => less !== each && includes(each, less)));
    return supersets.filter((type) => least.some((each) => models.includes(type ^ each)));
  });
}
