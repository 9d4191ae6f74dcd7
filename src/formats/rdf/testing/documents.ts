import { isLogical } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import type { Document, FormatId, NewStatement, Statement } from '../../../model/document.ts';
import { STANDARD_PREFIXES } from '../../../model/vocabulary.ts';
import { FunctionalParser } from '../../functional/parser.ts';
import { FunctionalPrinter } from '../../functional/printer.ts';
import { readText, type ReadOptions } from '../../load.ts';
import { Source } from '../../source.ts';
import type { ReadContext } from '../../syntax.ts';

export const CONTEXT: ReadContext = { name: 'test', budget: new Budget(), blankPrefix: '' };

const EXAMPLE = 'http://example.org/#';
const PREFIXES = new Map([['', EXAMPLE], ...STANDARD_PREFIXES]);
const DIRECTIVES = [...PREFIXES].map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> .`).join(' ');
const NAMESPACES = [...PREFIXES].map(([prefix, iri]) => `xmlns${prefix && ':'}${prefix}="${iri}"`);

/** Turtle with `:` and the standard prefixes declared on a first line. */
export function inTurtle(body: string): string {
  return `${DIRECTIVES}\n${body}`;
}

/** The content of `rdf:RDF`, from the second line on, where `#A` and `<A/>` are both `:A`. */
export function inRdfXml(body: string): string {
  return `<rdf:RDF xml:base="http://example.org/" ${NAMESPACES.join(' ')}>\n${body}\n</rdf:RDF>`;
}

export function documentOf(
  format: FormatId,
  text: string,
  options?: ReadOptions,
): Promise<Document> {
  return readText('test', text, format, options);
}

export function printed(statement: Statement): string {
  return new FunctionalPrinter(PREFIXES).statement(statement);
}

export function logicOf({ statements }: Document): string[] {
  return statements.filter(({ axiom }) => isLogical(axiom)).map(printed);
}

/** A statement in functional syntax. */
export function statementOf(text: string): NewStatement {
  const options = { prefixes: PREFIXES, blankPrefix: '' };
  return new FunctionalParser(new Source(text, 'test'), options).statementAt(0);
}
