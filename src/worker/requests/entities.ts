// What the trees and the inspector show.
import { standInLabel } from '../../formats/dl/naming.ts';
import { NOTHING, sameEntity, type Entity, type EntityKind } from '../../model/entities.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { annotatedKey } from '../../model/identity.ts';
import type { Ontology } from '../../model/ontology.ts';
import { localName, RDFS_LABEL, reportedName, type Iri } from '../../model/vocabulary.ts';
import { inReadingOrder } from '../../operations/editing/projection.ts';
import { annotationProperties } from '../../operations/entities/annotations.ts';
import {
  axiomsMentioning,
  DEFINING,
  isAbout,
  isDefined,
  isDeprecated,
  valueInWords,
} from '../../operations/entities/description.ts';
import { isEditable } from '../../operations/entities/file-edits.ts';
import { distinct, edgesAbove } from '../../operations/entities/hierarchy.ts';
import {
  arrangementOf,
  isStatedUnder,
  list,
  type Listing,
} from '../../operations/entities/listing.ts';
import { usualLanguage } from '../../operations/entities/new-names.ts';
import { searchEntities } from '../../operations/entities/search.ts';
import { firstUnfolding, isAmongAncestors, pathTo } from '../../operations/entities/tree.ts';
import type { Context } from '../context.ts';
import type { AxiomView, EntityView } from '../views.ts';

export type { Listing };

const MOST_FOUND = 50;
const FIRST_AXIOMS = 12;

export interface Row extends EntityView {
  /** The entity that it stands under here. */
  readonly parent?: Entity;
  readonly depth: number;
  readonly position: number;
  readonly siblings: number;
  /** Absent if nothing stands under it. */
  readonly isOpen?: boolean;
  /** No axiom puts it here in so many words. */
  readonly isInferred: boolean;
  readonly isDefined: boolean;
  readonly isDeprecated: boolean;
  /** In a list, its stated parents or types. */
  readonly detail?: string;
}

export interface Page {
  readonly total: number;
  readonly first: number;
  readonly rows: readonly Row[];
  readonly caveat?: string;
}

export function page(
  { ontology, budget, entityView }: Context,
  { listing, first, count }: { listing: Listing; first: number; count: number },
): Page {
  const { nodes, hierarchy, caveat } = list(ontology, listing, budget);
  const isTree = listing.of !== 'individuals' && listing.search.trim() === '';
  const rows = nodes.slice(first, first + count).map(({ entity, above, isOpen, ...place }): Row => {
    const parent = above?.entity;
    const under = parent ?? listing.within;
    const mayOpen =
      isTree && hierarchy.children(entity).length > 0 && !isAmongAncestors(entity, above);
    return {
      ...entityView(entity),
      ...place,
      parent,
      isOpen: mayOpen ? isOpen : undefined,
      isInferred:
        under !== undefined &&
        !sameEntity(under, NOTHING) &&
        !isStatedUnder(ontology, entity, under),
      isDefined: entity.kind === 'Class' && isDefined(ontology, entity),
      isDeprecated: isDeprecated(ontology, entity.iri),
      detail: isTree
        ? undefined
        : parentsOf(ontology, entity)
            .map((each) => entityView(each).name)
            .join(', '),
    };
  });
  return { total: nodes.length, first, rows, caveat };
}

function parentsOf(ontology: Ontology, entity: Entity): readonly Entity[] {
  return distinct(edgesAbove(ontology, entity).map(({ parent }) => parent));
}

/** The row of an entity, and what must be open for it to show. */
export function locate(
  { ontology, budget }: Context,
  { listing, entity, parent }: { listing: Listing; entity: Entity; parent?: Entity },
): { open: readonly Entity[]; index: number; parent?: Entity } | undefined {
  const find = (open: readonly Entity[]): ReturnType<typeof locate> => {
    const { nodes } = list(ontology, { ...listing, open }, budget);
    const index = nodes.findIndex(
      (node) =>
        sameEntity(node.entity, entity) &&
        (!parent || !node.above || sameEntity(node.above.entity, parent)),
    );
    return index < 0 ? undefined : { open, index, parent: nodes[index].above?.entity };
  };
  const shown = find(listing.open);
  if (shown !== undefined && (parent === undefined || shown.parent !== undefined)) return shown;
  const { hierarchy } = arrangementOf(ontology, listing, budget);
  const path =
    parent?.kind === entity.kind
      ? [parent, ...pathTo(hierarchy, parent)]
      : pathTo(hierarchy, entity);
  return find(distinct([...listing.open, ...path]));
}

/** What to open so that the tree shows these entities and, if nothing is open yet, fills its pane. */
export function unfolding(
  { ontology, budget }: Context,
  { listing, wanted }: { listing: Listing; wanted: readonly Iri[] },
): readonly Entity[] {
  const { hierarchy } = arrangementOf(ontology, listing, budget);
  const entities = wanted.flatMap((iri) => ontology.lexicon.named(iri));
  const paths = entities.flatMap((entity) => pathTo(hierarchy, entity));
  return distinct([
    ...(listing.open.length > 0 ? listing.open : firstUnfolding(hierarchy)),
    ...paths,
  ]);
}

