import {
  claimsOf,
  individualKey,
  individualsIn,
  isPlainAssertion,
} from '../../evolution/types/facts.ts';
import type { Schema } from '../../evolution/types/schema.ts';
import { AxiomTable } from '../../model/axiom-table.ts';
import type { Assertion } from '../../model/axioms.ts';
import { changedAxioms, REQUESTED } from '../../model/change.ts';
import type { Entity, Individual } from '../../model/entities.ts';
import { axiomKey } from '../../model/identity.ts';
import type { GraphNode } from '../../reasoning/dl-lite/digraph.ts';
import { TOP } from '../../reasoning/dl-lite/nodes.ts';
import type { AxiomView } from '../views.ts';
import { stateOf, type Member } from './pair.ts';
import type { Scene } from './scene.ts';

const MOST_INDIVIDUALS = 4;
const MOST_CHIPS = 7;

export interface FactView extends Member {
  readonly axiom: AxiomView;
  readonly subject: string;
  /** Set for a link. */
  readonly object?: string;
}

export interface IndividualView {
  readonly key: string;
  readonly text: string;
  readonly entity?: Entity;
  /** How many of its classes are left out. */
  readonly hidden: number;
}

export interface DataPicture {
  /** The one in the middle comes first. */
  readonly individuals: readonly IndividualView[];
  readonly facts: readonly FactView[];
  /** How many further individuals are linked to the one in the middle. */
  readonly further: number;
}

type Fact = Omit<FactView, 'state' | 'axiom'> & { readonly axiom: Assertion };

/** The assertions about these individuals that the data entails in terms of names, by their keys. */
function closureOf(
  scene: Scene,
  schema: Schema,
  data: readonly Assertion[],
  shown: ReadonlySet<string>,
): Map<string, Fact> {
  const { graph, notation } = schema;
  const facts = new Map<string, Fact>();
  const add = (node: GraphNode, subject: Individual, object?: Individual): void => {
    const axiom: Assertion = object
      ? { kind: 'ObjectPropertyAssertion', role: notation.roleAt(node), subject, object }
      : { kind: 'ClassAssertion', concept: notation.conceptAt(node), individual: subject };
    const ends = { subject: individualKey(subject), object: object && individualKey(object) };
    facts.set(axiomKey(axiom), { axiom, text: scene.text(node, schema), ...ends });
  };
  for (const { node: start, subject, object } of data.flatMap((each) =>
    claimsOf(each, graph.nodes),
  )) {
    if (![subject, object ?? subject].every((each) => shown.has(individualKey(each)))) continue;
    for (const node of graph.up([start])) {
      const isName = object ? !graph.nodes.isInverted(node) : graph.nodes.sort(node) === 'class';
      if (isName && node !== TOP) add(node, subject, object);
    }
  }
  return facts;
}

/** The type of the data around one individual: the asked one, or else one that the change is about. */
export function dataPicture(scene: Scene, asked?: Entity): DataPicture {
  const { before, previewed, request } = scene;
  const { ontology } = before;
  const [removed, added] = [previewed?.removed ?? [], previewed?.added ?? []];
  const stated = ontology.axioms.filter(isPlainAssertion);
  const changed = [...(request?.by ?? []), ...removed, ...added].filter(isPlainAssertion);
  const [first] = [...changed.slice(0, 1), ...stated.slice(0, 1)].flatMap(individualsIn);
  const centre = asked?.kind === 'NamedIndividual' ? asked.iri : first;
  const about = (keys: ReadonlySet<string>) => (axiom: Assertion) =>
    individualsIn(axiom).some((key) => keys.has(key));
  const linked = new Set([
    centre,
    ...[...changed, ...stated].filter(about(new Set([centre]))).flatMap(individualsIn),
  ]);
  const shown = new Set([...linked].slice(0, MOST_INDIVIDUALS));
  const told = stated.filter(about(shown));
  const [gone, come] = [removed, added].map((axioms) =>
    axioms.map((axiom) => ({ axiom, reason: REQUESTED })),
  );
  const toldAfter = changedAxioms(told, { removed: gone, added: come }).filter(isPlainAssertion);
  const [old, next] = [
    closureOf(scene, before, told, shown),
    closureOf(scene, scene.after, toldAfter, shown),
  ];
  const written = new AxiomTable(toldAfter);
  const facts = Array.from(new Map([...old, ...next]), ([key, fact]) => ({
    ...fact,
    state: stateOf(written.has(fact.axiom), old.has(key), next.has(key)),
  })).sort((left, right) => Number(left.state === 'derived') - Number(right.state === 'derived'));
  const chipsOf = (key: string): typeof facts =>
    facts.filter(({ subject, object }) => subject === key && object === undefined);
  const drawn = [
    ...facts.filter(({ object }) => object !== undefined),
    ...[...shown].flatMap((key) => chipsOf(key).slice(0, MOST_CHIPS)),
  ];
  return {
    individuals: [...(first === undefined ? [] : shown)].map((key) => ({
      key,
      text: ontology.lexicon.displayName(key),
      entity: ontology.lexicon.named(key).find(({ kind }) => kind === 'NamedIndividual'),
      hidden: Math.max(0, chipsOf(key).length - MOST_CHIPS),
    })),
    facts: drawn.map((fact) => ({ ...fact, axiom: scene.view(fact.axiom) })),
    further: linked.size - shown.size,
  };
}
