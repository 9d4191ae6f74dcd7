import { inverse, propertyOf, type Concept, type Role } from '../concepts.ts';
import { NOTHING, THING, TOP_ROLE, type Class, type Individual } from '../entities.ts';
import { termKey } from '../identity.ts';

type Shape =
  | { readonly kind: 'top' }
  | { readonly kind: 'name'; readonly name: Class }
  | { readonly kind: 'nominal'; readonly individual: Individual }
  | { readonly kind: 'self'; readonly role: Role }
  /** A restriction on an attribute, which nothing pins. */
  | { readonly kind: 'data'; readonly concept: Concept }
  | { readonly kind: 'not'; readonly operand: Shared }
  | { readonly kind: 'and'; readonly operands: readonly Shared[] }
  | {
      readonly kind: 'atLeast';
      readonly count: number;
      readonly role: Role;
      readonly filler: Shared;
    }
  /** Its operand is never Boolean: `@` is pushed inwards. */
  | { readonly kind: 'at'; readonly individual: Individual; readonly operand: Shared };

/**
 * A concept in few constructors, made once by its `Algebra`: two are equal just when they are the
 * same object. A `global` one holds of everything or of nothing, and so stands for a formula.
 */
export type Shared = Shape & { readonly id: number; readonly global: boolean };

export function keyOf(individual: Individual): string {
  return individual.kind === 'NamedIndividual' ? individual.iri : `_:${individual.id}`;
}

function roleKey(role: Role): string {
  return role.kind === 'ObjectProperty' ? role.iri : `-${role.property.iri}`;
}

export function childrenOf(node: Shared): readonly Shared[] {
  if (node.kind === 'and') return node.operands;
  if (node.kind === 'atLeast') return [node.filler];
  return 'operand' in node ? [node.operand] : [];
}

export function isBoolean({ kind }: Shared): boolean {
  return kind === 'and' || kind === 'not';
}

/** None for `⊤`. */
export function conjunctsOf(node: Shared): readonly Shared[] {
  if (node.kind === 'top') return [];
  return node.kind === 'and' ? node.operands : [node];
}

/** Builds concepts as a graph without repeats, and folds what is constant as it goes. */
export class Algebra {
  private readonly known = new Map<string, Shared>();
  private readonly complements = new Map<Shared, Shared>();
  private readonly placed = new Map<string, Shared>();

  readonly top = this.intern('⊤', { kind: 'top' }, true);
  readonly bottom = this.not(this.top);

  constructor(readonly uniqueNames: boolean) {}

  /** How many nodes have been made. */
  get size(): number {
    return this.known.size;
  }

  constant(value: boolean): Shared {
    return value ? this.top : this.bottom;
  }

  name(name: Class): Shared {
    if (name.iri === THING.iri || name.iri === NOTHING.iri)
      return this.constant(name.iri === THING.iri);
    return this.intern(`n${name.iri}`, { kind: 'name', name });
  }

  nominal(individual: Individual): Shared {
    return this.intern(`o${keyOf(individual)}`, { kind: 'nominal', individual });
  }

  self(role: Role): Shared {
    return this.intern(`s${propertyOf(role).iri}`, { kind: 'self', role: propertyOf(role) });
  }

  data(concept: Concept): Shared {
    return this.intern(`d${termKey(concept)}`, { kind: 'data', concept });
  }

  not(operand: Shared): Shared {
    if (operand.kind === 'not') return operand.operand;
    let complement = this.complements.get(operand);
    if (complement === undefined) {
      complement = this.intern(`¬${operand.id}`, { kind: 'not', operand }, operand.global);
      this.complements.set(operand, complement);
    }
    return complement;
  }

