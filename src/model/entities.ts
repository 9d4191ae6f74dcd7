import { OWL, RDF_LANG_STRING, RDFS, XSD_STRING, type Iri } from './vocabulary.ts';

export const ENTITY_KINDS = [
  'Class',
  'ObjectProperty',
  'DataProperty',
  'AnnotationProperty',
  'NamedIndividual',
  'Datatype',
] as const;

export type EntityKind = (typeof ENTITY_KINDS)[number];

/** An entity is its kind and its IRI. One IRI may name several entities (punning). */
export interface EntityOf<Kind extends EntityKind> {
  readonly kind: Kind;
  readonly iri: Iri;
}

export type Class = EntityOf<'Class'>;
export type ObjectProperty = EntityOf<'ObjectProperty'>;
export type DataProperty = EntityOf<'DataProperty'>;
export type AnnotationProperty = EntityOf<'AnnotationProperty'>;
export type NamedIndividual = EntityOf<'NamedIndividual'>;
export type Datatype = EntityOf<'Datatype'>;
export type Entity = { [Kind in EntityKind]: EntityOf<Kind> }[EntityKind];

/** A blank node used as an individual. `id` has no `_:`, and is unique within a workspace. */
export interface AnonymousIndividual {
  readonly kind: 'AnonymousIndividual';
  readonly id: string;
}

export type Individual = NamedIndividual | AnonymousIndividual;

/** A bare IRI, as the subject or value of an annotation. */
export interface IriReference {
  readonly kind: 'Iri';
  readonly iri: Iri;
}

/** A plain string has the datatype `xsd:string`; a tagged one has `rdf:langString`. */
export interface Literal {
  readonly kind: 'Literal';
  readonly lexical: string;
  readonly datatype: Iri;
  /** Empty when there is no language tag. */
  readonly language: string;
}

export function entity<Kind extends EntityKind>(kind: Kind, iri: Iri): EntityOf<Kind> {
  return { kind, iri };
}

export function literal(lexical: string, datatype: Iri = XSD_STRING, language = ''): Literal {
  return {
    kind: 'Literal',
    lexical,
    datatype: language === '' ? datatype : RDF_LANG_STRING,
    language,
  };
}

export const THING = entity('Class', `${OWL}Thing`);
export const NOTHING = entity('Class', `${OWL}Nothing`);
export const TOP_ROLE = entity('ObjectProperty', `${OWL}topObjectProperty`);
export const BOTTOM_ROLE = entity('ObjectProperty', `${OWL}bottomObjectProperty`);
export const TOP_ATTRIBUTE = entity('DataProperty', `${OWL}topDataProperty`);
export const BOTTOM_ATTRIBUTE = entity('DataProperty', `${OWL}bottomDataProperty`);
export const ANY_LITERAL = entity('Datatype', `${RDFS}Literal`);

const BUILT_IN: ReadonlySet<Iri> = new Set(
  [THING, NOTHING, TOP_ROLE, BOTTOM_ROLE, TOP_ATTRIBUTE, BOTTOM_ATTRIBUTE].map(({ iri }) => iri),
);

/** Is this the top or bottom class, role or attribute? */
export function isTopOrBottom({ iri }: Entity): boolean {
  return BUILT_IN.has(iri);
}

export function sameEntity(left: Entity, right: Entity): boolean {
  return left.kind === right.kind && left.iri === right.iri;
}

/** A map whose keys are entities, compared by kind and IRI. */
export class EntityMap<Value> {
  private readonly byKind = Object.fromEntries(
    ENTITY_KINDS.map((kind) => [kind, new Map<Iri, Value>()]),
  ) as Record<EntityKind, Map<Iri, Value>>;

  get({ kind, iri }: Entity): Value | undefined {
    return this.byKind[kind].get(iri);
  }

  set({ kind, iri }: Entity, value: Value): void {
    this.byKind[kind].set(iri, value);
  }

  delete({ kind, iri }: Entity): void {
    this.byKind[kind].delete(iri);
  }

  /** The entries of one kind, by IRI, in the order in which they were set. */
  ofKind(kind: EntityKind): ReadonlyMap<Iri, Value> {
    return this.byKind[kind];
  }
}

/** Lets a reader share one object per entity, which is what keeps large documents small. */
export class EntityPool {
  private readonly known = new EntityMap<Entity>();

  of<Kind extends EntityKind>(kind: Kind, iri: Iri): EntityOf<Kind> {
    const found = this.known.ofKind(kind).get(iri);
    if (found !== undefined) return found as EntityOf<Kind>;
    const made = entity(kind, iri);
    this.known.set(made as Entity, made as Entity);
    return made;
  }
}
