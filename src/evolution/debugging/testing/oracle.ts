// A naive reasoner for small Horn TBoxes over the classes A to F and the roles r and s. It chases
// the types of elements as bit sets, and shares no code with the graph.
import type { LogicalAxiom } from '../../../model/axioms.ts';
import type { Concept, Role } from '../../../model/concepts.ts';
import { localName } from '../../../model/vocabulary.ts';

export const CLASSES = ['A', 'B', 'C', 'D', 'E', 'F'];
export const ROLES = ['r', 'r⁻', 's', 's⁻'];

const FALSE = 1 << 30;
const LOOP = 1 << ROLES.length;

interface Rules {
  /** Whatever has all of the first bits has the second. */
  readonly concepts: [number, number][];
  readonly roles: [number, number][];
  /** Whatever has the first bits has a successor by the role, with the last bits. */
  readonly successors: [number, number, number][];
}

function roleIndex(role: Role): number {
  if (role.kind === 'ObjectInverseOf') return roleIndex(role.property) ^ 1;
  return ROLES.indexOf(localName(role.iri));
}

const roleBit = (role: Role): number => 1 << roleIndex(role);
const domains = (edge: number): number => (edge & (LOOP - 1)) << CLASSES.length;
const mirrored = (edge: number): number => ((edge & 5) << 1) | ((edge & 10) >> 1) | (edge & ~15);

function bitsOf(concept: Concept): number {
  if (concept.kind === 'ObjectSomeValuesFrom') return domains(roleBit(concept.role));
  if (concept.kind !== 'Class') throw new Error(`The oracle has no bits for ${concept.kind}`);
  const name = localName(concept.iri);
  if (name === 'Thing') return 0;
  return name === 'Nothing' ? FALSE : 1 << CLASSES.indexOf(name);
}

function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((one, i) =>
    items.flatMap((other, j): [Item, Item][] => (i === j ? [] : [[one, other]])),
  );
}

function compile(axiom: LogicalAxiom): Rules {
  const rules: Rules = { concepts: [], roles: [], successors: [] };
  const implies = (given: number, concept: Concept): void => {
    if (concept.kind === 'ObjectIntersectionOf')
      concept.operands.forEach((each) => implies(given, each));
    else if (concept.kind === 'ObjectComplementOf')
      rules.concepts.push([given | bitsOf(concept.operand), FALSE]);
    else rules.concepts.push([given, bitsOf(concept)]);
    if (concept.kind === 'ObjectSomeValuesFrom')
      rules.successors.push([given, roleBit(concept.role), bitsOf(concept.filler)]);
  };
  const includes = (sub: Concept, sup: Concept): void => {
    for (const each of sub.kind === 'ObjectUnionOf' ? sub.operands : [sub])
      implies(bitsOf(each), sup);
  };
  const links = (given: number, then: number): void => {
    rules.roles.push([given, then], [mirrored(given), mirrored(then)]);
  };
  switch (axiom.kind) {
    case 'SubClassOf':
      includes(axiom.sub, axiom.sup);
      break;
    case 'EquivalentClasses':
      for (const [sub, sup] of pairsOf(axiom.operands)) includes(sub, sup);
      break;
    case 'DisjointClasses':
      for (const [sub, operand] of pairsOf(axiom.operands))
        includes(sub, { kind: 'ObjectComplementOf', operand });
      break;
    case 'ObjectPropertyDomain':
      implies(domains(roleBit(axiom.role)), axiom.concept);
      break;
    case 'ObjectPropertyRange':
      implies(domains(mirrored(roleBit(axiom.role))), axiom.concept);
      break;
    case 'SubObjectPropertyOf':
      links(roleBit(axiom.sub), roleBit(axiom.sup));
      break;
    case 'EquivalentObjectProperties':
      for (const [sub, sup] of pairsOf(axiom.operands)) links(roleBit(sub), roleBit(sup));
      break;
    case 'InverseObjectProperties':
      for (const [sub, sup] of pairsOf(axiom.operands)) links(roleBit(sub), mirrored(roleBit(sup)));
      break;
    case 'DisjointObjectProperties':
      for (const [one, other] of pairsOf(axiom.operands))
        links(roleBit(one) | roleBit(other), FALSE);
      break;
    case 'SymmetricObjectProperty':
      links(roleBit(axiom.role), mirrored(roleBit(axiom.role)));
      break;
    case 'AsymmetricObjectProperty':
      links(roleBit(axiom.role) | mirrored(roleBit(axiom.role)), FALSE);
      break;
    case 'ReflexiveObjectProperty':
      links(LOOP, roleBit(axiom.role));
      break;
    case 'IrreflexiveObjectProperty':
      links(LOOP | roleBit(axiom.role), FALSE);
      break;
    default:
      throw new Error(`The oracle does not know ${axiom.kind}`);
  }
  return rules;
}

