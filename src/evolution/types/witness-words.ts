import { printerOf, type Printer } from '../../formats/dl/printer.ts';
import { linkTo, phraseOf, predicateOf } from '../../formats/english/phrases.ts';
import { listed, namesOf, type Names } from '../../formats/english/words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { and, not } from '../../model/concepts.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { Witness, WitnessType } from '../operator.ts';
import type { Holding, Region } from './region.ts';
import type { Schema } from './schema.ts';
import {
  cellAt,
  cellName,
  endOf,
  nodeIn,
  seedName,
  type Cell,
  type End,
  type Seed,
} from './seeds.ts';

const MOST_NAMED = 4;
const MOST_DRAWN = 1_000;

/** Puts types into `.dl` and into English. */
export class WitnessWords {
  private readonly printer: Printer;
  readonly names: Names;

  constructor(
    private readonly schema: Schema,
    by: readonly LogicalAxiom[] = [],
  ) {
    this.printer = printerOf(schema.ontology, { also: by });
    this.names = namesOf(schema.ontology);
  }

  /** `{A, ∃r}`. */
  setOf(nodes: Iterable<GraphNode>): string {
    const { notation } = this.schema;
    const texts = notation
      .sortedNodes(nodes)
      .filter((node) => node !== TOP)
      .map((node) =>
        notation.isRole(node)
          ? this.printer.role(notation.roleAt(node))
          : this.printer.concept(notation.conceptAt(node)),
      );
    return `{${texts.join(', ')}}`;
  }

  typeOf(cells: readonly Cell[], seed?: Seed): WitnessType | undefined {
    const { notation } = this.schema;
    if (cells.length > MOST_DRAWN) return undefined;
    return {
      seed: seed && seedName(notation, seed),
      cells: cells.map((cell) => cellName(notation, cell)),
    };
  }

  /** The witness of one element, of which the sentence names some concepts. */
  lone(
    type: readonly GraphNode[],
    inside: readonly GraphNode[],
    outside: readonly GraphNode[],
  ): Witness {
    return {
      text: this.setOf(type),
      sentence: `There may now be ${this.element(inside, outside)}.`,
      type: this.typeOf(type.map((node) => cellAt(node))),
    };
  }

  /** An element in some concepts and not in others. */
  element(inside: readonly GraphNode[], outside: readonly GraphNode[]): string {
    const { notation } = this.schema;
    const phraseAt = (node: GraphNode): string => phraseOf(notation.conceptAt(node), this.names);
    const all = named(inside);
    const first = all.find((node) => !phraseAt(node).startsWith('something')) ?? all.at(0) ?? TOP;
    const said = this.traits(
      all.filter((node) => node !== first),
      outside,
    );
    const head = phraseAt(first);
    if (said === '') return head;
    return `${head} ${head.includes(' that ') ? 'and that' : 'that'} ${said}`;
  }

  /** "is a Bird and not Flies". */
  traits(inside: readonly GraphNode[], outside: readonly GraphNode[]): string {
    const { notation } = this.schema;
    const is = named(inside).map((node) => notation.conceptAt(node));
    const isNot = named(outside.filter((node) => node !== notation.bottom)).map((node) =>
      predicateOf(not(notation.conceptAt(node)), this.names),
    );
    return listed([...(is.length > 0 ? [predicateOf(and(is), this.names)] : []), ...isNot]);
  }

  /** The sentence names the seed, and the places at which the witness breaks a written axiom. */
  witness(region: Region, holding: Holding): Witness {
    const { notation } = this.schema;
    const broken = region.links
      .flat()
      .filter(({ from, to, disjoint }) => holding[from] === 1 && holding[to] === Number(disjoint));
    const sorted = (cells: readonly Cell[], end: End): GraphNode[] =>
      notation.sortedNodes(cells.filter((cell) => endOf(cell) === end).map(nodeIn));
    const { inside: seed, outside: banned } = region.seed;
    const froms = broken.map(({ from }) => region.cells[from]);
    const tos = broken.flatMap(({ to, disjoint }) => (disjoint ? [] : [region.cells[to]]));
    const inside = (end: End): GraphNode[] => [...sorted(seed, end), ...sorted(froms, end)];
    const outside = (end: End): GraphNode[] => [
      ...sorted(banned === undefined ? [] : [banned], end),
      ...sorted(tos, end),
    ];
    const type = [...region.typeOf(holding)];
    const isRole = (node: GraphNode): boolean => notation.isRole(node);
    const isConcept = (node: GraphNode): boolean => !isRole(node);
    const [left, right] = [sorted(type, 0), sorted(type, 1)];
    const drawn = this.typeOf(type, region.seed);
    if (right.length === 0) return { ...this.lone(left, inside(0), outside(0)), type: drawn };
    const link = (role: GraphNode): string => this.link(role);
    const ends = ([0, 1] as const).map((end) =>
      this.traits(inside(end).filter(isConcept), outside(end).filter(isConcept)),
    );
    const clauses = [
      ...named(inside(0).filter(isRole)).map(link),
      ...ends.flatMap((traits, end) => (traits === '' ? [] : `${'xy'[end]} ${traits}`)),
      ...named(outside(0).filter(isRole)).map((role) => `it is not so that ${link(role)}`),
    ];
    return {
      text: [left.filter(isConcept), left.filter(isRole), right]
        .map((each) => this.setOf(each))
        .join(' '),
      sentence: `There may now be x and y such that ${listed(clauses)}.`,
      type: drawn,
    };
  }

  private link(node: GraphNode): string {
    const role = this.schema.notation.roleAt(node);
    return role.kind === 'ObjectProperty'
      ? `x ${linkTo(role, 'y', this.names)}`
      : `y ${linkTo(role.property, 'x', this.names)}`;
  }
}

function named(nodes: readonly GraphNode[]): GraphNode[] {
  return [...new Set(nodes)].filter((node) => node !== TOP).slice(0, MOST_NAMED);
}