export function name({ entityView }: Context, { entity }: { entity: Entity }): string {
  return entityView(entity).name;
}

export function find(
  { ontology, entityView }: Context,
  { kinds, search }: { kinds: readonly EntityKind[]; search: string },
): EntityView[] {
  return searchEntities(ontology, kinds, search, MOST_FOUND).map(entityView);
}

export interface AnnotationView {
  /** Names it in a request to change it. */
  readonly key: string;
  readonly property: Iri;
  readonly propertyName: string;
  readonly text: string;
  /** The value as it is edited: an IRI in full. */
  readonly value: string;
  readonly language: string;
  /** The entity that the value names, if any. */
  readonly target?: EntityView;
  /** The annotation's own annotations, such as the sources of a definition. */
  readonly remarks: readonly string[];
  readonly isEditable: boolean;
}

export interface Description extends EntityView {
  /** Absent for a plain name that the document gives no IRI. */
  readonly iri?: Iri;
  /** What the entity is shown by, and so what renaming it changes. */
  readonly part: 'label' | 'identifier';
  readonly identifier: string;
  readonly isDeprecated: boolean;
  readonly parents: readonly EntityView[];
  readonly annotations: readonly AnnotationView[];
  /** The properties for a new annotation: those for a label and a definition come first. */
  readonly properties: readonly { readonly iri: Iri; readonly name: string }[];
  readonly language: string;
  readonly axioms: AxiomList;
  readonly disjoint: AxiomList;
  readonly uses: AxiomList;
  /** How the text of the main file names it. */
  readonly written: string;
}

export type Section = 'axioms' | 'disjoint' | 'uses';

export interface AxiomList {
  readonly shown: readonly AxiomView[];
  readonly total: number;
}

/** `null` if the ontology has no such entity. */
export function describe(
  context: Context,
  { entity, most }: { entity: Entity; most: Partial<Record<Section, number>> },
): Description | null {
  const { ontology, view, entityView, workspace } = context;
  const { iri } = entity;
  if (!ontology.lexicon.has(entity)) return null;
  const mentioning = axiomsMentioning(ontology, entity);
  const sectionOf = (axiom: LogicalAxiom): Section => {
    if (!isAbout(axiom, entity)) return 'uses';
    return /^(?:Disjoint(?!Union)|Different)/.test(axiom.kind) ? 'disjoint' : 'axioms';
  };
  const listOf = (section: Section): AxiomList => {
    const axioms = mentioning.filter((axiom) => sectionOf(axiom) === section).sort(inReadingOrder);
    return {
      shown: axioms.slice(0, most[section] ?? FIRST_AXIOMS).map(view),
      total: axioms.length,
    };
  };
  return {
    ...entityView(entity),
    iri: reportedName(iri) === iri ? iri : undefined,
    part: standInLabel(ontology, iri) === undefined ? 'identifier' : 'label',
    identifier: localName(iri),
    isDeprecated: isDeprecated(ontology, iri),
    parents: parentsOf(ontology, entity).map(entityView),
    annotations: annotationViews(context, iri),
    properties: annotationProperties(ontology).map((each) => ({
      iri: each,
      name: propertyName(ontology, each),
    })),
    language: usualLanguage(ontology),
    axioms: listOf('axioms'),
    disjoint: listOf('disjoint'),
    uses: listOf('uses'),
    written: workspace.activeFiles[0].live.printer().entity(entity),
  };
}

function propertyName(ontology: Ontology, iri: Iri): string {
  return iri === DEFINING[0] ? 'definition' : ontology.lexicon.displayName(iri);
}

function annotationViews({ ontology, entityView }: Context, iri: Iri): AnnotationView[] {
  const { lexicon } = ontology;
  const views = lexicon
    .annotationsOf(iri)
    .map(({ file, statement, axiom: { property, value } }): AnnotationView => {
      const target = value.kind === 'Iri' ? lexicon.named(value.iri).at(0) : undefined;
      const text = valueInWords(ontology, value);
      return {
        key: `${file} ${annotatedKey(statement)}`,
        property: property.iri,
        propertyName: propertyName(ontology, property.iri),
        text,
        value: value.kind === 'Iri' ? value.iri : text,
        language: value.kind === 'Literal' ? value.language : '',
        target: target && entityView(target),
        remarks: statement.annotations.map((each) => valueInWords(ontology, each.value)),
        isEditable: isEditable(ontology, file) && value.kind !== 'AnonymousIndividual',
      };
    });
  const first = [RDFS_LABEL, ...DEFINING];
  const order = ({ property, propertyName: name }: AnnotationView): string =>
    first.includes(property) ? ` ${first.indexOf(property)}` : name.toLowerCase();
  // An edited annotation is a new statement. Sorting by text too keeps it near where it was.
  return views.sort(
    (left, right) =>
      order(left).localeCompare(order(right)) ||
      left.language.localeCompare(right.language) ||
      left.text.localeCompare(right.text),
  );
}
