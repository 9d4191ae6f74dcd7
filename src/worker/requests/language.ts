// What the editor asks about the text under its cursor.
import { quoted, scan, unquoted, type Token } from '../../formats/dl/tokens.ts';
import { sentenceOf } from '../../formats/english/sentences.ts';
import { namesOf } from '../../formats/english/words.ts';
import { isLogical, type Annotation } from '../../model/axioms.ts';
import type { Definition } from '../../model/definitions.ts';
import type { Entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Position, Span } from '../../model/source.ts';
import { localName, reportedName } from '../../model/vocabulary.ts';
import { completionsAt } from '../../operations/editing/completion.ts';
import { fixesIn } from '../../operations/editing/fixes.ts';
import { GLOSSARY } from '../../operations/editing/glossary.ts';
import type { LiveDocument } from '../../operations/editing/live-document.ts';
import {
  axiomsMentioning,
  definitionOf,
  isAbout,
  isDeprecated,
  valueInWords,
} from '../../operations/entities/description.ts';
import { mentionsOf } from '../../operations/entities/renaming.ts';
import { FAMILIES } from '../../operations/families.ts';
import type { Context } from '../context.ts';
import type { AxiomView } from '../views.ts';
import type { TextEdit, TextRange } from '../workspace/text.ts';
import type { Located } from './editor.ts';

const MOST_REFERENCES = 2000;

export interface Point extends Position {
  readonly file: string;
}

export interface Suggestions {
  readonly range: TextRange;
  readonly items: readonly {
    readonly text: string;
    /** Absent for a keyword. */
    readonly kind?: Entity['kind'];
    /** The identifier of a label, or the label of an identifier. */
    readonly otherName?: string;
    readonly definition?: string;
  }[];
}

export function completions({ workspace }: Context, point: Point): Suggestions {
  const { live, map } = workspace.openFile(point.file);
  const operators = new Set(
    FAMILIES.flatMap((family) => family.operators ?? []).map(({ id }) => id),
  );
  const found = completionsAt(live, map.offsetOf(point), [...operators]);
  const items = found.items.map(({ text, entity }) => {
    if (entity === undefined)
      return { text, definition: blockCalled(live, text)?.text ?? GLOSSARY.get(text) };
    const { iri, kind } = entity;
    const other = text.startsWith("'") ? localName(iri) : live.ontology.lexicon.label(iri);
    const definition = definitionOf(live.ontology, iri);
    return { text, kind, otherName: other === text ? undefined : other, definition };
  });
  return { range: map.rangeOf(found), items };
}

function blockCalled(live: LiveDocument, word: string): Definition | undefined {
  return live.script.definitions.find((each) => 'name' in each && each.name === word);
}

/** The word or sign at an offset, if it stands in a question or in a block about actions or time. */
function dynamicTokenAt(live: LiveDocument, offset: number): Token | undefined {
  const entry = live.parsed.entriesIn({ start: offset, end: offset }).at(0);
  if (entry?.directive?.kind !== 'definition' && entry?.directive?.kind !== 'question')
    return undefined;
  let token = scan(live.text, entry.start);
  while (token.end <= offset && token.kind !== 'end') token = scan(live.text, token.end);
  return token.start <= offset ? token : undefined;
}

/** Where the action, program, automaton, system or trace that is named at a point is defined. */
export function block({ workspace }: Context, point: Point): Located | undefined {
  const { live, map } = workspace.openFile(point.file);
  const found = blockCalled(live, dynamicTokenAt(live, map.offsetOf(point))?.text ?? '');
  return (
    found && {
      file: point.file,
      range: map.rangeOf(scan(live.text, scan(live.text, found.start).end)),
    }
  );
}

function nameAt(live: LiveDocument, offset: number): (Span & { entity: Entity }) | undefined {
  return live
    .namesIn({ start: offset, end: offset })
    .find(({ start, end }) => start <= offset && offset <= end);
}

export interface NameAtPoint {
  readonly entity: Entity;
  readonly range: TextRange;
  /** What the text shows of the entity, and so what renaming it there would change. */
  readonly part: 'label' | 'identifier';
  readonly name: string;
}

export function name({ workspace }: Context, point: Point): NameAtPoint | undefined {
  const { live, map } = workspace.openFile(point.file);
  const found = nameAt(live, map.offsetOf(point));
  if (found === undefined) return undefined;
  const { entity } = found;
  const token = scan(live.text, found.start);
  const range = map.rangeOf(found);
  return token.kind === 'label'
    ? { entity, range, part: 'label', name: unquoted(token) }
    : { entity, range, part: 'identifier', name: localName(entity.iri) };
}

