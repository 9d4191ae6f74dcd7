import { ANY_LITERAL, THING, type EntityKind } from '../model/entities.ts';
import {
  SHAPES,
  valueOf,
  type Compound,
  type Field,
  type Sort,
  type Term,
} from '../model/shapes.ts';

/** What may stand in a place of a given sort. Functional syntax and OWL/XML both follow this table. */
export interface Place {
  /** For messages: "a class expression". */
  readonly description: string;
  /** What a bare name means here. */
  readonly entity?: EntityKind;
  readonly compounds?: RegExp;
}

const RESTRICTION = '(?:(?:Some|All)ValuesFrom|HasValue|(?:Min|Max|Exact)Cardinality)';
const CONNECTIVE = '(?:Intersection|Union|Complement|One)Of';

export const PLACES: Readonly<Record<Sort, Place>> = {
  concept: {
    description: 'a class expression',
    entity: 'Class',
    compounds: new RegExp(`^(?:Object(?:${CONNECTIVE}|HasSelf)|(?:Object|Data)${RESTRICTION})$`),
  },
  class: { description: 'a class', entity: 'Class' },
  role: {
    description: 'an object property',
    entity: 'ObjectProperty',
    compounds: /^ObjectInverseOf$/,
  },
  objectProperty: { description: 'a named object property', entity: 'ObjectProperty' },
  dataProperty: { description: 'a data property', entity: 'DataProperty' },
  annotationProperty: { description: 'an annotation property', entity: 'AnnotationProperty' },
  individual: { description: 'an individual', entity: 'NamedIndividual' },
  individualArgument: { description: 'an individual or a variable', entity: 'NamedIndividual' },
  dataRange: {
    description: 'a data range',
    entity: 'Datatype',
    compounds: new RegExp(`^(?:Data${CONNECTIVE}|DatatypeRestriction)$`),
  },
  datatype: { description: 'a datatype', entity: 'Datatype' },
  literal: { description: 'a literal' },
  dataArgument: { description: 'a literal or a variable' },
  facet: { description: 'a facet restriction', compounds: /^FacetRestriction$/ },
  entity: { description: 'an entity' },
  annotation: { description: 'an annotation', compounds: /^Annotation$/ },
  annotationSubject: { description: 'an IRI or an anonymous individual' },
  annotationValue: { description: 'a literal, an IRI or an anonymous individual' },
  iriReference: { description: 'an IRI' },
  atom: { description: 'an atom of a rule', compounds: /Atom$/ },
  formula: { description: 'an axiom' },
  count: { description: 'a whole number' },
  iri: { description: 'an IRI' },
};

export type CompoundKind = Compound['kind'];

const KINDS = Object.keys(SHAPES) as CompoundKind[];
const UNWRITTEN = /^(?:At|Not|And|Or|Implies|Iff|SubPropertyChainOf)$/;

function keywords(fits: (kind: string) => boolean): ReadonlyMap<string, CompoundKind> {
  return new Map(KINDS.filter(fits).map((kind) => [kind, kind]));
}

const KEYWORDS_BY_SORT = new Map(
  Object.entries(PLACES).map(([sort, { compounds }]) => [
    sort,
    keywords((kind) => compounds?.test(kind) ?? false),
  ]),
);

export const AXIOM_KEYWORDS = keywords(
  (kind) => !UNWRITTEN.test(kind) && ![...KEYWORDS_BY_SORT.values()].some((each) => each.has(kind)),
);

/** The kind of node that a keyword opens, if it may stand in such a place. */
export function compoundAt(sort: Sort, keyword: string): CompoundKind | undefined {
  return KEYWORDS_BY_SORT.get(sort)?.get(keyword);
}

/** The filler of a cardinality restriction may be left out. */
export function isOptional(kind: Term['kind'], field: Field): boolean {
  return (field.sort === 'concept' || field.sort === 'dataRange') && kind.endsWith('Cardinality');
}

export function isLeftOut(term: Term, field: Field): boolean {
  if (!isOptional(term.kind, field)) return false;
  const filler = valueOf(term, field) as Term;
  return 'iri' in filler && filler.iri === (field.sort === 'concept' ? THING : ANY_LITERAL).iri;
}

export function keywordOf({ kind }: Term): string {
  return kind === 'SubPropertyChainOf' ? 'SubObjectPropertyOf' : kind;
}

/** The standard asks for two operands in most lists, but tools do write just one. */
export function fewestOperands(kind: CompoundKind): number {
  if (kind === 'InverseObjectProperties' || kind === 'SubPropertyChainOf') return 2;
  return /OneOf$|^(?:HasKey|DLSafeRule|BuiltInAtom|Annotation)$/.test(kind) ? 0 : 1;
}

/** The operands as they are written: a lone member of a set is repeated where the standard wants two. */
export function writtenOperands<Item>(field: Field, items: readonly Item[]): readonly Item[] {
  const lone = items.length === 1 && field.arity === 'set' && field.name === 'operands';
  return lone ? [items[0], items[0]] : items;
}

/** The fields whose members stand in brackets of their own, with the keyword before the bracket. */
export const GROUP_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ['chain', 'ObjectPropertyChain'],
  ['body', 'Body'],
  ['head', 'Head'],
  ['roles', ''],
  ['attributes', ''],
]);
