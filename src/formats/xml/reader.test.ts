import { describe, expect, it } from 'vitest';
import { XmlReader } from './reader.ts';
import { attributeOf, readElement, type XmlElement } from './tree.ts';

function treeOf(text: string): XmlElement {
  const xml = new XmlReader(text, 'a.xml');
  return readElement(xml, xml.root());
}

describe('the XML reader', () => {
  it('resolves names in the scope where they stand', () => {
    const { tag, children } = treeOf(
      '<a xmlns="x" xmlns:p="y" n="1"><p:b xmlns:p="z"/><p:b p:n="2"/></a>',
    );
    expect([tag, ...children.map((each) => each.tag)].map(({ name }) => name.iri)).toEqual([
      'xa',
      'zb',
      'yb',
    ]);
    expect([tag, children[1].tag].map(({ attributes }) => attributes[0].name.iri)).toEqual([
      'n',
      'yn',
    ]);
  });

  it('gives the offsets of elements and attributes', () => {
    const text = '<?xml version="1.0"?>\n<!-- <x> --><a>\n <b n = \'v\' >t</b ></a>\n';
    const { start, contentStart, contentEnd, end, attributes } = treeOf(text).children[0].tag;
    expect(text.slice(start, end)).toBe("<b n = 'v' >t</b >");
    expect(text.slice(contentStart, contentEnd)).toBe('t');
    expect(text.slice(attributes[0].valueStart, attributes[0].end)).toBe("v'");
  });

  it('joins text across comments and CDATA, and makes line ends line feeds', () => {
    expect(treeOf('<a>1\r\n<!-- -->&lt;<![CDATA[&<]]>&#13;&#x1F333;</a>').text).toBe('1\n<&<\r🌳');
  });

  it('expands entities defined through others, whatever else the DOCTYPE holds', () => {
    const doctype = `<!DOCTYPE a SYSTEM "a.dtd" [<!-- it's ]> --> <!ENTITY % p "q"> <!ELEMENT a ANY>
      <!ENTITY x "&y;>&#38;amp;"> <!ENTITY y ']'> <!ENTITY y "later">]>`;
    expect(attributeOf(treeOf(`${doctype}<a n="&x;\n"/>`).tag, 'n')).toBe(']>& ');
  });

  const laughs = Array.from(
    { length: 12 },
    (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
  );

  it.each([
    ['<a>\n<b></a>', '2:4: </a> does not close the <b> of line 2'],
    ['<a>\n<b>', '2:4: The file ends inside the <b> of line 2'],
    ['<a b="1', '1:6: This value never ends'],
    ['<a b=“1”/>', '1:6: A straight quotation mark'],
    ['<a b="1" b="2"/>', '1:10: b is given twice'],
    ['<p:a/>', '1:2: The prefix “p” is not declared'],
    ['<a>R & D</a>', '1:6: This “&” starts no entity'],
    ['<a>&nbsp;</a>', '1:4: The entity &nbsp; is not declared'],
    ['<a>&#x110000;</a>', '1:4: &#x110000; is no character'],
    ['<a/><a/>', '1:5: Text follows the root element'],
    ['<!DOCTYPE a [<!ENTITY x SYSTEM "notes.txt">]><a>&x;</a>', 'is external, and is never read'],
    ['<!DOCTYPE a [<!ENTITY x "&x;">]><a>&x;</a>', 'is defined through itself'],
    [
      `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs.join('')}]>\n<a>&e12;</a>`,
      '2:4: Entities make this file',
    ],
    ['<a>'.repeat(100_000), 'nested more than 500 deep'],
  ])('refuses fault %# with its place', (text, message) => {
    expect(() => treeOf(text)).toThrow(message);
  });
});
