import type { Annotation, Axiom } from '../../model/axioms.ts';
import { entity, literal, type Entity, type EntityKind } from '../../model/entities.ts';
import type { Term } from '../../model/shapes.ts';
import { isEntity } from '../../model/traversal.ts';
import type { Iri } from '../../model/vocabulary.ts';

/** How the first entity stands to the second, in the Alignment API's symbols. `%` is disjointness. */
export type Relation = '=' | '<' | '>' | '%' | 'InstanceOf' | 'HasInstance';

export interface Correspondence {
  readonly first: Entity;
  readonly relation: Relation;
  readonly second: Entity;
}

const CONVERSE: Readonly<Record<Relation, Relation>> = {
  '=': '=',
  '<': '>',
  '>': '<',
  '%': '%',
  InstanceOf: 'HasInstance',
  HasInstance: 'InstanceOf',
};

export function converse({ first, relation, second }: Correspondence): Correspondence {
  return { first: second, relation: CONVERSE[relation], second: first };
}

const AXIOM_KINDS: readonly (readonly [Axiom['kind'], EntityKind, Relation])[] = [
  ['EquivalentClasses', 'Class', '='],
  ['SubClassOf', 'Class', '<'],
  ['DisjointClasses', 'Class', '%'],
  ['EquivalentObjectProperties', 'ObjectProperty', '='],
  ['SubObjectPropertyOf', 'ObjectProperty', '<'],
  ['DisjointObjectProperties', 'ObjectProperty', '%'],
  ['EquivalentDataProperties', 'DataProperty', '='],
  ['SubDataPropertyOf', 'DataProperty', '<'],
  ['DisjointDataProperties', 'DataProperty', '%'],
  ['SameIndividual', 'NamedIndividual', '='],
  ['DifferentIndividuals', 'NamedIndividual', '%'],
];

/** `undefined` if OWL cannot relate entities of these kinds in this way. */
export function axiomOf(correspondence: Correspondence): Axiom | undefined {
  const { first, relation, second } = correspondence;
  if (relation === '>' || relation === 'HasInstance') return axiomOf(converse(correspondence));
  if (relation === 'InstanceOf') {
    if (first.kind !== 'NamedIndividual' || second.kind !== 'Class') return undefined;
    return { kind: 'ClassAssertion', concept: second, individual: first };
  }
  const kind = AXIOM_KINDS.find((row) => row[1] === first.kind && row[2] === relation)?.[0];
  if (kind === undefined || first.kind !== second.kind) return undefined;
  const parts = relation === '<' ? { sub: first, sup: second } : { operands: [first, second] };
  return { kind, ...parts } as Axiom;
}

/** `undefined` unless the axiom relates just two names. */
export function correspondenceOf(axiom: Axiom): Correspondence | undefined {
  if (axiom.kind === 'ClassAssertion')
    return between([axiom.individual, axiom.concept], 'InstanceOf');
  const relation = AXIOM_KINDS.find(([kind]) => kind === axiom.kind)?.[2];
  if (relation === undefined) return undefined;
  if ('sub' in axiom) return between([axiom.sub, axiom.sup], relation);
  return 'operands' in axiom ? between(axiom.operands, relation) : undefined;
}

function between(terms: readonly Term[], relation: Relation): Correspondence | undefined {
  const [first, second] = terms;
  return terms.length === 2 && isEntity(first) && isEntity(second)
    ? { first, relation, second }
    : undefined;
}

/** What else a file says of a mapping, or of all of them, is kept in annotations named as in SSSOM. */
export const SSSOM = 'https://w3id.org/sssom/';

export type Slot = readonly [name: string, value: string];

export function annotationOf([name, value]: Slot): Annotation {
  const property = entity('AnnotationProperty', SSSOM + name);
  return { kind: 'Annotation', annotations: [], property, value: literal(value) };
}

export function slotsOf(annotations: readonly Annotation[]): Slot[] {
  return annotations.flatMap(({ property, value }): Slot[] => {
    const name = property.iri.startsWith(SSSOM) ? property.iri.slice(SSSOM.length) : '';
    return /^[a-z_][\w.-]*$/i.test(name) && value.kind === 'Literal' ? [[name, value.lexical]] : [];
  });
}

/** SSSOM's words for the kinds of entity. */
export const TYPE_WORDS: ReadonlyMap<EntityKind, string> = new Map([
  ['Class', 'owl class'],
  ['ObjectProperty', 'owl object property'],
  ['DataProperty', 'owl data property'],
  ['NamedIndividual', 'owl named individual'],
]);

export function kindOfWord(word: string | undefined): EntityKind | undefined {
  return [...TYPE_WORDS].find(([, each]) => each === word)?.[0];
}

/** One side of a mapping as a file gives it. */
export interface Side {
  readonly iri: Iri;
  /** What the file says that it is. The open ontologies overrule this. */
  readonly kind?: EntityKind;
}
