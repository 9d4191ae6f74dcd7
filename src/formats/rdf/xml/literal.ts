import { escapeAttribute, escapeText } from '../../xml/escape.ts';
import type { XmlName } from '../../xml/names.ts';
import type { XmlReader, XmlTag } from '../../xml/reader.ts';

/**
 * Reads the rest of an element as the lexical form of an XML literal: exclusive canonical XML, which
 * means the same wherever it is put. `first` is the child that the reader has just reached.
 */
export function readXmlLiteral(
  xml: XmlReader,
  parent: XmlTag,
  first: XmlTag | undefined,
  declared: ReadonlyMap<string, string> = new Map([['', '']]),
): string {
  let lexical = escapeText(xml.text);
  for (let tag = first; tag !== undefined;) {
    const inside = new Map(declared);
    lexical += startTag(tag, inside);
    lexical += `${readXmlLiteral(xml, tag, xml.child(tag), inside)}</${tag.name.qualified}>`;
    tag = xml.child(parent);
    lexical += escapeText(xml.text);
  }
  return lexical;
}

function startTag({ name, attributes }: XmlTag, declared: Map<string, string>): string {
  const prefixed = attributes.map((each) => each.name).filter((each) => each.namespace !== '');
  const declarations = [name, ...prefixed].flatMap((each) => declaration(each, declared)).sort();
  const values = attributes
    .toSorted((left, right) => (sortKey(left.name) < sortKey(right.name) ? -1 : 1))
    .map((each) => ` ${each.name.qualified}="${escapeAttribute(each.value)}"`);
  return `<${name.qualified}${declarations.join('')}${values.join('')}>`;
}

function declaration({ qualified, namespace }: XmlName, declared: Map<string, string>): string[] {
  const prefix = qualified.slice(0, Math.max(qualified.indexOf(':'), 0));
  if (prefix === 'xml' || declared.get(prefix) === namespace) return [];
  declared.set(prefix, namespace);
  return [` ${prefix === '' ? 'xmlns' : `xmlns:${prefix}`}="${escapeAttribute(namespace)}"`];
}

function sortKey({ namespace, local }: XmlName): string {
  return `${namespace} ${local}`;
}
