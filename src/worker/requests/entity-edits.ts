// What the trees and the inspector change. Each edit is one undo step.
import { parseAxiom } from '../../formats/dl/fragments.ts';
import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import type { Statement } from '../../model/document.ts';
import type { Entity, EntityKind } from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import { annotatedKey } from '../../model/identity.ts';
import type { EntityAnnotation } from '../../model/lexicon.ts';
import { localName, RDFS_LABEL, reportedName } from '../../model/vocabulary.ts';
import {
  annotationOf,
  labelAnnotation,
  type AnnotationText,
} from '../../operations/entities/annotations.ts';
import { axiomsMentioning } from '../../operations/entities/description.ts';
import { Edits, isEditable } from '../../operations/entities/file-edits.ts';
import { newName } from '../../operations/entities/new-names.ts';
import {
  reannotation,
  renamedIri,
  renaming,
  type LiveFiles,
} from '../../operations/entities/renaming.ts';
import { creation, deletion, move as moving } from '../../operations/entities/structure.ts';
import type { Context } from '../context.ts';
import type { AxiomView } from '../views.ts';

const MOST_SHOWN = 50;

function liveFiles({ workspace }: Context): LiveFiles {
  return (file) => workspace.activeFiles[file].live;
}

function nameOf({ ontology }: Context, { iri }: Entity): string {
  return ontology.lexicon.displayName(iri);
}

function checkMainFile({ ontology }: Context): void {
  if (ontology.files.length > 0 && isEditable(ontology, 0)) return;
  throw new InputError({
    message: 'No file takes additions',
    remedy: 'Open one, or make one an edited file',
  });
}

interface Creation {
  readonly kind: EntityKind;
  readonly name: string;
  readonly parent?: Entity;
}

/** What a new entity would be called. */
export function proposeName({ ontology }: Context, { kind, name }: Creation): string {
  return reportedName(newName(ontology, kind, name).iri);
}

export async function create(context: Context, { kind, name, parent }: Creation): Promise<Entity> {
  checkMainFile(context);
  const { entity, edits } = creation(context.ontology, kind, name, parent);
  await context.workspace.edit(edits.all, `adding ${name}`);
  return entity;
}

export async function move(
  context: Context,
  { entity, from, to }: { entity: Entity; from?: Entity; to?: Entity },
): Promise<void> {
  checkMainFile(context);
  const edits = moving(context.ontology, entity, from, to);
  await context.workspace.edit(edits.all, `moving ${nameOf(context, entity)}`);
}

export interface DeletionView {
  readonly name: string;
  readonly axioms: readonly (AxiomView & { readonly mark: 'removed' | 'added' })[];
  readonly more: number;
  readonly annotations: number;
  /** How many axioms of trusted files mention it, and stay. */
  readonly trusted: number;
  readonly isEmpty: boolean;
}

export function previewDeletion(context: Context, { entity }: { entity: Entity }): DeletionView {
  const { ontology, view } = context;
  const edits = deletion(ontology, entity).all;
  const removed = edits.flatMap((edit) => edit.removed);
  const marked = (
    statements: readonly Statement[],
    mark: 'removed' | 'added',
  ): DeletionView['axioms'] => {
    const views = statements
      .map(({ axiom }) => axiom)
      .filter(isLogical)
      .map(view);
    return [...new Map(views.map((each) => [each.key, { ...each, mark }])).values()];
  };
  const axioms = [
    ...marked(removed, 'removed'),
    ...marked(
      edits.flatMap((edit) => edit.added),
      'added',
    ),
  ];
  return {
    name: nameOf(context, entity),
    axioms: axioms.slice(0, MOST_SHOWN),
    more: Math.max(0, axioms.length - MOST_SHOWN),
    annotations: removed.filter(({ axiom }) => axiom.kind === 'AnnotationAssertion').length,
    trusted: axiomsMentioning(ontology, entity)
      .map(view)
      .filter((each) => each.trusted).length,
    isEmpty: removed.length === 0,
  };
}

export async function remove(context: Context, { entity }: { entity: Entity }): Promise<void> {
  const edits = deletion(context.ontology, entity);
  await context.workspace.edit(edits.all, `deleting ${nameOf(context, entity)}`);
}

export interface Renaming {
  readonly entity: Entity;
  readonly part: 'label' | 'identifier';
  /** The label to change, if it is not the one that the entity is shown by. */
  readonly old?: string;
  readonly name: string;
}

/** Gives the entity as it is afterwards. */
export async function rename(
  context: Context,
  { entity, part, old, name }: Renaming,
): Promise<Entity> {
  const { ontology, workspace } = context;
  const title = `renaming ${nameOf(context, entity)}`;
  if (part === 'identifier') {
    if (name === localName(entity.iri) || name === entity.iri) return entity;
    const iri = renamedIri(ontology, entity.iri, name);
    await workspace.edit(renaming(ontology, liveFiles(context), entity.iri, iri), title);
    return { ...entity, iri };
  }
  const label = labelAnnotation(ontology, entity.iri, old);
  if (label === undefined) throw goneAnnotation();
  const { value } = label.axiom;
  const typed = {
    property: RDFS_LABEL,
    text: name,
    language: value.kind === 'Literal' ? value.language : '',
  };
  const axiom = annotationOf(entity.iri, typed, value);
  await workspace.edit(reannotation(ontology, liveFiles(context), label, axiom), title);
  return entity;
}

function goneAnnotation(): InputError {
  return new InputError({ message: 'That annotation has changed meanwhile', remedy: 'Try again' });
}

/** Adds an annotation, or changes or removes the one with this key. */
export async function annotate(
  context: Context,
  { entity, key, typed }: { entity: Entity; key?: string; typed?: AnnotationText },
): Promise<void> {
  const { ontology, workspace } = context;
  const hasKey = ({ file, statement }: EntityAnnotation): boolean =>
    `${file} ${annotatedKey(statement)}` === key;
  const old = ontology.lexicon.annotationsOf(entity.iri).find(hasKey);
  if (key !== undefined && old === undefined) throw goneAnnotation();
  const axiom = typed && annotationOf(entity.iri, typed, old?.axiom.value);
  const title = `annotating ${nameOf(context, entity)}`;
  if (old !== undefined)
    return workspace.edit(reannotation(ontology, liveFiles(context), old, axiom), title);
  checkMainFile(context);
  const edits = new Edits(ontology);
  if (axiom !== undefined) edits.add(axiom);
  return workspace.edit(edits.all, title);
}

export async function addAxiom(context: Context, { text }: { text: string }): Promise<void> {
  checkMainFile(context);
  const { ontology, workspace } = context;
  const axiom = parseAxiom(text, ontology);
  if (ontology.idOf(axiom) !== undefined)
    throw new InputError({ message: 'That is stated already' });
  const edits = new Edits(ontology);
  edits.add(axiom);
  await workspace.edit(edits.all, 'adding an axiom');
}

export async function removeAxiom(
  { ontology, workspace }: Context,
  { axiom }: { axiom: LogicalAxiom },
): Promise<void> {
  const id = ontology.idOf(axiom);
  const edits = new Edits(ontology);
  for (const { file, statement } of id === undefined ? [] : ontology.occurrences(id))
    if (isEditable(ontology, file)) edits.remove(file, statement);
  await workspace.edit(edits.all, 'removing an axiom');
}
