import type { Concept } from '../../model/concepts.ts';
import type { Class } from '../../model/entities.ts';
import { RoleAutomata, type PathState } from './automata.ts';
import type { RoleBox, RoleId, RoleSet } from './roles.ts';

/** A concept name, or a name made up for a part of an axiom. */
export type Atom = number & { readonly brand: 'Atom' };

export const TOP = 0 as Atom;
export const BOTTOM = 1 as Atom;
/** Holds wherever an axiom applies that the rules do not capture. */
export const OPEN = 2 as Atom;

/** In place of an axiom's position, for a rule that only defines a made-up name. */
export const DEFINITION = -1;

/** `≥count role.C`. */
export interface Successor {
  readonly role: RoleId;
  /** One atom, in a list for links to share. */
  readonly fillers: readonly [Atom];
  readonly count: number;
  /** A role assertion, which the individual at the other end has too. */
  readonly asserted: boolean;
}

/** `≤count role.C`, where every instance of C has `filler`. */
export interface Bound {
  readonly role: RoleId;
  readonly count: number;
  readonly filler: Atom;
  /** `≤1 role.⊤`, the only bound under which neighbours are merged. */
  readonly functional: boolean;
}

/** From a node with `trigger`, the end of every path that `state` accepts has `conclusion`. */
export interface Propagation {
  readonly trigger: Atom;
  readonly state: PathState;
  readonly conclusion: Atom;
  /** The edge that it last crossed, and what that gave. */
  lastEdge: RoleSet | undefined;
  lastResult: Atom;
}

/** Any two of its members give `conclusion`. The first one that is met leaves `marker`. */
export interface Exclusion {
  readonly marker: Atom;
  readonly conclusion: Atom;
  readonly axiom: number;
}

export type DataRestriction = Extract<Concept, { kind: `Data${string}` }>;

/** What follows from one atom. */
export class Consequences {
  /** Pairs of an implied atom and the position of the axiom that says so. */
  readonly implied: number[] = [];
  /** For each other atom, the conjunction of the two. */
  conjunctions: Map<Atom, Atom> | undefined = undefined;
  exclusions: Exclusion[] | undefined = undefined;
  propagations: Propagation[] | undefined = undefined;
  successor: Successor | undefined = undefined;
  bound: Bound | undefined = undefined;
  /** No rule enforces this; a node that has the atom and none of these is left open. */
  needsOneOf: readonly Atom[] | undefined = undefined;
  /** Those of `needsOneOf` that make the axiom hold if they are simply added. */
  guesses: readonly Atom[] | undefined = undefined;
  data: DataRestriction | undefined = undefined;
  nominal = false;
  named: Class | undefined = undefined;
}

/** An ontology in normal form, indexed by premise. */
export class Rules {
  readonly atoms = [new Consequences(), new Consequences(), new Consequences()];
  readonly nominals: Atom[] = [];
  /** A named individual with one of these may be merged with another by a key. */
  readonly keyed: Atom[] = [];
  /** Can an axiom, other than a role assertion, lead from some node to an individual? */
  reachesIndividuals = false;
  /** Grows when an atom gains a rule, which puts earlier saturations out of date. */
  revision = 0;

  private readonly automata: RoleAutomata;
  private readonly underway = new Map<PathState, Map<Atom, Atom>>();
  private readonly openedAtoms = new Map<Atom, Atom>();
  private readonly fromTop = new Map<RoleSet, Atom[]>();

  constructor(readonly roles: RoleBox) {
    this.automata = new RoleAutomata(roles);
    this.atoms[OPEN].needsOneOf = [];
  }

  fresh(): Atom {
    return (this.atoms.push(new Consequences()) - 1) as Atom;
  }

  imply(premise: Atom, conclusion: Atom, axiom = DEFINITION): void {
    if (premise !== conclusion) this.atoms[premise].implied.push(conclusion, axiom);
  }

  conjunction(left: Atom, right: Atom): Atom {
    if (left === TOP || left === right) return right;
    if (right === TOP) return left;
    let both = this.atoms[left].conjunctions?.get(right);
    if (both === undefined) {
      both = this.fresh();
      (this.atoms[left].conjunctions ??= new Map()).set(right, both);
      (this.atoms[right].conjunctions ??= new Map()).set(left, both);
      this.revision++;
    }
    return both;
  }

  exclude(members: readonly Atom[], conclusion: Atom, axiom: number): void {
    if (members.length === 2) {
      this.imply(this.conjunction(members[0], members[1]), conclusion, axiom);
      return;
    }
    const exclusion = { marker: this.fresh(), conclusion, axiom };
    for (const member of members) (this.atoms[member].exclusions ??= []).push(exclusion);
  }

  /** `trigger ⊑ ∀role.conclusion`. */
  propagate(trigger: Atom, role: RoleId, conclusion: Atom): void {
    this.follow(trigger, this.automata.start(role), conclusion);
    if (trigger === TOP) this.fromTop.clear();
  }

  /** What a propagation gives the other end of an edge; `TOP` if nothing. */
  across(propagation: Propagation, edge: RoleSet): Atom {
    if (propagation.lastEdge === edge) return propagation.lastResult;
    const { trigger, state, conclusion } = propagation;
    const next = this.automata.step(state, edge);
    if (next === null) return TOP;
    const rest = trigger === TOP ? this.automata.beyond(next, state) : next;
    const atom = this.atomUnderway(rest, conclusion);
    propagation.lastEdge = edge;
    return (propagation.lastResult = state.exact && next.exact ? atom : this.opened(atom));
  }

  /** Can a path in one of these states go on along the edge? */
  mayCross(states: readonly PathState[], edge: RoleSet): boolean {
    for (const state of states) if (this.automata.step(state, edge) !== null) return true;
    return false;
  }

  /** What any edge with these roles gives its end: ranges, and on the inverse edge domains. */
  acrossAny(edge: RoleSet): readonly Atom[] {
    let atoms = this.fromTop.get(edge);
    if (atoms === undefined) {
      const all = (this.atoms[TOP].propagations ?? []).map((each) => this.across(each, edge));
      atoms = [...new Set(all)].filter((atom) => atom !== TOP);
      this.fromTop.set(edge, atoms);
    }
    return atoms;
  }

  private follow(trigger: Atom, state: PathState, conclusion: Atom): void {
    if (state.accepting) this.imply(trigger, conclusion);
    const propagation = { trigger, state, conclusion, lastEdge: undefined, lastResult: TOP };
    (this.atoms[trigger].propagations ??= []).push(propagation);
  }

  /** The atom of a node that is part of the way along a path. */
  private atomUnderway(state: PathState, conclusion: Atom): Atom {
    if (state.places.length === 0) return state.accepting ? conclusion : TOP;
    let byConclusion = this.underway.get(state);
    if (byConclusion === undefined) this.underway.set(state, (byConclusion = new Map()));
    let atom = byConclusion.get(conclusion);
    if (atom === undefined) {
      byConclusion.set(conclusion, (atom = this.fresh()));
      this.follow(atom, state, conclusion);
    }
    return atom;
  }

  /** `atom ⊓ OPEN`. */
  private opened(atom: Atom): Atom {
    let both = this.openedAtoms.get(atom);
    if (both === undefined) {
      this.openedAtoms.set(atom, (both = this.fresh()));
      this.imply(both, atom);
      this.imply(both, OPEN);
    }
    return both;
  }
}
