import type { Problem } from '../../formats/dl/cursor.ts';
import { outlineOf } from '../../formats/dl/assembly.ts';
import type { Entry } from '../../formats/dl/entries.ts';
import { endOfLine, scan, unquoted } from '../../formats/dl/tokens.ts';
import { indentationAt, insertion, lineStart } from '../../formats/splicing.ts';
import type { Entity } from '../../model/entities.ts';
import { lineEndOf, type Span, type Splice } from '../../model/source.ts';
import { LISTED_KINDS, searchEntities } from '../entities/search.ts';
import type { LiveDocument } from './live-document.ts';

export interface Fix {
  readonly title: string;
  readonly splice: Splice;
}

const MOST_LABELS = 5;

/** The ways to mend the problems of the statements that overlap a span. */
export function fixesIn(live: LiveDocument, span: Span): Fix[] {
  return live.parsed
    .entriesIn(span)
    .flatMap((entry) =>
      entry.problems.flatMap((problem) => [
        ...(problem.replacements ?? []).map((text) => replacing(problem, text)),
        ...similarLabels(live, problem),
        ...closing(live, entry, problem),
        ...declaring(live, entry, problem),
      ]),
    );
}

function replacing({ start, end }: Span, text: string): Fix {
  return { title: `Change to ${text}`, splice: { start, end, text } };
}

function similarLabels(live: LiveDocument, problem: Problem): Fix[] {
  const token = scan(live.text, problem.start);
  if (token.kind !== 'label' || token.end !== problem.end || problem.replacements) return [];
  const { ontology } = live;
  // The first letters of each word are likely to be right.
  const stems = unquoted(token).replace(/(\S{3})\S+/g, '$1');
  const found = [unquoted(token), stems].map((query) =>
    searchEntities(ontology, LISTED_KINDS, query, MOST_LABELS),
  );
  const printer = live.printer();
  return (found.find((each) => each.length > 0) ?? []).map((entity) =>
    replacing(problem, printer.entity(entity)),
  );
}

function closing({ text }: LiveDocument, entry: Entry, { closer }: Problem): Fix[] {
  if (closer === undefined) return [];
  const spansLines = endOfLine(text, entry.start) < entry.end && closer === '}';
  return [
    {
      title: `Add ${closer}`,
      splice: insertion(entry.end, spansLines ? lineEndOf(text) + closer : closer),
    },
  ];
}

function declaring(
  live: LiveDocument,
  entry: Entry,
  { start, end, unlessDeclared }: Problem,
): Fix[] {
  if (unlessDeclared === undefined) return [];
  const { text } = live;
  const kind = outlineOf(live.parsed, entry.start).mentions.find(
    (each) => each.start === start,
  )?.kind;
  if (kind === undefined) return [];
  const declaration = live
    .printer()
    .axiom({ kind: 'Declaration', entity: { kind, iri: unlessDeclared } as Entity });
  const line = indentationAt(text, entry.start) + declaration + lineEndOf(text);
  return [
    {
      title: `Declare ${text.slice(start, end)} as a new name`,
      splice: insertion(lineStart(text, entry.start), line),
    },
  ];
}
