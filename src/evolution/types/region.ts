import type { LogicalAxiom } from '../../model/axioms.ts';
import { Marks } from '../../reasoning/dl-lite/columns.ts';
import { appendTo, NONE } from '../../reasoning/dl-lite/digraph.ts';
import type { Form, RuleSet, StatedRule } from './rule-set.ts';
import { disjointness, inclusion, type Rule } from './rules.ts';
import type { Schema } from './schema.ts';
import { cellAt, endOf, nodeIn, type Cell, type Seed } from './seeds.ts';

/** A cell's index in its region. */
export type Place = number;

/** A type within a region: 1 at each place that it holds. */
export type Holding = Uint8Array;

/** The key of a link that no witness may break. */
export const BINDING = Infinity;

/** An inclusion or a disjointness between two places, as it is written or demanded. */
export interface Link {
  readonly from: Place;
  readonly to: Place;
  readonly disjoint: boolean;
  /** The key of the written member that it comes from, or `BINDING`. */
  readonly key: number;
  readonly source?: LogicalAxiom;
}

/** A member of the closure, and two places at which a type can break it. */
export interface Breach {
  readonly from: Place;
  readonly to: Place;
  readonly member: Rule;
}

export interface Spread {
  /** The places that were not held before. */
  readonly reached: readonly Place[];
  /** The links that lead to a place that is out, or to a disjointness. */
  readonly conflict?: readonly Link[];
}

const visits = new Marks();

/** All that a seed implies under the TBox and the demands. Every witness worth having lies within it. */
export class Region {
  readonly cells: Cell[] = [];
  /** The links that leave each place. A disjointness leaves both of its places. */
  readonly links: Link[][] = [];
  /** `NONE` if nothing is banned, or the seed does not imply it. */
  readonly banned: Place;
  readonly start: readonly Place[];

  private readonly places = new Map<Cell, Place>();
  private readonly parents: Place[][] = [];
  private readonly children: Place[][] = [];
  private readonly writtenClashes: Link[] = [];

  constructor(
    readonly schema: Schema,
    demands: RuleSet<StatedRule>,
    readonly seed: Seed,
  ) {
    this.start = seed.inside.map((cell) => this.include(cell));
    const clashes = new Map<number, Place[]>();
    const demanded = new Map<Form<StatedRule>, Place[]>();
    for (let place = 0; place < this.cells.length; place++) {
      this.followWritten(place, clashes);
      this.followDemands(place, demands, demanded);
    }
    this.linkWrittenClashes(clashes);
    for (const [{ whole }, places] of demanded) {
      for (const [from, to] of this.pairsAtOneEnd(places))
        this.link({ from, to, disjoint: true, key: BINDING, source: whole.source });
    }
    this.banned = this.placeOf(seed.outside ?? NONE);
  }

  get size(): number {
    return this.cells.length;
  }

  placeOf(cell: Cell): Place {
    return this.places.get(cell) ?? NONE;
  }

  holding(places: Iterable<Place>): Holding {
    const holding = new Uint8Array(this.size);
    for (const place of places) holding[place] = 1;
    return holding;
  }

  typeOf(holding: Holding): Set<Cell> {
    return new Set(this.cells.filter((_, place) => holding[place] === 1));
  }

  /** The places that lead to what is banned or to a disjointness. A witness holds all the others. */
  zone(): Holding {
    const sources: Place[][] = this.children.map((children) => [...children]);
    const trouble = this.banned === NONE ? [] : [this.banned];
    for (const { from, to, disjoint, key } of this.links.flat()) {
      if (disjoint) trouble.push(from);
      else if (key === BINDING) sources[to].push(from);
    }
    return this.holding(this.walk(trouble, sources));
  }

