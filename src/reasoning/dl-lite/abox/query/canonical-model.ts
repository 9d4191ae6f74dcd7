import type { Ontology } from '../../../../model/ontology.ts';
import type { FactSet } from '../fact-set.ts';
import { factOf, negated, unarySeed, type Fact, type TermId } from '../facts.ts';
import type { Schema } from '../schema.ts';
import {
  converse,
  domainOf,
  isBinary,
  isNegative,
  NONE,
  roleOf,
  TOP,
  type Seed,
} from '../seeds.ts';
import { factAt } from '../store.ts';

/** A fact of one of the model's sets, or `NONE` where the TBox alone is enough. */
export type Support = number;

/** The successor that `∃R` gives to its parent. Its type depends on `R` alone. */
export interface Anonymous {
  /** Both are `NONE` for the element that every model has, since no domain is empty. */
  readonly parent: Element;
  readonly role: Seed;
  /** The fact from which its chain of ancestors starts. */
  readonly support: Support;
}

export type Element = TermId | Anonymous;

/** Takes an element and the fact that links to it. `true` stops the search. */
export type Visit = (element: Element, support: Support) => boolean;

const SOMEONE: Anonymous = { parent: NONE, role: NONE as Seed, support: NONE };

export function isSame(left: Element, right: Element): boolean {
  if (typeof left === 'number' || typeof right === 'number') return left === right;
  return left.role === right.role && isSame(left.parent, right.parent);
}

/**
 * The model that maps into every model of some consistent facts. It is never built: a named element
 * is read off the stores, and an anonymous one is made when a query asks for it.
 */
export class CanonicalModel {
  private readonly subRoles = new Map<Seed, Seed[]>();
  private knownSamples: Anonymous[] | undefined;

  constructor(
    readonly schema: Schema,
    private readonly sets: readonly FactSet[],
    private readonly ontology: Ontology,
  ) {}

  /** The set that holds a supporting fact, and its id there. */
  locate(support: Support): { set: number; id: number } {
    return { set: support % this.sets.length, id: Math.floor(support / this.sets.length) };
  }

  /** Why the element has the unary seed, or `undefined` if it has not. */
  supportOf(seed: Seed, element: Element): Support | undefined {
    const { schema } = this;
    if (typeof element === 'number') {
      if (schema.vocabulary.isValue(element)) return undefined;
      return schema.isUniversal(seed) ? NONE : this.source(factOf(seed, element));
    }
    return this.hasType(element, seed) ? element.support : undefined;
  }

  /** Why the role links the two, or `undefined` if it does not. */
  supportOfLink(role: Seed, from: Element, to: Element): Support | undefined {
    const { schema } = this;
    if (typeof from === 'number' && typeof to === 'number')
      return this.source(factOf(role, from, to));
    const isChild = (child: Element, parent: Element, link: Seed): child is Anonymous =>
      typeof child !== 'number' &&
      child !== SOMEONE &&
      schema.implies(child.role, link) &&
      isSame(child.parent, parent);
    if (isChild(to, from, role)) return to.support;
    return isChild(from, to, converse(role)) ? from.support : undefined;
  }

  /** Visits the successors, and says whether a visit stopped it. */
  someSuccessor(role: Seed, element: Element, withAnonymous: boolean, visit: Visit): boolean {
    if (typeof element === 'number') {
      if (this.someNamedSuccessor(role, element, visit)) return true;
    } else if (element !== SOMEONE && this.schema.implies(converse(element.role), role)) {
      if (visit(element.parent, element.support)) return true;
    }
    if (!withAnonymous) return false;
    return this.subRolesOf(role).some((subRole) => {
      const support = this.supportOf(domainOf(subRole), element);
      return support !== undefined && visit({ parent: element, role: subRole, support }, support);
    });
  }

  /** At least as many as there are named elements with the unary seed. */
  estimate(seed: Seed): number {
    if (this.schema.isUniversal(seed)) return Infinity;
    let count = 0;
    for (const { store } of this.sets) {
      for (const [stated, facts] of store.census())
        count += facts * this.sidesImplying(stated, seed).length;
    }
    return count;
  }

  /** The names or the values with the unary seed: a scan of the columns. */
  members(seed: Seed): TermId[] {
    const { vocabulary } = this.schema;
    if (this.schema.isUniversal(seed)) return this.individuals();
    const isMember = new Uint8Array(vocabulary.termLimit);
    const members: TermId[] = [];
    for (const { store, includes } of this.sets) {
      const sides: number[][] = [];
      for (const stated of store.census().keys()) sides[stated] = this.sidesImplying(stated, seed);
      for (let id = 0; id < store.idLimit; id++) {
        if (!store.has(id) || sides[store.seed(id)].length === 0 || !includes(id)) continue;
        for (const side of sides[store.seed(id)]) {
          const term = store.termAt(2 * id + side);
          if (isMember[term] === 0) members.push(term);
          isMember[term] = 1;
        }
      }
    }
    return members;
  }

