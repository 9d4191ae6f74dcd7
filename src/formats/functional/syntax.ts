import type { Annotation } from '../../model/axioms.ts';
import type { Content, Document, Parsed, Statement } from '../../model/document.ts';
import { NO_SCRIPT } from '../../model/script.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { prefixesFor } from '../abbreviation.ts';
import { missingDeclarations, owlPart } from '../owl-part.ts';
import { Scanner } from '../scanner.ts';
import { Source } from '../source.ts';
import { patchList } from '../splicing.ts';
import type { ReadContext, Syntax, Written } from '../syntax.ts';
import { FunctionalParser, MARKS } from './parser.ts';
import { FunctionalPrinter } from './printer.ts';

export function readFunctional(text: string, { name, budget, blankPrefix }: ReadContext): Parsed {
  const prefixes = new Map<string, Iri>();
  const parser = new FunctionalParser(new Source(text, name), { prefixes, blankPrefix });
  const { tokens, terminals } = parser;
  tokens.moveTo(0);
  while (tokens.accept('Prefix')) prefixes.set(...prefixDeclaration(tokens));
  tokens.expect('Ontology');
  tokens.expect('(');
  const iri = atIri(tokens) ? terminals.iri() : undefined;
  const versionIri = atIri(tokens) ? terminals.iri() : undefined;

  const imports: Iri[] = [];
  const annotations: Annotation[] = [];
  const statements: Statement[] = [];
  while (!tokens.accept(')')) {
    if (tokens.at('Annotation')) annotations.push(...parser.annotations());
    else if (tokens.accept('Import')) {
      tokens.expect('(');
      imports.push(terminals.iri());
      tokens.expect(')');
    } else {
      if (tokens.kind === 'end') tokens.unexpected('the ")" that closes Ontology');
      if (statements.push(parser.statement()) % 4096 === 0) {
        budget.check();
        budget.report(`Reading ${name}`, tokens.end, text.length);
      }
      tokens.advance();
    }
  }
  if (tokens.kind !== 'end')
    tokens.unexpected('the end of the file', 'Look for a ")" too many before this');
  const header = { iri, versionIri, imports, annotations, prefixes };
  return { header, statements, unmapped: [], script: NO_SCRIPT, diagnostics: [] };
}

function prefixDeclaration(tokens: Scanner): [prefix: string, namespace: Iri] {
  tokens.expect('(');
  if (!tokens.value.endsWith(':')) tokens.unexpected('a prefix that ends in ":"');
  const prefix = tokens.take().slice(0, -1);
  tokens.expect('=');
  if (tokens.kind !== 'iri') tokens.unexpected('an IRI between "<" and ">"');
  const namespace = tokens.take();
  tokens.expect(')');
  return [prefix, namespace];
}

function atIri({ kind, value }: Scanner): boolean {
  return kind === 'iri' || (kind === 'word' && value.includes(':'));
}

function writeFunctional(content: Content): Written {
  const { statements, losses } = owlPart(content);
  const { iri, versionIri, imports, annotations } = content.header;
  const prefixes = prefixesFor(content);
  const printer = new FunctionalPrinter(prefixes);
  const identity = iri === undefined ? [] : [iri, versionIri].filter((each) => each !== undefined);
  const lines = [
    ...Array.from(prefixes, ([prefix, namespace]) => `Prefix(${prefix}:=<${namespace}>)`),
    '',
    `Ontology(${identity.map((each) => `<${each}>`).join(' ')}`,
    ...imports.map((each) => `Import(<${each}>)`),
    ...annotations.map((annotation) => printer.term(annotation)),
    '',
    ...[...missingDeclarations(statements), ...statements].map((statement) =>
      printer.statement(statement),
    ),
    ')',
    '',
  ];
  return { text: lines.join('\n'), losses };
}

/** Where the bracket that closes the ontology stands. */
function lastTokenOf({ text, name }: Document): number {
  const tokens = new Scanner(new Source(text, name), MARKS);
  for (tokens.moveTo(0); tokens.kind !== 'end';) tokens.advance();
  return tokens.previousEnd - 1;
}

export const functional: Syntax = {
  read: readFunctional,
  write: writeFunctional,
  patch(document, edit, { blankPrefix }) {
    const printer = new FunctionalPrinter(document.header.prefixes, blankPrefix);
    return patchList(document, edit, {
      print: (statement) => printer.statement(statement),
      firstPlace: () => lastTokenOf(document),
    });
  },
};