const COMPILED = new WeakMap<LogicalAxiom, Rules>();

function closure(bits: number, rules: readonly [number, number][]): number {
  let closed = bits;
  for (let before = -1; before !== closed;) {
    before = closed;
    for (const [given, then] of rules) if ((closed & given) === given) closed |= then;
  }
  return closed;
}

export class Oracle {
  private readonly rules: Rules = { concepts: [], roles: [], successors: [] };
  private readonly loop: number;

  constructor(axioms: readonly LogicalAxiom[]) {
    for (const axiom of axioms) {
      const rules = COMPILED.get(axiom) ?? compile(axiom);
      COMPILED.set(axiom, rules);
      this.rules.concepts.push(...rules.concepts);
      this.rules.roles.push(...rules.roles);
      this.rules.successors.push(...rules.successors);
    }
    this.loop = closure(LOOP, this.rules.roles);
    for (const index of ROLES.keys()) {
      const role = 1 << index;
      this.rules.concepts.push([domains(role), domains(closure(role, this.rules.roles))]);
      this.rules.successors.push([domains(role), role, 0]);
    }
  }

  /** The unsatisfiable classes and roles, by name. */
  get unsatisfiable(): string[] {
    const classes = CLASSES.filter((_, i) => !this.allows(1 << i));
    return [...classes, ...ROLES.filter((_, i) => i % 2 === 0 && !this.allows(domains(1 << i)))];
  }

  /** Are `sub ⊑ sup` and its kin entailed, for a basic or negated basic right side, or between roles? */
  entails(axiom: LogicalAxiom): boolean {
    const { concepts, roles } = compile(axiom);
    const follows = (given: number, then: number): boolean =>
      !this.allows(given) || (this.typeOf(given) & then) === then;
    return (
      concepts.every(([given, then]) => follows(given, then)) &&
      roles.every(([given, then]) => {
        const edge = closure(given & LOOP ? given | mirrored(given) : given, this.rules.roles);
        if ((edge & then) === then || edge & FALSE) return true;
        return !this.allows(domains(edge)) || !this.allows(domains(mirrored(edge)));
      })
    );
  }

  private typeOf(bits: number): number {
    return closure(bits | domains(this.loop) | (this.loop & FALSE), this.rules.concepts);
  }

  private allows(bits: number): boolean {
    const types = new Set([this.typeOf(bits)]);
    for (const type of types) {
      if (type & FALSE) return false;
      for (const [given, role, filler] of this.rules.successors) {
        if ((type & given) !== given) continue;
        const edge = closure(role, this.rules.roles);
        types.add(this.typeOf(filler | domains(mirrored(edge)) | (edge & FALSE)));
      }
    }
    return true;
  }
}

export function isIncoherent(axioms: readonly LogicalAxiom[]): boolean {
  return new Oracle(axioms).unsatisfiable.length > 0;
}

/** Every minimal subset with a property that supersets keep, by trying each subset that can have it. */
export function minimalSubsets<Item>(
  items: readonly Item[],
  holds: (subset: Item[]) => boolean,
): Item[][] {
  const subsetOf = (mask: number): Item[] => items.filter((_, i) => mask & (1 << i));
  const verdicts = new Map<number, boolean>();
  const minimal: Item[][] = [];
  const visit = (mask: number): boolean => {
    let verdict = verdicts.get(mask);
    if (verdict !== undefined) return verdict;
    verdicts.set(mask, (verdict = holds(subsetOf(mask))));
    if (!verdict) return false;
    const smaller = [...items.keys()].filter((i) => mask & (1 << i) && visit(mask ^ (1 << i)));
    if (smaller.length === 0) minimal.push(subsetOf(mask));
    return true;
  };
  visit(2 ** items.length - 1);
  return minimal;
}