export interface Hover {
  readonly range: TextRange;
  readonly entity?: {
    readonly entity: Entity;
    readonly title: string;
    /** Absent for a plain name that the document gives no IRI. */
    readonly iri?: string;
    readonly definition?: string;
    readonly isDeprecated: boolean;
  };
  /** The text of the block that is named here. */
  readonly block?: string;
  /** The axiom of the line in words, or what a word of actions or time means. */
  readonly sentence?: string;
  /** What a projection does not show of that axiom. */
  readonly remarks: readonly string[];
}

export function hover({ workspace }: Context, point: Point): Hover | undefined {
  const { live, map } = workspace.openFile(point.file);
  const { ontology } = live;
  const offset = map.offsetOf(point);
  const statements = live.statementsAt(offset).filter(({ axiom }) => isLogical(axiom));
  const remarks = (live.isProjection ? statements : []).flatMap(({ annotations, weight }) => [
    ...(weight === undefined ? [] : [`confidence: ${weight}`]),
    ...annotations.map((annotation) => remarkOn(ontology, annotation)),
  ]);
  const found = nameAt(live, offset);
  if (found !== undefined && offset < found.end) {
    const { iri } = found.entity;
    const entity = {
      entity: found.entity,
      title: ontology.lexicon.label(iri) ?? ontology.lexicon.displayName(iri),
      iri: reportedName(iri) === iri ? iri : undefined,
      definition: definitionOf(ontology, iri),
      isDeprecated: isDeprecated(ontology, iri),
    };
    return { range: map.rangeOf(found), entity, remarks };
  }
  const token = dynamicTokenAt(live, offset);
  const meaning = token && {
    block: blockCalled(live, token.text)?.text,
    sentence: GLOSSARY.get(token.text),
  };
  if (token && (meaning?.block ?? meaning?.sentence))
    return { range: map.rangeOf(token), ...meaning, remarks };
  const line = live.linesIn({ start: offset, end: offset }).at(0);
  if (line === undefined || offset >= line.end) return undefined;
  const range = map.rangeOf(scan(live.text, offset));
  return { range, sentence: sentenceOf(line.axiom, namesOf(ontology)), remarks };
}

function remarkOn(ontology: Ontology, { property, value }: Annotation): string {
  const text = valueInWords(ontology, value);
  return `${ontology.lexicon.displayName(property.iri)}: ${value.kind === 'Literal' ? quoted(text, '"') : text}`;
}

/** Where a file says what an entity is: this one if it does, or else another, or else its first use here. */
export function definition(
  { workspace, ontology }: Context,
  { file, entity }: { file: string; entity: Entity },
): Located | undefined {
  const about = axiomsMentioning(ontology, entity).filter((axiom) => isAbout(axiom, entity));
  const stating = about.flatMap((axiom) => {
    const id = ontology.idOf(axiom);
    return id === undefined
      ? []
      : ontology.occurrences(id).map((each) => workspace.activeFiles[each.file]);
  });
  const here = workspace.openFile(file);
  const { id, live, map } = stating.includes(here) ? here : (stating.at(0) ?? here);
  const place = live.definitionOf(entity);
  return place && { file: id, range: map.rangeOf(place) };
}

/** The places that name an entity, in every file of the ontology that mentions it and in this one. */
export function references(
  { workspace }: Context,
  { file, entity }: { file: string; entity: Entity },
): Located[] {
  const files = new Set([workspace.openFile(file), ...workspace.activeFiles]);
  return [...files].flatMap(({ id, live, map }) =>
    mentionsOf(live, entity.iri)
      .filter(({ kind }) => kind === undefined || kind === entity.kind)
      .slice(0, MOST_REFERENCES)
      .map((mention) => ({ file: id, range: map.rangeOf(mention) })),
  );
}

export interface Fixes {
  readonly edits: readonly (TextEdit & { readonly title: string })[];
  readonly axiom?: AxiomView;
  /** The names of the statement, with the one at the point first. */
  readonly entities: readonly Entity[];
}

export function fixes({ workspace, view }: Context, point: Point): Fixes {
  const { live, map } = workspace.openFile(point.file);
  const offset = map.offsetOf(point);
  const place = { start: offset, end: offset };
  const line = live.linesIn(place).at(0);
  const names = [nameAt(live, offset) ?? [], live.namesIn(place)].flat();
  return {
    edits: fixesIn(live, place).map(({ title, splice }) => ({ title, ...map.editOf(splice) })),
    axiom: line && view(line.axiom),
    entities: [...new Map(names.map(({ entity }) => [entity.kind + entity.iri, entity])).values()],
  };
}
