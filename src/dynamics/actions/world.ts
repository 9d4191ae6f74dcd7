import { propertyOf, type Role } from '../../model/concepts.ts';
import { TOP_ROLE, type Individual } from '../../model/entities.ts';
import { keyOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';
import type { Fact } from '../../model/pin/facts.ts';
import { share } from '../../model/pin/sharing.ts';
import type { Terminology } from '../../model/pin/terminology.ts';

export type Name = Fact['name'];

/** A membership: the element `x` of a concept, or `x * size + y` for the pair `(x, y)` of a role. */
export type Atom = number;

export interface Extension {
  readonly name: Name;
  readonly atoms: ReadonlySet<Atom>;
}

/** What the states of a run have in common. */
export interface Frame {
  readonly algebra: Algebra;
  readonly definitions: Terminology['definitions'];
  /** The names of each element. */
  readonly names: readonly (readonly Individual[])[];
  readonly places: ReadonlyMap<string, number>;
  /** The concept name that stands for a restriction on an attribute. */
  readonly proxyOf: (data: Shared) => Name | undefined;
}

const NOTHING: ReadonlySet<Atom> = new Set();

export function nameKey({ kind, iri }: Name): string {
  return `${kind} ${iri}`;
}

/** A finite interpretation. Defined names follow their definitions. */
export class World {
  readonly size: number;

  private readonly truths = new Map<Shared, Map<number, boolean>>();
  private readonly adjacency = new Map<string, Map<number, number[]>>();

  constructor(
    readonly frame: Frame,
    readonly extensions: ReadonlyMap<string, Extension>,
  ) {
    this.size = frame.names.length;
  }

  get elements(): number[] {
    return [...this.frame.names.keys()];
  }

  /** The same, but for these names. */
  with(changed: readonly Extension[]): World {
    const entries = changed.map((each) => [nameKey(each.name), each] as const);
    return new World(this.frame, new Map([...this.extensions, ...entries]));
  }

  atomsOf(name: Name): ReadonlySet<Atom> {
    return this.extensions.get(nameKey(name))?.atoms ?? NOTHING;
  }

  placeOf(individual: Individual): number {
    const place = this.frame.places.get(keyOf(individual));
    if (place === undefined) throw new Error(`The model has no element for ${keyOf(individual)}`);
    return place;
  }

  atomOf(fact: Fact): Atom {
    const subject = this.placeOf(fact.subject);
    return fact.kind === 'edge'
      ? this.pair(fact.name, subject, this.placeOf(fact.object))
      : subject;
  }

  pair(role: Role, from: number, to: number): Atom {
    return role.kind === 'ObjectProperty' ? from * this.size + to : to * this.size + from;
  }

  /** The element or the two elements of a membership. */
  endsOf(name: Name, atom: Atom): number[] {
    return name.kind === 'Class' ? [atom] : [Math.floor(atom / this.size), atom % this.size];
  }

  successors(role: Role, element: number): readonly number[] {
    const property = propertyOf(role);
    if (property.iri === TOP_ROLE.iri) return this.elements;
    const key = `${role.kind} ${property.iri}`;
    let lists = this.adjacency.get(key);
    if (lists === undefined) {
      lists = new Map();
      for (const atom of this.atomsOf(property)) {
        const ends = this.endsOf(property, atom);
        const [from, to] = role === property ? ends : ends.reverse();
        if (lists.get(from)?.push(to) === undefined) lists.set(from, [to]);
      }
      this.adjacency.set(key, lists);
    }
    return lists.get(element) ?? [];
  }

  /** The body of a defined name. */
  unfolded(node: Shared): Shared | undefined {
    const definition = node.kind === 'name' ? this.frame.definitions.get(node.name.iri) : undefined;
    return definition && share(this.frame.algebra, definition.body);
  }

  holds(formula: Shared): boolean {
    return this.has(formula, 0);
  }

  has(node: Shared, element: number): boolean {
    const known = this.truths.get(node) ?? new Map<number, boolean>();
    this.truths.set(node, known);
    const place = node.global ? 0 : element;
    const truth = known.get(place) ?? this.evaluate(node, place);
    known.set(place, truth);
    return truth;
  }

  private evaluate(node: Shared, x: number): boolean {
    switch (node.kind) {
      case 'top':
        return true;
      case 'name': {
        const body = this.unfolded(node);
        return body === undefined ? this.atomsOf(node.name).has(x) : this.has(body, x);
      }
      case 'data': {
        const proxy = this.frame.proxyOf(node);
        return proxy !== undefined && this.atomsOf(proxy).has(x);
      }
      case 'nominal':
        return this.placeOf(node.individual) === x;
      case 'self':
        return this.successors(node.role, x).includes(x);
      case 'not':
        return !this.has(node.operand, x);
      case 'and':
        return node.operands.every((operand) => this.has(operand, x));
      case 'at':
        return this.has(node.operand, this.placeOf(node.individual));
      case 'atLeast':
        return (
          this.successors(node.role, x).filter((y) => this.has(node.filler, y)).length >= node.count
        );
    }
  }
}
