import type { Axiom } from '../../model/axioms.ts';
import { ENTITY_KINDS, type Entity } from '../../model/entities.ts';
import { InputError } from '../../model/errors.ts';
import { copyOf, LineIndex, type Span } from '../../model/source.ts';
import { forEachEntity } from '../../model/traversal.ts';
import { RDFS_LABEL } from '../../model/vocabulary.ts';
import { hasSeparateAccents, withComposedNames } from '../accents.ts';
import { FunctionalParser } from '../functional/parser.ts';
import { Source } from '../source.ts';
import { isName } from './cursor.ts';
import type { Directive, Meaning, Stated } from './meaning.ts';
import type { Reading } from './reading.ts';
import type { Token } from './tokens.ts';

/** The parts of functional syntax that decide where an axiom ends. */
const LANDMARK = /[()]|"(?:[^"\\]+|\\[^])*"?|<[^<>\r\n]*>|#[^\r\n]*|[\r\n]\s*owl\s/g;
const EXAMPLE = 'Write one axiom in functional syntax, as in: owl HasKey(:Person () (:passport))';

/** `owl …`: one axiom in functional syntax, or `Ontology(…)` with its IRIs and annotations. */
export function readOwl(reading: Reading): Meaning {
  const keyword = reading.name('an axiom in functional syntax', EXAMPLE);
  if (!reading.at('(')) reading.unexpected('"("', EXAMPLE);
  const { start } = keyword;
  const end = closeOf(reading);
  const { scope } = reading;
  const source = new Source(copyOf(reading.text, start, end), '');
  const parser: FunctionalParser = new FunctionalParser(source, {
    prefixes: scope.prefixes,
    blankPrefix: scope.blankPrefix,
    plainName(text, kind) {
      const at = start + parser.tokens.start;
      const token: Token = { kind: 'word', text, start: at, end: at + text.length };
      return source.text[parser.tokens.end] === '('
        ? undefined
        : reading.resolve(token, kind ?? ENTITY_KINDS).iri;
    },
  });
  try {
    if (keyword.text === 'Ontology') return readIdentity(parser);
    const asWritten = parser.statementAt(0);
    const stated: Stated = hasSeparateAccents(source.text)
      ? withComposedNames(asWritten)
      : asWritten;
    noteNames(reading, stated.axiom, { start, end });
    return [stated];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ line = 1, column = 1, length = 0, message, remedy = EXAMPLE }] = error.diagnostics;
    const at = start + new LineIndex(source.text).offsetOf({ line, column });
    reading.report({ start: at, end: at + length }, message, remedy);
    return [];
  }
}

/** Moves past the partner of the bracket at the cursor, and says where that is. */
function closeOf(reading: Reading): number {
  const { text, token: opener } = reading;
  let depth = 0;
  LANDMARK.lastIndex = opener.start;
  for (;;) {
    const found = LANDMARK.exec(text);
    const passed = found === null ? text.length : LANDMARK.lastIndex;
    if (found === null || /^[\r\n]/.test(found[0])) {
      reading.skipTo(passed);
      reading.fail(opener, 'This "(" is never closed', 'Add ")", or a missing quotation mark');
    }
    if (found[0] === '(') depth++;
    else if (found[0] === ')' && --depth === 0) {
      reading.skipTo(passed);
      return passed;
    }
  }
}

function readIdentity(parser: FunctionalParser): Directive {
  const { tokens, terminals } = parser;
  tokens.moveTo(0);
  tokens.advance();
  tokens.expect('(');
  const iri = tokens.kind === 'iri' ? terminals.iri() : undefined;
  const versionIri = tokens.kind === 'iri' ? terminals.iri() : undefined;
  const annotations = parser.annotations();
  if (!tokens.at(')'))
    tokens.unexpected('")"', 'Give each axiom and each import a line of its own');
  return { kind: 'ontology', iri, versionIri, annotations };
}

function noteNames(reading: Reading, axiom: Axiom, span: Span): void {
  const entities: Entity[] = [];
  forEachEntity(axiom, (entity) => {
    entities.push(entity);
    reading.clues.push(reading.scope.name(entity.iri).use(entity.kind, 'certain'));
  });
  if (reading.outline !== undefined) noteMentions(reading, entities, span);
  if (axiom.kind !== 'AnnotationAssertion' || axiom.property.iri !== RDFS_LABEL) return;
  const { subject, value } = axiom;
  if (subject.kind === 'Iri' && value.kind === 'Literal')
    reading.labels(subject.iri, value.lexical);
}

function noteMentions(reading: Reading, entities: readonly Entity[], { start, end }: Span): void {
  const aside = reading.aside(start);
  while (aside.token.start < end) {
    const token = aside.take();
    if (
      !isName(token) ||
      token.kind === 'label' ||
      (aside.token.start === token.end && aside.at('('))
    )
      continue;
    const { iri } = aside.resolve(token, ENTITY_KINDS);
    const entity = entities.find((each) => each.iri === iri);
    reading.outline?.mentions.push({ iri, kind: entity?.kind, start: token.start, end: token.end });
  }
}