  /** Follows the open links from `starts`, up to the first conflict. What is `held` is not followed again. */
  spread(
    starts: readonly Place[],
    isOpen: (link: Link) => boolean,
    isOut: (place: Place) => boolean = (place) => place === this.banned,
    held?: Holding,
  ): Spread {
    const seen = visits.reset(this.size);
    const reached: Place[] = [];
    const arrivals: (Link | undefined)[] = [];
    const isIn = (place: Place): boolean => seen.has(place) || held?.[place] === 1;
    const trail = (place: Place): Link[] => {
      const links: Link[] = [];
      for (let at = place; seen.has(at);) {
        const link = arrivals[seen.get(at)];
        if (link === undefined) break;
        links.push(link);
        at = link.from;
      }
      return links.reverse();
    };
    const arrive = (place: Place, link?: Link): void => {
      seen.set(place, reached.length);
      reached.push(place);
      arrivals.push(link);
    };
    for (const place of starts) {
      if (isOut(place)) return { reached, conflict: [] };
      if (!isIn(place)) arrive(place);
    }
    for (const place of reached) {
      for (const link of this.links[place]) {
        if (isIn(link.to) !== link.disjoint || !isOpen(link)) continue;
        if (link.disjoint) return { reached, conflict: [...trail(place), ...trail(link.to), link] };
        if (isOut(link.to)) return { reached, conflict: [...trail(place), link] };
        arrive(link.to, link);
      }
    }
    return { reached };
  }

  /** Every way in which a type can break the closure, given where it may be in and where out. */
  breaches(mayBeIn: (place: Place) => boolean, mayBeOut: (place: Place) => boolean): Breach[] {
    const breaches: Breach[] = [];
    const all = this.cells.map((_, place) => place);
    const [ins, outs] = [all.filter(mayBeIn), all.filter(mayBeOut)];
    // Walking from the smaller side keeps a long chain linear.
    if (ins.length < outs.length) {
      for (const from of ins)
        for (const to of this.walk([from], this.parents))
          if (mayBeOut(to)) this.addInclusions(breaches, from, to);
    } else {
      for (const to of outs)
        for (const from of this.walk([to], this.children))
          if (mayBeIn(from)) this.addInclusions(breaches, from, to);
    }
    for (const clash of this.writtenClashes)
      for (const [from, to] of this.pairsBelow(clash, mayBeIn))
        this.addDisjointnesses(breaches, from, to, mayBeIn);
    return breaches;
  }

  /** What one type breaks. A member may come more than once. */
  breachesBy(holding: Holding): Breach[] {
    return this.breaches(
      (place) => holding[place] === 1,
      (place) => holding[place] === 0,
    );
  }

  /** The pairs that a written disjointness keeps apart. See `Schema.areApart`. */
  private pairsBelow(clash: Link, mayBeIn: (place: Place) => boolean): [Place, Place][] {
    const [ones, others] = [clash.from, clash.to].map(
      (side) => new Set(this.walk([side], this.children).filter(mayBeIn)),
    );
    const pairs: [Place, Place][] = [];
    for (const from of ones) {
      for (const to of others) {
        const isWritten = from === clash.from && to === clash.to;
        if (isWritten || !others.has(from) || !ones.has(to)) pairs.push([from, to]);
      }
    }
    return pairs;
  }

  private addInclusions(breaches: Breach[], from: Place, to: Place): void {
    if (from === to) return;
    const { notation } = this.schema;
    const [sub, sup] = [nodeIn(this.cells[from]), nodeIn(this.cells[to])];
    breaches.push({ from, to, member: inclusion(sub, sup) });
    const [subRole, supRole] = [notation.roleUnder(sub), notation.roleUnder(sup)];
    if (subRole !== undefined && supRole !== undefined && this.schema.isSubRole(subRole, supRole))
      breaches.push({ from, to, member: inclusion(subRole, supRole) });
  }

