// What the editor pane needs to show a text, and to tie it to the selection.
import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import type { Entity } from '../../model/entities.ts';
import type { Diagnostic } from '../../model/errors.ts';
import type { Span } from '../../model/source.ts';
import { LISTED_KINDS, searchEntities } from '../../operations/entities/search.ts';
import type { Context } from '../context.ts';
import type { AxiomView, EntityView } from '../views.ts';
import type { OpenFile } from '../workspace/open-file.ts';
import type { TextRange } from '../workspace/text.ts';

const MOST_DIAGNOSTICS = 500;
const MOST_FOUND = 12;

export function text({ workspace }: Context, { file }: { file: string }): string {
  return workspace.openFile(file).live.text;
}

export interface FileDiagnostic extends Diagnostic {
  readonly fileId: string;
}

/** The faults in the texts of the editor. A projection that was never shown has none. */
export function diagnostics({ workspace }: Context): FileDiagnostic[] {
  return workspace.files.flatMap((file) => {
    const found = file.hasText || file.document.format === 'dl' ? file.live.diagnostics : [];
    return found
      .slice(0, MOST_DIAGNOSTICS)
      .map((each) => ({ ...each, file: file.document.name, fileId: file.id }));
  });
}

export interface Outline {
  readonly names: readonly { readonly entity: Entity; readonly range: TextRange }[];
  readonly axioms: readonly { readonly axiom: AxiomView; readonly range: TextRange }[];
}

/** The names and the axioms in a stretch of a text. */
export function outline(
  { workspace, viewerWith }: Context,
  { file: id, range }: { file: string; range: TextRange },
): Outline {
  const { live, map } = workspace.openFile(id);
  const span = map.spanOf(range);
  const lines = live
    .linesIn(span)
    .flatMap(({ axiom, ...place }) => (isLogical(axiom) ? [{ axiom, place }] : []));
  const view = viewerWith(lines.map(({ axiom }) => axiom));
  return {
    names: live.namesIn(span).map((name) => ({ entity: name.entity, range: map.rangeOf(name) })),
    axioms: lines.map(({ axiom, place }) => ({ axiom: view(axiom), range: map.rangeOf(place) })),
  };
}

export interface Located {
  readonly file: string;
  readonly range: TextRange;
}

interface Sought {
  readonly axiom?: LogicalAxiom;
  readonly entity?: Entity;
  /** The file to look in first. */
  readonly near?: string;
}

/** Where the text states an axiom, or says what an entity is. */
export function locate(
  { workspace, ontology }: Context,
  { axiom, entity, near }: Sought,
): Located | undefined {
  const id = axiom && ontology.idOf(axiom);
  const placeIn = (file: OpenFile): Span | undefined => {
    if (entity !== undefined) return file.live.definitionOf(entity);
    const occurrences = id === undefined ? [] : ontology.occurrences(id);
    const here = occurrences.find((each) => each.file === file.assembled.index);
    return here && file.live.placeOf(here.statement);
  };
  const files = workspace.activeFiles.toSorted(
    (left, right) => Number(right.id === near) - Number(left.id === near),
  );
  for (const file of files) {
    const place = placeIn(file);
    if (place !== undefined) return { file: file.id, range: file.map.rangeOf(place) };
  }
  return undefined;
}

export function findEntities(
  { ontology, entityView }: Context,
  { search }: { search: string },
): EntityView[] {
  return searchEntities(ontology, LISTED_KINDS, search, MOST_FOUND).map(entityView);
}