  and(parts: readonly Shared[]): Shared {
    const members = new Set(parts.flatMap((part) => (part.kind === 'and' ? part.operands : part)));
    members.delete(this.top);
    const here = [...members].find((member) => member.kind === 'nominal');
    for (const member of members) {
      const positive = member.kind === 'not' ? member.operand : member;
      if (positive === this.top || (positive !== member && members.has(positive)))
        return this.bottom;
      if (
        here === undefined ||
        positive.kind !== 'nominal' ||
        !this.areDistinct(here.individual, positive.individual)
      )
        continue;
      if (positive === member) return this.bottom;
      members.delete(member);
    }
    const operands = [...members].sort((left, right) => left.id - right.id);
    if (operands.length < 2) return operands.at(0) ?? this.top;
    const global = operands.every((operand) => operand.global);
    return this.intern(
      `⊓${operands.map(({ id }) => id).join()}`,
      { kind: 'and', operands },
      global,
    );
  }

  or(parts: readonly Shared[]): Shared {
    return this.not(this.and(parts.map((part) => this.not(part))));
  }

  implies(premise: Shared, conclusion: Shared): Shared {
    return this.or([this.not(premise), conclusion]);
  }

  iff(left: Shared, right: Shared): Shared {
    return this.choice(left, right, this.not(right));
  }

  /** `then` where the condition holds, and `otherwise` elsewhere. */
  choice(condition: Shared, then: Shared, otherwise: Shared): Shared {
    if (then === otherwise) return then;
    if (then === this.top) return this.or([condition, otherwise]);
    if (otherwise === this.top) return this.implies(condition, then);
    return this.or([this.and([condition, then]), this.and([this.not(condition), otherwise])]);
  }

  atLeast(count: number, role: Role, filler: Shared): Shared {
    if (count <= 0) return this.top;
    if (filler === this.bottom || (count > 1 && filler.kind === 'nominal')) return this.bottom;
    const global = propertyOf(role).iri === TOP_ROLE.iri;
    if (global && count === 1 && filler.global) return filler;
    return this.intern(
      `≥${count} ${filler.id} ${roleKey(role)}`,
      { kind: 'atLeast', count, role, filler },
      global,
    );
  }

  /** Holds if every element is in the concept. */
  everywhere(concept: Shared): Shared {
    return this.not(this.atLeast(1, TOP_ROLE, this.not(concept)));
  }

  /** `@a C`, the assertion `C(a)`. */
  at(individual: Individual, operand: Shared): Shared {
    if (operand.global) return operand;
    const key = `@${operand.id} ${keyOf(individual)}`;
    let result = this.placed.get(key);
    if (result === undefined) {
      result =
        this.simplifiedAt(individual, operand) ??
        this.intern(key, { kind: 'at', individual, operand }, true);
      this.placed.set(key, result);
    }
    return result;
  }

  /** `r(a, b)` */
  edge(role: Role, subject: Individual, object: Individual): Shared {
    return this.at(subject, this.atLeast(1, role, this.nominal(object)));
  }

  /** `a = b` */
  same(left: Individual, right: Individual): Shared {
    return this.at(left, this.nominal(right));
  }

  /** Are the two sure to be different elements? */
  areDistinct(left: Individual, right: Individual): boolean {
    return (
      this.uniqueNames &&
      left.kind === 'NamedIndividual' &&
      right.kind === 'NamedIndividual' &&
      left.iri !== right.iri
    );
  }

  private simplifiedAt(individual: Individual, operand: Shared): Shared | undefined {
    switch (operand.kind) {
      case 'not':
        return this.not(this.at(individual, operand.operand));
      case 'and':
        return this.and(operand.operands.map((each) => this.at(individual, each)));
      case 'self':
        return this.edge(operand.role, individual, individual);
      case 'nominal': {
        const [here, there] = [keyOf(individual), keyOf(operand.individual)];
        if (here === there || this.areDistinct(individual, operand.individual))
          return this.constant(here === there);
        return here > there ? this.same(operand.individual, individual) : undefined;
      }
      case 'atLeast': {
        const { role, filler } = operand;
        const isTurned = role.kind === 'ObjectInverseOf' && filler.kind === 'nominal';
        return isTurned ? this.edge(inverse(role), filler.individual, individual) : undefined;
      }
      default:
        return undefined;
    }
  }

  private intern(key: string, shape: Shape, global = false): Shared {
    let node = this.known.get(key);
    if (node === undefined) {
      node = { ...shape, id: this.known.size, global };
      this.known.set(key, node);
    }
    return node;
  }
}
