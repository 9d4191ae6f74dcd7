import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { isThing } from '../../model/concepts.ts';
import type { Class } from '../../model/entities.ts';
import { termKey } from '../../model/identity.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { SOMETHING, type ModelGraph } from '../../reasoning/tableau/tableau.ts';
import { edgesAbove } from '../entities/hierarchy.ts';
import { counted, type Block } from '../report.ts';

export interface PicturedElement {
  readonly id: number;
  /** Empty for an element that the reasoner invented; several where names are merged. */
  readonly names: string[];
  /** The most specific first. */
  readonly classes: string[];
  readonly values: string[];
  /** The question names it, or it is the example or counterexample that was asked for. */
  readonly asked?: true;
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

type Element = ModelGraph['elements'][number];

const MOST_ELEMENTS = 40;
/** Up to this many elements are shown even if they have no link to what was asked. */
const FEW_ELEMENTS = 8;

/** The elements of a model that are nearest to those that the question is about. */
export function pictureOf(
  graph: ModelGraph,
  ontology: Ontology,
  question: LogicalAxiom,
  /** The edges by which nearness is judged. */
  links = graph.edges,
): ModelPicture {
  const printer = printerOf(ontology, { labels: true, also: [question] });
  const asked = askedAbout(graph, question);
  const kept = nearest({ ...graph, edges: links }, asked);
  const numbers = new Map<number | undefined, number>(
    kept.map(({ id }, position) => [id, position]),
  );
  const elements = kept.map((element, id) => ({
    id,
    names: element.names.flatMap((name) =>
      name.kind === 'NamedIndividual' ? printer.entity(name) : [],
    ),
    classes: specificFirst(element.classes, ontology).map((named) => printer.entity(named)),
    values: element.values.map(({ attribute, value }) =>
      value
        ? `${printer.entity(attribute)} ${printer.literal(value)}`
        : `some ${printer.entity(attribute)}`,
    ),
    asked: asked.includes(element) || undefined,
    continuesLike: numbers.get(element.continuesLike),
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

function askedAbout({ elements }: ModelGraph, question: LogicalAxiom): Element[] {
  const individuals = signatureOf([question]).filter(({ kind }) => kind === 'NamedIndividual');
  const keys = new Set([SOMETHING, ...individuals].map(termKey));
  return elements.filter(({ names }) => names.some((name) => keys.has(termKey(name))));
}

/** Those that are stated to be above another of the classes come last. */
function specificFirst(classes: readonly Class[], ontology: Ontology): Class[] {
  const above = classes.flatMap((named) => edgesAbove(ontology, named));
  const general = new Set(above.map(({ parent }) => parent.iri));
  const rank = ({ iri }: Class): string => `${general.has(iri) ? 1 : 0} ${iri}`;
  return classes
    .filter((named) => !isThing(named))
    .sort((left, right) => (rank(left) < rank(right) ? -1 : 1));
}

function nearest({ elements, edges }: ModelGraph, asked: readonly Element[]): Element[] {
  const byId = new Map(elements.map((element) => [element.id, element]));
  const neighbours = new Map(elements.map(({ id }) => [id, [] as number[]]));
  for (const { from, to } of edges) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  const kept = new Set<number>();
  const others = asked.length === 0 || elements.length <= FEW_ELEMENTS ? elements : [];
  for (const group of [asked, ...others.map((other) => [other])]) {
    const reached = new Set(group.map(({ id }) => id));
    for (const id of reached) {
      if (kept.size === MOST_ELEMENTS) break;
      kept.add(id);
      for (const neighbour of neighbours.get(id) ?? []) reached.add(neighbour);
    }
  }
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
