import {
  claimsOf,
  individualsIn,
  isPlainAssertion,
  namedConsequences,
} from '../../evolution/types/facts.ts';
import type { Schema } from '../../evolution/types/schema.ts';
import { AxiomTable } from '../../model/axiom-table.ts';
import type { Assertion } from '../../model/axioms.ts';
import { changedAxioms, REQUESTED } from '../../model/change.ts';
import type { Entity } from '../../model/entities.ts';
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

function closureOf(
  { graph, notation }: Schema,
  data: readonly Assertion[],
): Map<string, Assertion> {
  return namedConsequences(data, notation, (node) => graph.up([node]));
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
  const [old, next] = [closureOf(before, told), closureOf(scene.after, toldAfter)];
  const written = new AxiomTable(toldAfter);
  const facts = [...new Map([...old, ...next])]
    .filter(([, axiom]) => individualsIn(axiom).every((key) => shown.has(key)))
    .map(([key, axiom]) => {
      const [subject, object] = individualsIn(axiom);
      const text = scene.text(claimsOf(axiom, before.graph.nodes)[0].node);
      return {
        axiom,
        subject,
        object,
        text,
        state: stateOf(written.has(axiom), old.has(key), next.has(key)),
      };
    })
    .sort((left, right) => Number(left.state === 'derived') - Number(right.state === 'derived'));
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
