import type { WitnessType } from '../../evolution/operator.ts';
import { aimOf } from '../../evolution/types/operators.ts';
import {
  BINDING,
  type Holding,
  type Link,
  type Place,
  type Region,
} from '../../evolution/types/region.ts';
import { isBinding } from '../../evolution/types/search.ts';
import { cellAt, endOf, nodeIn, type Cell } from '../../evolution/types/seeds.ts';
import { choiceNamed } from '../../evolution/types/weakening.ts';
import { WitnessWords } from '../../evolution/types/witness-words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import type { Entity } from '../../model/entities.ts';
import { sameAxiom } from '../../model/identity.ts';
import { NONE } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { AxiomView } from '../views.ts';
import type { Scene } from './scene.ts';

const MOST_PLACES = 40;
const MOST_SALVAGED = 6;

export interface RegionNode {
  readonly id: string;
  readonly text: string;
  readonly entity?: Entity;
  readonly isRole: boolean;
  /** `beyond`: it is outside the region, and only there for a salvaged axiom. */
  readonly state: 'inside' | 'outside' | 'beyond';
  /** The witness with this concept moved in or out. If it cannot move, `fixed` says why. */
  readonly moved?: WitnessType;
  readonly fixed?: string;
  readonly hidden: number;
}

export interface RegionEdge {
  readonly source: string;
  readonly target: string;
  readonly disjoint: boolean;
  /** `new`: the change asks for it. `implied`: a role has a domain and a range. */
  readonly state: 'kept' | 'lost' | 'salvaged' | 'new' | 'implied';
  readonly axiom?: AxiomView;
}

export interface RegionPicture {
  readonly sentence: string;
  readonly nodes: readonly RegionNode[];
  readonly edges: readonly RegionEdge[];
  /** How many concepts of the region, and how many salvaged axioms, are not drawn. */
  readonly folded: number;
  readonly unshown: number;
}

/** All that the witness's seed implies, with the witness within it. Nothing if it has none to choose. */
export function regionPicture(
  scene: Scene,
  operator: string,
  type: WitnessType,
  budget: Budget,
): RegionPicture | undefined {
  const goal = scene.request && aimOf(operator, scene.request, budget)?.goal;
  const choice = goal && choiceNamed(goal, type);
  if (goal === undefined || choice === undefined) return undefined;
  return new RegionDrawing(scene, goal.regionOf(choice.seed), choice.holding).picture();
}

class RegionDrawing {
  private readonly zone: Holding;
  private readonly links: Link[];
  private readonly shown: Set<Place>;
  private readonly isPair: boolean;
  private readonly words: WitnessWords;

  constructor(
    private readonly scene: Scene,
    private readonly region: Region,
    private readonly holding: Holding,
  ) {
    this.words = new WitnessWords(region.schema, scene.request?.by);
    this.zone = region.zone();
    this.links = region.links.flat().filter(({ from, to, disjoint }) => !disjoint || from < to);
    this.isPair = region.placeOf(cellAt(TOP, 1)) !== NONE;
    const ends = (links: readonly Link[]): Place[] => links.flatMap(({ from, to }) => [from, to]);
    const inZone = this.links.filter(({ from }) => this.zone[from] === 1);
    const isNamed = (place: Place): boolean => nodeIn(region.cells[place]) !== TOP;
    const byInterest = [
      ...[...region.start, region.banned].filter((place) => place !== NONE && isNamed(place)),
      ...ends(this.links.filter((link) => this.isBroken(link))),
      ...ends(inZone.filter(({ to }) => this.zone[to] === 1)),
      ...ends(inZone.filter(({ from }) => from === region.banned || region.start.includes(from))),
    ];
    this.shown = new Set([...new Set(byInterest)].slice(0, MOST_PLACES));
  }

  picture(): RegionPicture {
    const { scene, region, shown } = this;
    const nodes = new Map([...shown].map((place) => [region.cells[place], this.nodeAt(place)]));
    const edges = this.links
      .filter(({ from, to }) => shown.has(from) && shown.has(to))
      .map((link) => this.edgeOf(link));
    const salvaged = (scene.previewed?.added ?? []).filter((axiom) => !this.isAsked(axiom));
    const drawn = salvaged
      .slice(0, MOST_SALVAGED)
      .flatMap((axiom) => this.salvagedEdge(axiom, nodes));
    return {
      sentence: this.words.witness(region, this.holding).sentence,
      nodes: [...nodes.values()],
      edges: [...edges, ...drawn],
      folded: region.cells.filter((cell, place) => !shown.has(place) && nodeIn(cell) !== TOP)
        .length,
      unshown: salvaged.length - drawn.length,
    };
  }