  /** Roles whose domains are disjoint are disjoint too. */
  private addDisjointnesses(
    breaches: Breach[],
    from: Place,
    to: Place,
    mayBeIn: (place: Place) => boolean,
  ): void {
    const { notation } = this.schema;
    const cells = [this.cells[from], this.cells[to]];
    breaches.push({ from, to, member: disjointness(nodeIn(cells[0]), nodeIn(cells[1])) });
    const [one, other] = cells.map((cell) => {
      const role = notation.roleUnder(nodeIn(cell));
      if (role === undefined) return NONE;
      return this.placeOf(cellAt(endOf(cell) === 0 ? role : notation.nodes.inverse(role)));
    });
    if (one === NONE || other === NONE || !mayBeIn(one) || !mayBeIn(other)) return;
    const member = disjointness(nodeIn(this.cells[one]), nodeIn(this.cells[other]));
    breaches.push({ from: one, to: other, member });
  }

  private walk(starts: readonly Place[], next: readonly Place[][]): Place[] {
    const seen = visits.reset(this.size);
    const reached = starts.filter((place) => seen.add(place));
    for (const place of reached)
      for (const other of next[place]) if (seen.add(other)) reached.push(other);
    return reached;
  }

  private include(cell: Cell): Place {
    let place = this.places.get(cell);
    if (place === undefined) {
      place = this.cells.push(cell) - 1;
      this.places.set(cell, place);
      this.links.push([]);
      this.parents.push([]);
      this.children.push([]);
    }
    return place;
  }

  private link(link: Link): void {
    this.links[link.from].push(link);
    if (link.disjoint) this.links[link.to].push({ ...link, from: link.to, to: link.from });
  }

  private followWritten(from: Place, clashes: Map<number, Place[]>): void {
    const { graph, notation } = this.schema;
    const [node, end] = [nodeIn(this.cells[from]), endOf(this.cells[from])];
    for (let arc = graph.firstOut(node); arc !== NONE; arc = graph.nextOut(arc)) {
      const to = this.include(cellAt(graph.head(arc), end));
      this.parents[from].push(to);
      this.children[to].push(from);
      const rule = this.schema.ruleOfArc(arc);
      if (rule !== undefined)
        this.link({ from, to, disjoint: false, key: notation.keyOf(rule), source: rule.source });
    }
    for (const clash of graph.clashesAt(node)) appendTo(clashes, clash, from);
  }

  private followDemands(
    from: Place,
    demands: RuleSet<StatedRule>,
    demanded: Map<Form<StatedRule>, Place[]>,
  ): void {
    const { notation } = this.schema;
    const [node, end] = [nodeIn(this.cells[from]), endOf(this.cells[from])];
    const bind = (cell: Cell, source?: LogicalAxiom): void =>
      this.link({ from, to: this.include(cell), disjoint: false, key: BINDING, source });
    for (const form of demands.at(node)) {
      if (form.disjoint) appendTo(demanded, form, from);
      else bind(cellAt(form.nodes[1], end), form.whole.source);
    }
    if (!notation.isRole(node)) return;
    bind(cellAt(notation.nodes.domain(node)));
    bind(cellAt(notation.nodes.range(node), 1));
  }

  private linkWrittenClashes(clashes: ReadonlyMap<number, Place[]>): void {
    for (const [clash, places] of clashes) {
      const source = this.schema.ruleOfClash(clash)?.source;
      for (const [from, to] of this.pairsAtOneEnd(places)) {
        const member = disjointness(nodeIn(this.cells[from]), nodeIn(this.cells[to]));
        // The one clash that nobody wrote is that of ⊥ with itself.
        const key = source === undefined ? BINDING : this.schema.notation.keyOf(member);
        const link = { from, to, disjoint: true, key, source };
        this.link(link);
        if (source !== undefined) this.writtenClashes.push(link);
      }
    }
  }

  private pairsAtOneEnd(places: readonly Place[]): [Place, Place][] {
    const pairs: [Place, Place][] = [];
    for (let i = 1; i < places.length; i++) {
      for (const other of places.slice(0, i))
        if (endOf(this.cells[other]) === endOf(this.cells[places[i]]))
          pairs.push([other, places[i]]);
    }
    return pairs;
  }
}
