import type { Literal } from '../../../model/entities.ts';
import { XSD_STRING, type Iri } from '../../../model/vocabulary.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\r',
  '"': '\\"',
  '\\': '\\\\',
};

function numbered(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

export function bracketed(iri: Iri): string {
  return `<${iri.replace(/[\p{Cc}\p{Cs} <>"{}|^`\\]/gu, numbered)}>`;
}

export function isLanguageTag(tag: string): boolean {
  return /^[a-z]+(?:-[a-z\d]+)*$/i.test(tag);
}

/** A literal on one line. `name` spells its datatype. */
export function quoted({ lexical, datatype, language }: Literal, name = bracketed): string {
  const text = lexical.replace(/[\p{Cc}\p{Cs}"\\]/gu, (each) => ESCAPES[each] ?? numbered(each));
  if (language !== '') return isLanguageTag(language) ? `"${text}"@${language}` : `"${text}"`;
  return datatype === XSD_STRING ? `"${text}"` : `"${text}"^^${name(datatype)}`;
}

/** A label that every RDF syntax allows. One that is allowed already stays as it is. */
export function blankLabel(id: string): string {
  const escaped = id.replace(/[^\w-]/g, (each) => `_${each.charCodeAt(0).toString(16)}_`);
  return /^[a-z_]/i.test(escaped) ? escaped : `_${escaped}`;
}