  private isBroken({ from, to, disjoint }: Link): boolean {
    return this.holding[from] === 1 && this.holding[to] === Number(disjoint);
  }

  private isAsked(axiom: LogicalAxiom): boolean {
    return this.scene.request?.by.some((each) => sameAxiom(each, axiom)) ?? false;
  }

  private nodeOf(cell: Cell, state: RegionNode['state']): RegionNode {
    const { schema } = this.region;
    const node = nodeIn(cell);
    const isRole = schema.notation.isRole(node);
    const place = isRole ? '(x, y)' : `(${'xy'[endOf(cell)]})`;
    const text =
      this.scene.text(node, schema) + (this.isPair && state !== 'beyond' ? ` ${place}` : '');
    return {
      id: String(cell),
      text,
      entity: schema.graph.nodes.entity(node),
      isRole,
      state,
      hidden: 0,
    };
  }

  private nodeAt(place: Place): RegionNode {
    const { region, holding, shown } = this;
    const hidden = region.links[place].filter(
      ({ to, disjoint }) => !disjoint && !shown.has(to),
    ).length;
    return {
      ...this.nodeOf(region.cells[place], holding[place] === 1 ? 'inside' : 'outside'),
      hidden,
      ...this.move(place),
    };
  }

  private move(place: Place): Pick<RegionNode, 'moved' | 'fixed'> {
    const { region, holding, scene } = this;
    if (region.start.includes(place)) return { fixed: 'The witness starts from it.' };
    if (place === region.banned) return { fixed: 'It is what must no longer follow.' };
    if (this.zone[place] === 0)
      return { fixed: 'It leads to no conflict, so leaving it out would only lose more.' };
    const inside = [...holding.keys()].filter((at) => holding[at] === 1);
    const isOut = (at: Place): boolean =>
      at === region.banned || (at === place && holding[place] === 1);
    // Whatever demands a concept that leaves must leave with it.
    const stays = (at: Place): boolean =>
      region.spread([at], isBinding, isOut).conflict === undefined;
    const starts =
      holding[place] === 1 ? [...region.start, ...inside.filter(stays)] : [...inside, place];
    const { reached, conflict } = region.spread(starts, isBinding, isOut);
    if (conflict !== undefined) {
      const demands = conflict.flatMap(({ source }) => source ?? []);
      return {
        fixed:
          demands.length > 0 ? scene.reason(demands).words : 'A role of the witness calls for it.',
      };
    }
    return {
      moved: this.words.typeOf(
        reached.map((at) => region.cells[at]),
        region.seed,
      ),
    };
  }

  private edgeOf(link: Link): RegionEdge {
    const { from, to, disjoint, key, source } = link;
    const ends = {
      source: String(this.region.cells[from]),
      target: String(this.region.cells[to]),
      disjoint,
    };
    if (source === undefined) return { ...ends, state: 'implied' };
    const axiom = this.scene.view(source);
    if (key === BINDING && this.isAsked(source)) return { ...ends, axiom, state: 'new' };
    return { ...ends, axiom, state: this.isBroken(link) ? 'lost' : 'kept' };
  }

  private salvagedEdge(axiom: LogicalAxiom, nodes: Map<Cell, RegionNode>): RegionEdge[] {
    const rule = this.region.schema.notation.read(axiom);
    if (rule?.nodes.length !== 2) return [];
    const end = rule.nodes.some((node) => nodes.has(cellAt(node))) || !this.isPair ? 0 : 1;
    const cells = rule.nodes.map((node) => cellAt(node, end));
    for (const cell of cells) {
      const place = this.region.placeOf(cell);
      if (!nodes.has(cell))
        nodes.set(cell, place === NONE ? this.nodeOf(cell, 'beyond') : this.nodeAt(place));
    }
    const [source, target] = cells.map(String);
    return [
      { source, target, disjoint: rule.disjoint, state: 'salvaged', axiom: this.scene.view(axiom) },
    ];
  }
}
