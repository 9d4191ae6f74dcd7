import type { Chain, RoleBox, RoleId, RoleSet } from './roles.ts';

interface Move {
  readonly role: RoleId;
  readonly to: Place;
  /** The roles whose automata this move lies in, outermost first. */
  readonly within: readonly RoleId[];
}

/** A state of the nondeterministic automaton. */
class Place {
  readonly moves: Move[] = [];
  readonly silent: Place[] = [];
  unfolded = false;
  /** A role was met inside its own automaton, and was not unfolded again. */
  cut = false;

  constructor(readonly id: number) {}
}

/** How much of a path has been read: a state of the deterministic automaton. */
export class PathState {
  /** By the id of an edge's role set. */
  readonly steps: (PathState | null | undefined)[] = [];

  readonly exact: boolean;

  constructor(
    readonly places: readonly Place[],
    readonly accepting: boolean,
  ) {
    this.exact = places.every((place) => !place.cut);
  }
}

/** Automata can be exponential in the depth of the hierarchy. Past this they are cut. */
const MOST_PLACES = 200_000;

/**
 * For each role, the automaton of the paths that imply it (Horrocks and Sattler, "Decidability of
 * SHIQ with complex role inclusion axioms"), unfolded and made deterministic only where edges lead.
 * An irregular hierarchy gives states that are not `exact`: they accept too little, never too much.
 */
export class RoleAutomata {
  private placeCount = 1;
  private readonly end = new Place(0);
  private readonly starts = new Map<RoleId, PathState>();
  private readonly states = new Map<string, PathState>();
  private readonly definitions = new Map<RoleId, { own: Chain[]; subRoles: RoleId[] }>();

  constructor(private readonly roles: RoleBox) {}

  start(role: RoleId): PathState {
    let state = this.starts.get(role);
    if (state === undefined) {
      const first = this.newPlace();
      first.moves.push({ role, to: this.end, within: [] });
      state = this.closure([first]);
      this.starts.set(role, state);
    }
    return state;
  }

  /** The state after an edge, or `null` if no path goes on that way. */
  step(state: PathState, edge: RoleSet): PathState | null {
    let next = state.steps[edge.id];
    if (next === undefined) {
      const moves = state.places.flatMap((place) => place.moves);
      const reached = moves.filter(({ role }) => edge.members.has(role)).map(({ to }) => to);
      next = reached.length === 0 ? null : this.closure(reached);
      state.steps[edge.id] = next;
    }
    return next;
  }

  /** What is left to do in `state` at a node that is in `other` anyway. */
  beyond(state: PathState, other: PathState): PathState {
    const known = new Set(other.places);
    const places = state.places.filter((place) => !known.has(place));
    return this.intern(places, state.accepting);
  }

  private closure(seeds: readonly Place[]): PathState {
    const reached = new Set(seeds);
    for (const place of reached) {
      if (!place.unfolded) this.unfold(place);
      for (const next of place.silent) reached.add(next);
    }
    const places = [...reached].filter((place) => place.moves.length > 0);
    places.sort((left, right) => left.id - right.id);
    return this.intern(places, reached.has(this.end));
  }

  private intern(places: readonly Place[], accepting: boolean): PathState {
    const key = `${accepting} ${places.map(({ id }) => id).join()}`;
    let state = this.states.get(key);
    if (state === undefined) this.states.set(key, (state = new PathState(places, accepting)));
    return state;
  }

  /** Replaces each move on a composite role by a copy of that role's automaton. */
  private unfold(place: Place): void {
    place.unfolded = true;
    for (const move of place.moves.splice(0)) {
      const recursive = move.within.some((outer) => this.areEquivalent(outer, move.role));
      if (this.roles.isSimple(move.role)) {
        place.moves.push(move);
      } else if (recursive || this.placeCount > MOST_PLACES) {
        place.moves.push(move);
        place.cut = true;
      } else {
        place.silent.push(this.copy(move));
      }
    }
  }

  /** Returns the entry of an automaton for the move's role, whose exit leads where the move does. */
  private copy({ role, to, within: outer }: Move): Place {
    const within = [...outer, role];
    const [entry, edge, exit] = [this.newPlace(), this.newPlace(), this.newPlace()];
    edge.moves.push({ role, to: exit, within });
    edge.unfolded = true;
    entry.silent.push(edge);
    exit.silent.push(to);
    const { own, subRoles } = this.definitionOf(role);
    for (const subRole of subRoles) entry.moves.push({ role: subRole, to: exit, within });
    for (const { roles } of own) {
      const isItself = (i: number): boolean =>
        roles.length > 0 && this.areEquivalent(roles[i], role);
      const last = roles.length - 1;
      if (last === 1 && isItself(0) && isItself(1)) exit.silent.push(entry);
      else if (isItself(0)) this.path(exit, roles.slice(1), exit, within);
      else if (isItself(last)) this.path(entry, roles.slice(0, last), entry, within);
      else this.path(entry, roles, exit, within);
    }
    return entry;
  }

  private path(from: Place, roles: readonly RoleId[], to: Place, within: readonly RoleId[]): void {
    let place = from;
    for (const role of roles) {
      const next = this.newPlace();
      place.moves.push({ role, to: next, within });
      place = next;
    }
    place.silent.push(to);
  }

  /** The chains that lead to the role itself, and the greatest sub-roles that have chains of their own. */
  private definitionOf(role: RoleId): { own: Chain[]; subRoles: RoleId[] } {
    let definition = this.definitions.get(role);
    if (definition === undefined) {
      const below = this.roles.chains.filter(({ sup }) => this.roles.isSubRole(sup, role));
      const own = below.filter(({ sup }) => this.roles.isSubRole(role, sup));
      let subRoles: RoleId[] = [];
      for (const { sup } of below) {
        if (this.roles.isSubRole(role, sup)) continue;
        if (subRoles.some((other) => this.roles.isSubRole(sup, other))) continue;
        subRoles = [...subRoles.filter((other) => !this.roles.isSubRole(other, sup)), sup];
      }
      this.definitions.set(role, (definition = { own, subRoles }));
    }
    return definition;
  }

  private areEquivalent(left: RoleId, right: RoleId): boolean {
    return this.roles.isSubRole(left, right) && this.roles.isSubRole(right, left);
  }

  private newPlace(): Place {
    return new Place(this.placeCount++);
  }
}
