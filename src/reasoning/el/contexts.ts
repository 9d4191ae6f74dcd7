import type { PathState } from './automata.ts';
import type { RoleId, RoleSet } from './roles.ts';
import type { Atom, Propagation } from './rules.ts';

/** Most contexts have nothing in most of their lists. */
const NOTHING: readonly never[] = [];

/** A node of the canonical model. It stands for every element that has the atoms it began with. */
export class Context {
  /** To elements that the axioms call for. */
  links: Link[] = [];
  /** To individuals. They are never merged, and nothing is pushed along them. */
  namedLinks: Link[] | undefined = undefined;
  /** Includes links that have since moved on to a more specific context. */
  readonly incoming: Link[] = [];
  readonly propagations: Propagation[] = [];
  /** The distinct states of its propagations. */
  states: readonly PathState[] = NOTHING;
  /** The atoms of its label that bound a role, restrict data, or need what no rule derives. */
  readonly duties: Atom[] = [];
  /** The roles under a `≤1 r` of its label. */
  functional: readonly RoleId[] = NOTHING;
  unsatisfiable = false;
  /** Its links must be looked at again. */
  due = false;
  /** Its links or bounds have changed in a way that may concern a predecessor. */
  reshaped = false;
  /** The canonical model below it may break an axiom, so more may follow than its label says. */
  open = false;

  constructor(
    readonly id: number,
    /** The nominal, if this is an individual's own context. */
    readonly individual: Atom | undefined,
  ) {}

  /** Do two edges from here share a functional role, and so end in one element? */
  merges(first: RoleSet, second: RoleSet): boolean {
    for (const role of first.functional) if (second.members.has(role)) return true;
    for (const role of this.functional)
      if (first.members.has(role) && second.members.has(role)) return true;
    return false;
  }

  mayMerge(edge: RoleSet): boolean {
    return edge.functional.length > 0 || (this.functional.length > 0 && this.merges(edge, edge));
  }
}

/** `count` edges from `source`, each to an element like `target`. */
export class Link {
  target: Context | undefined = undefined;
  /** The context of the fillers alone. */
  base: Context | undefined = undefined;
  /** How many of the source's propagations the target is known to satisfy; -1 after a change. */
  pushed = -1;

  constructor(
    readonly source: Context,
    public roles: RoleSet,
    public fillers: readonly Atom[],
    public count: number,
    readonly asserted: boolean,
  ) {}
}
