import { isPlainAssertion } from '../../evolution/types/facts.ts';
import {
  MOST_CHOSEN,
  objectionTo,
  TypeSpace,
  type Objection,
} from '../../evolution/types/models.ts';
import { isAtomic } from '../../evolution/types/rules.ts';
import { schemaOf, type Schema } from '../../evolution/types/schema.ts';
import { maximal, toldIn } from '../../evolution/types/told.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { isAssertion, subClassOf } from '../../model/axioms.ts';
import { and, some, type Concept } from '../../model/concepts.ts';
import { NOTHING, THING } from '../../model/entities.ts';
import { Refusal } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { gapsOf } from '../../reasoning/limits.ts';
import type { Answerers, Reply } from '../operation.ts';
import { counted, type Block } from '../report.ts';

const MOST_MODELS_LISTED = 64;

export const TYPE_ANSWERERS: Answerers = {
  type({ left, link }, { ontology }) {
    const schema = schemaWith(ontology, [
      ...left,
      ...(link?.right ?? []),
      ...(link?.edge.map((role) => some(role)) ?? []),
    ]);
    const { nodes } = schema.graph;
    const nodesOf = (concepts: readonly Concept[]): GraphNode[] =>
      concepts.map((each) => nodes.intern(each));
    const objection = objectionTo(schema, {
      left: nodesOf(left),
      link: link && {
        edge: link.edge.map((role) => nodes.internRole(role)),
        right: nodesOf(link.right),
      },
    });
    if (objection !== undefined) return { answer: 'no', ...evidenceOf(objection, schema) };
    const reason = whyPartial(schema);
    return reason === undefined ? { answer: 'yes' } : { answer: 'unknown', reason };
  },

  types({ over }, { ontology }) {
    const schema = schemaWith(ontology, over);
    const chosen = [...new Set(over.map((concept) => schema.graph.nodes.intern(concept)))];
    if (chosen.length > MOST_CHOSEN) {
      const message = `There are too many types over ${chosen.length} concepts to count`;
      throw new Refusal('unsupported', message, `Choose at most ${MOST_CHOSEN}`);
    }
    const space = new TypeSpace(schema, chosen);
    const models = space.models();
    const printer = printerOf(ontology, { also: [subClassOf(and(over), THING)] });
    const items = models.slice(0, MOST_MODELS_LISTED).map((type) => {
      const concepts = space
        .nodesOf(type)
        .map((node) => printer.concept(schema.notation.conceptAt(node)));
      return `{${concepts.join(', ')}}`;
    });
    const rest = models.length - items.length;
    const blocks: Block[] = [
      {
        kind: 'list',
        items: rest > 0 ? [...items, `and ${counted(rest, 'more', 'more')}`] : items,
      },
    ];
    const reason = whyPartial(schema);
    return {
      answer: String(models.length),
      reason: reason && `it may be fewer: ${reason}`,
      blocks,
    };
  },

  negation({ change }, { ontology, budget, changes }) {
    const axioms = changes([change]);
    const assertions = axioms.filter(isPlainAssertion);
    if (assertions.length < axioms.length) {
      const others = axioms.filter((axiom) => !isPlainAssertion(axiom)).map((axiom) => [axiom]);
      const message = 'Only assertions of basic concepts and links have a negation in DL-Lite';
      throw new Refusal('unsupported', message, `Take the others out of ${change}`, others);
    }
    const { graph, notation } = schemaOf(ontology, assertions);
    const printer = printerOf(ontology, { also: assertions });
    const members = maximal(toldIn(assertions, graph.nodes, budget).types).map(({ nodes }) => {
      const concepts = notation.sortedNodes(nodes).map((node) => notation.conceptAt(node));
      return printer.axiom(subClassOf(and(concepts), NOTHING));
    });
    return { answer: `{${members.sort().join(', ')}}` };
  },
};

function schemaWith(ontology: Ontology, concepts: readonly Concept[]): Schema {
  const mention = subClassOf(and(concepts), THING);
  const compound = concepts.find((concept) => !isAtomic(concept));
  if (compound === undefined) return schemaOf(ontology, [mention]);
  const text = printerOf(ontology, { also: [mention] }).concept(compound);
  throw new Refusal(
    'unsupported',
    `${text} is not a basic concept`,
    'A type holds class names, ∃r and ∃r⁻',
  );
}

/** Why a model of the schema may be none of the TBox, in words that can follow "because". */
export function whyPartial({ ignored, ontology }: Schema): string | undefined {
  const { length } = ignored.filter((axiom) => !isAssertion(axiom));
  if (length === 0) return gapsOf(ontology).at(0);
  return `${counted(length, 'axiom is', 'axioms are')} outside DL-Lite, and not taken into account`;
}

function evidenceOf(objection: Objection, { ontology, notation }: Schema): Omit<Reply, 'answer'> {
  if (objection.kind === 'breaks') {
    const broken = printerOf(ontology).axiom(objection.axiom);
    return { justifications: [[objection.axiom]], data: { broken } };
  }
  const concept = notation.isRole(objection.node)
    ? some(notation.roleAt(objection.node))
    : notation.conceptAt(objection.node);
  const name = printerOf(ontology, { also: [subClassOf(concept, THING)] }).concept(concept);
  if (objection.kind === 'lacks')
    return {
      blocks: [{ kind: 'paragraph', text: `The edge calls for ${name} on the ${objection.end}.` }],
    };
  return {
    justifications: objection.because.length > 0 ? [objection.because] : undefined,
    blocks: [{ kind: 'paragraph', text: `${name} can have no instances.` }],
  };
}