  /** One anonymous element of each type that occurs. */
  samples(): readonly Anonymous[] {
    if (this.knownSamples !== undefined) return this.knownSamples;
    const samples = new Map<Seed, Anonymous>([[SOMEONE.role, SOMEONE]]);
    const sampleBelow = (parent: Element, type: Seed, support: Support): void => {
      for (const role of this.rolesImpliedBy(type))
        if (!samples.has(role)) samples.set(role, { parent, role, support });
    };
    this.sets.forEach(({ store, includes }, set) => {
      const met = new Set<Seed>();
      for (let end = 0; end < 2 * store.idLimit; end++) {
        if (!store.has(factAt(end)) || store.termAt(end) === NONE) continue;
        const seed = store.unarySeedAt(end);
        if (seed === NONE || met.has(seed) || !includes(factAt(end))) continue;
        met.add(seed);
        sampleBelow(store.termAt(end), seed, this.reference(set, factAt(end)));
      }
    });
    for (const sample of samples.values()) sampleBelow(sample, typeOf(sample), sample.support);
    return (this.knownSamples = [...samples.values()]);
  }

  /** Could an anonymous element have all these unary seeds? Judged by the TBox alone. */
  admitsAnonymous(seeds: readonly Seed[]): boolean {
    const { schema } = this;
    const { symbols } = schema.vocabulary;
    const specific = seeds.filter((seed) => !schema.isUniversal(seed));
    if (specific.length === 0) return true;
    return [...schema.hierarchy.below(specific[0])].some(
      (type) => symbols.isExistential(type) && specific.every((seed) => schema.implies(type, seed)),
    );
  }

  private hasType(element: Anonymous, seed: Seed): boolean {
    const { schema } = this;
    if (element !== SOMEONE && schema.vocabulary.symbols.isAttribute(element.role)) return false;
    return schema.isUniversal(seed) || schema.implies(typeOf(element), seed);
  }

  private someNamedSuccessor(role: Seed, term: TermId, visit: Visit): boolean {
    return this.sets.some(({ store, includes }, set) => {
      for (let end = store.firstEnd(term); end !== NONE; end = store.nextEnd(end)) {
        const seed = store.roleSeedAt(end);
        if (seed === NONE || !this.schema.implies(seed, role) || !includes(factAt(end))) continue;
        if (visit(store.termOpposite(end), this.reference(set, factAt(end)))) return true;
      }
      return false;
    });
  }

  /** A fact that entails this one. */
  private source(fact: Fact): Support | undefined {
    for (const [set, facts] of this.sets.entries()) {
      const id = facts.opponentOf(negated(fact));
      if (id !== NONE) return this.reference(set, id);
    }
    return undefined;
  }

  private reference(set: number, id: number): Support {
    return id * this.sets.length + set;
  }

  /** The ends, 0 for the subject and 1 for the object, at which a stated seed implies a unary one. */
  private sidesImplying(stated: Seed, seed: Seed): number[] {
    if (isNegative(stated)) return [];
    const sides = isBinary(stated) ? [0, 1] : [0];
    return sides.filter((side) => this.schema.implies(unarySeed(stated, side === 1), seed));
  }

  private individuals(): TermId[] {
    const { vocabulary } = this.schema;
    const declared = this.ontology.lexicon.entities('NamedIndividual');
    const named = declared.map((individual) => vocabulary.idOf(individual));
    const blank = [...new Array(vocabulary.termLimit).keys()].filter(
      (term) => vocabulary.isAnonymous(term) && this.sets[0].store.firstEnd(term) !== NONE,
    );
    return [...named, ...blank];
  }

  private subRolesOf(role: Seed): Seed[] {
    const subRoles = this.subRoles.get(role) ?? [...this.schema.hierarchy.below(role)];
    this.subRoles.set(role, subRoles);
    return subRoles;
  }

  private rolesImpliedBy(seed: Seed): Seed[] {
    const { hierarchy, vocabulary } = this.schema;
    if (isNegative(seed) || vocabulary.symbols.isValueOfAttribute(seed)) return [];
    return [...hierarchy.above(seed)]
      .filter((each) => vocabulary.symbols.isExistential(each))
      .map(roleOf);
  }
}

function typeOf(element: Anonymous): Seed {
  return element === SOMEONE ? TOP : domainOf(converse(element.role));
}
