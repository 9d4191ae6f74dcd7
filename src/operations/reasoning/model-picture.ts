import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { isThing } from '../../model/concepts.ts';
import type { Individual } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import type { Ontology } from '../../model/ontology.ts';
import { forEachTerm } from '../../model/traversal.ts';
import { SOMETHING, type ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { counted, type Block } from '../report.ts';

export interface PicturedElement {
  readonly id: number;
  /** Empty for an element that the reasoner invented; several where names are merged. */
  readonly names: string[];
  readonly classes: string[];
  readonly values: string[];
  /** The element whose successors this one has too, where the model repeats for ever. */
  readonly continuesLike?: number;
  /** It stands for so many elements that are alike. */
  readonly copies?: number;
}

/** A model, or the part of one nearest to what was asked. Edges that role axioms imply are left out. */
export interface ModelPicture {
  readonly elements: PicturedElement[];
  readonly edges: { readonly from: number; readonly to: number; readonly role: string }[];
  /** How many elements are not shown. */
  readonly hidden: number;
}

const MOST_ELEMENTS = 40;

/** The elements of a model that are nearest to those that the question is about. */
export function pictureOf(
  graph: ModelGraph,
  ontology: Ontology,
  question: LogicalAxiom,
): ModelPicture {
  const printer = printerOf(ontology, { labels: true, also: [question] });
  const kept = nearest(graph, question);
  const numbers = new Map(kept.map(({ id }, position) => [id, position]));
  const elements = kept.map((element, id) => ({
    id,
    names: element.names.flatMap((name) =>
      name.kind === 'NamedIndividual' ? printer.entity(name) : [],
    ),
    classes: element.classes
      .flatMap((named) => (isThing(named) ? [] : printer.entity(named)))
      .sort(),
    values: element.values.map(({ attribute, value }) =>
      value
        ? `${printer.entity(attribute)} ${printer.literal(value)}`
        : `some ${printer.entity(attribute)}`,
    ),
    continuesLike:
      element.continuesLike === undefined ? undefined : numbers.get(element.continuesLike),
    copies: element.copies,
  }));
  const edges = graph.edges.flatMap((edge) => {
    const [from, to] = [numbers.get(edge.from), numbers.get(edge.to)];
    return from === undefined || to === undefined
      ? []
      : { from, to, role: printer.entity(edge.property) };
  });
  return { elements, edges, hidden: graph.elements.length - kept.length };
}

function nearest({ elements, edges }: ModelGraph, question: LogicalAxiom): ModelGraph['elements'] {
  const asked = new Set([termKey(SOMETHING)]);
  forEachTerm(question, (term) => term.kind === 'NamedIndividual' && asked.add(termKey(term)));
  const isAsked = (name: Individual): boolean => asked.has(termKey(name));
  const neighbours = new Map(elements.map(({ id }) => [id, [] as number[]]));
  for (const { from, to } of edges) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  const kept = new Set<number>();
  for (const seeds of [elements.filter(({ names }) => names.some(isAsked)), elements]) {
    const reached = new Set(seeds.map(({ id }) => id));
    for (const id of reached) {
      if (kept.size === MOST_ELEMENTS) break;
      kept.add(id);
      for (const neighbour of neighbours.get(id) ?? []) reached.add(neighbour);
    }
  }
  const byId = new Map(elements.map((element) => [element.id, element]));
  return [...kept].flatMap((id) => byId.get(id) ?? []);
}

/** The picture as a table, one element a row. */
export function modelBlocks({ elements, edges, hidden }: ModelPicture, heading: string): Block[] {
  const nameOf = (id: number): string => elements[id].names.join(' = ') || `#${id + 1}`;
  const rows = elements.map(({ id, classes, values, continuesLike, copies = 1 }) => [
    copies > 1 ? `${nameOf(id)} (×${copies})` : nameOf(id),
    classes.join(', '),
    [
      ...edges.filter(({ from }) => from === id).map(({ role, to }) => `${role} ${nameOf(to)}`),
      ...values,
      ...(continuesLike === undefined ? [] : [`continues like ${nameOf(continuesLike)}`]),
    ].join(', '),
  ]);
  const more = hidden > 0 ? ` (${counted(hidden, 'further element')} not shown)` : '';
  return [
    { kind: 'paragraph', text: `${heading}${more}:` },
    { kind: 'table', columns: ['Element', 'Classes', 'Links'], rows },
  ];
}
