import type { XmlReader, XmlTag } from './reader.ts';

export interface XmlElement {
  readonly tag: XmlTag;
  readonly children: readonly XmlElement[];
  /** Its own character data, without that of its children. */
  readonly text: string;
}

/** Reads the rest of an element as a tree. */
export function readElement(xml: XmlReader, tag: XmlTag): XmlElement {
  const children: XmlElement[] = [];
  let text = '';
  for (;;) {
    const child = xml.child(tag);
    text += xml.text;
    if (child === undefined) return { tag, children, text };
    children.push(readElement(xml, child));
  }
}

/** The value of the attribute with this local name, in any namespace. */
export function attributeOf(tag: XmlTag, local: string): string | undefined {
  return tag.attributes.find(({ name }) => name.local === local)?.value;
}
