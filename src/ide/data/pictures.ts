import type { Part, Parts } from '../../worker/data/fact-views.ts';
import type { Neighbourhood } from '../../worker/requests/data.ts';
import type { GroupView } from '../../worker/requests/disputes.ts';
import type { AtomView } from '../../worker/requests/explorer.ts';
import type { AxiomView } from '../../worker/views.ts';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import type { Tone } from '../ui/notice.tsx';
import { shortened } from '../ui/words.ts';

const SIDES_DRAWN = 4;
const LONGEST_LABEL = 32;
const RADIUS = 70;

/** Each side of a group as a bundle of assertions, meeting at the broken axiom. */
export function bundlesOf({ sides, moreSides, broken }: GroupView): Graph {
  const bundles = sides.slice(0, SIDES_DRAWN).map(({ assertions, more }, index): GraphNode => {
    const lines = [
      ...assertions.map(({ text }) => text),
      ...(more > 0 ? [`and ${more.toLocaleString('en')} more`] : []),
    ];
    return {
      id: `side ${index}`,
      label: lines.join('\n'),
      axiom: lines.length === 1 ? assertions[0] : undefined,
    };
  });
  const rest = sides.length + moreSides - bundles.length;
  if (rest > 0)
    bundles.push({ id: 'rest', label: `${rest.toLocaleString('en')} more`, dashed: true });
  const meeting: GraphNode = {
    id: 'broken',
    label: broken?.text ?? 'contradiction',
    axiom: broken,
    shape: 'pill',
    tone: 'conflict',
  };
  const edges = bundles.map(({ id }): GraphEdge => ({
    source: id,
    target: meeting.id,
    tone: 'conflict',
  }));
  return { nodes: [...bundles, meeting], edges };
}

function idOf({ entity, text }: Part): string {
  return entity === undefined ? text : `${entity.kind} ${entity.iri}`;
}

function isLink({ axiom: { kind } }: AxiomView): boolean {
  return kind.endsWith('ObjectPropertyAssertion');
}

function edgeOf(
  { subject, predicate, axiom }: Parts & { axiom: AxiomView },
  target: string,
  tone?: Tone,
): GraphEdge {
  return { source: idOf(subject), target, label: predicate.text, axiom, tone };
}

/** Individuals are boxes, classes pills and values plain text. */
export function neighbourhoodGraph({ centre, facts, hidden }: Neighbourhood): Graph {
  const nodes = new Map<string, GraphNode>();
  const addIndividual = (part: Part): string => {
    const { entity, text } = part;
    const tone = entity?.iri === centre.iri ? 'accent' : undefined;
    const id = idOf(part);
    nodes.set(id, {
      id,
      label: shortened(text, LONGEST_LABEL),
      entity,
      tone,
      hidden: (entity && hidden[entity.iri]) || undefined,
    });
    return id;
  };
  const edges = facts.map((fact) => {
    const { subject, object, axiom, isDisputed } = fact;
    addIndividual(subject);
    const id = isLink(axiom) ? addIndividual(object) : axiom.key;
    const shape = axiom.axiom.kind === 'ClassAssertion' ? 'pill' : 'text';
    if (!isLink(axiom))
      nodes.set(id, { id, label: shortened(object.text, LONGEST_LABEL), shape, axiom });
    return { ...edgeOf(fact, id, isDisputed ? 'conflict' : undefined), dashed: isDisputed };
  });
  return { nodes: [...nodes.values()], edges };
}

/** The elements that some atoms mention, each once. */
export function elementsIn(atoms: readonly AtomView[]): Part[] {
  const parts = atoms.flatMap(({ subject, object, axiom }) =>
    isLink(axiom) ? [subject, object] : [subject],
  );
  return [...new Map(parts.map((part) => [idOf(part), part])).values()];
}

/** A model, with its elements on a circle, so that two models over the same elements line up. */
export function modelGraph(atoms: readonly AtomView[], elements: readonly Part[]): Graph {
  const signs = { removed: '− ', added: '+ ' };
  const radius = RADIUS * Math.max(1, elements.length / 4);
  const nodes = elements.map((element, index): GraphNode => {
    const id = idOf(element);
    const classes = atoms.filter(({ axiom, subject }) => !isLink(axiom) && idOf(subject) === id);
    const angle = Math.PI * (1 + (2 * index) / elements.length);
    return {
      id,
      label: [
        element.text,
        ...classes.map(({ object, mark }) => (mark ? signs[mark] : '') + object.text),
      ].join('\n'),
      dashed: element.entity === undefined,
      tone: classes.find(({ mark }) => mark !== undefined)?.mark,
      position: { x: 1.6 * radius * Math.cos(angle), y: radius * Math.sin(angle) },
    };
  });
  const edges = atoms
    .filter(({ axiom }) => isLink(axiom))
    .map((atom): GraphEdge => {
      const edge = edgeOf(atom, idOf(atom.object), atom.mark);
      return {
        ...edge,
        axiom: undefined,
        label: (atom.mark ? signs[atom.mark] : '') + atom.predicate.text,
      };
    });
  return { nodes, edges };
}
