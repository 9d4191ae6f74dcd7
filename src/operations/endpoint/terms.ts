import { RDF, XSD, XSD_STRING, type Iri } from '../../model/vocabulary.ts';

/** An RDF term as SPARQL's JSON results give it. `typed-literal` is an older name for a literal. */
export interface RdfTerm {
  readonly type: 'uri' | 'bnode' | 'literal' | 'typed-literal';
  readonly value: string;
  readonly datatype?: Iri;
  readonly 'xml:lang'?: string;
}

export type Triple = readonly [subject: RdfTerm, predicate: RdfTerm, object: RdfTerm];

export const RDF_TYPE = `${RDF}type`;

// eslint-disable-next-line no-control-regex
const UNFIT_FOR_IRI = /[\x00-\x20<>"{}|^`\\]/;
const ABSOLUTE = /^[a-z][a-z\d+.-]*:/i;
const LANGUAGE = /^[a-z]+(?:-[a-z\d]+)*$/i;
/** SPARQL replaces `\u0022` before it parses, even after another backslash. */
const CODE_POINT = /(?<=\\)(?=[uU])/;
/** Stores round these when they print them, so the printed form may name another term. */
const ROUNDED = [`${XSD}double`, `${XSD}float`];
const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '"': '\\"',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

export function isWritableIri(iri: string): boolean {
  return ABSOLUTE.test(iri) && !UNFIT_FOR_IRI.test(iri);
}

/** Throws at an IRI that could end its brackets: callers ask `isWritableIri` first. */
export function iriText(iri: Iri): string {
  if (!isWritableIri(iri)) throw new Error(`${JSON.stringify(iri)} cannot be written as an IRI`);
  return `<${iri}>`;
}

export function isLiteral({ type }: RdfTerm): boolean {
  return type === 'literal' || type === 'typed-literal';
}

function quoted(text: string): string {
  return `"${text.replace(/[\\"\n\r\t]/g, (character) => ESCAPES[character])}"`;
}

/** An expression whose value is the text, whatever the text holds. */
function stringExpression(text: string): string {
  const parts = text.split(CODE_POINT).map(quoted);
  return parts.length === 1 ? parts[0] : `CONCAT(${parts.join(', ')})`;
}

/** The term in SPARQL, or `undefined` if nothing that can be written is sure to name it. */
export function termText(term: RdfTerm): string | undefined {
  const { type, value, datatype, 'xml:lang': language } = term;
  if (type === 'uri') return isWritableIri(value) ? iriText(value) : undefined;
  if (type === 'bnode' || CODE_POINT.test(value)) return undefined;
  if (language) return LANGUAGE.test(language) ? `${quoted(value)}@${language}` : undefined;
  if (datatype === undefined) return quoted(value);
  const isSafe = isWritableIri(datatype) && !ROUNDED.includes(datatype);
  return isSafe ? `${quoted(value)}^^${iriText(datatype)}` : undefined;
}

/** A condition under which the variable is this term or, for a blank node, any blank node. */
export function descriptionOf(term: RdfTerm, variable: string): string {
  if (term.type === 'bnode') return `isBlank(${variable})`;
  const text = `STR(${variable}) = ${stringExpression(term.value)}`;
  if (term.type === 'uri') return `isIRI(${variable}) && ${text}`;
  const { 'xml:lang': language, datatype = XSD_STRING } = term;
  const kind = language
    ? `LANG(${variable}) = ${stringExpression(language)}`
    : `STR(DATATYPE(${variable})) = ${stringExpression(datatype)}`;
  return `isLiteral(${variable}) && ${text} && ${kind}`;
}

export function termKey({
  type,
  value,
  datatype = '',
  'xml:lang': language = '',
}: RdfTerm): string {
  return JSON.stringify([type === 'typed-literal' ? 'literal' : type, value, datatype, language]);
}
