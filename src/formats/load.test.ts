import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { subClassOf } from '../model/axioms.ts';
import { EMPTY_HEADER, NO_EDIT, statement, type FormatId } from '../model/document.ts';
import { entity } from '../model/entities.ts';
import { NO_SCRIPT } from '../model/script.ts';
import { LIMITS } from './limits.ts';
import { decodeFile, readDocument } from './load.ts';
import { syntaxOf } from './registry.ts';
import { saveDocument } from './save.ts';
import { bytesOf, differences, documentIn, rewrittenAs } from './testing/documents.ts';

const NAMESPACE = 'http://example.org/menu#';
const SAMPLE = `Prefix(:=<${NAMESPACE}>)
Ontology(<http://example.org/menu>
SubClassOf(:Crème :Dessert)
SubClassOf(:Dessert ObjectSomeValuesFrom(:has :Sugar))
AnnotationAssertion(rdfs:comment :Crème "first
second")
)`;
const SYNTAXES: FormatId[] = [
  'rdfxml',
  'turtle',
  'functional',
  'owlxml',
  'manchester',
  'obo',
  'dl',
];

const undeclared = (text: string): string => text.replace(/ encoding="UTF-8"/i, '');
const HABITS: Record<string, (text: string) => Uint8Array> = {
  'a byte-order mark': (text) => bytesOf(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'Latin-1': (text) =>
    Buffer.from(undeclared(text).replaceAll('⊑', '<=').replace('∃', 'exists '), 'latin1'),
  CRLF: (text) => bytesOf(text.replaceAll('\n', '\r\n')),
  'no-break spaces': (text) =>
    bytesOf(
      text.replace(/^ +|(?<=^[\w:]+) |(?<=\(:\w+) /gm, (spaces) => '\u00a0'.repeat(spaces.length)),
    ),
  'separate accents': (text) => bytesOf(text.normalize('NFD')),
  gzip: (text) => gzipSync(text),
};

describe.each(SYNTAXES)('%s as people save it', (format) => {
  test.each(Object.keys(HABITS))(
    'with %s reads the same, and is given back as it was',
    async (habit) => {
      const clean = await rewrittenAs(await documentIn(SAMPLE), format);
      const bytes = HABITS[habit](clean.text);
      const document = await readDocument({ name: 'menu', bytes });
      expect(document.format).toBe(format);
      expect(differences(clean, document)).toEqual([]);
      expect(Buffer.compare((await saveDocument(document, NO_EDIT)).bytes, bytes)).toBe(0);

      const added = [
        statement(
          subClassOf(entity('Class', `${NAMESPACE}Crème`), entity('Class', `${NAMESPACE}Sugar`)),
        ),
      ];
      const saved = await saveDocument(document, { removed: [], added });
      const back = await readDocument({ name: 'menu', bytes: saved.bytes });
      expect(saved.how).toBe('patched');
      expect(differences(document, back)).toEqual([
        expect.stringMatching(/^\+ SubClassOf\(.*Crème.*Sugar/),
      ]);
      if (format !== 'dl') expect(back.encoding).toEqual(document.encoding);
      if (habit === 'CRLF') expect(back.text).not.toMatch(/[^\r]\n/);
      if (habit === 'separate accents' && format !== 'dl')
        expect(back.text).toBe(back.text.normalize('NFD'));
    },
  );
});

describe('encodings', () => {
  const decoded = (raw: string) => decodeFile({ name: 'file', bytes: Buffer.from(raw, 'latin1') });

  test('a guessed code page is named, with the place of its first character', () => {
    const { text, encoding, warnings } = decoded('A <= B\n# \x93caf\xe9\x94 \x80');
    expect([text, encoding.name]).toEqual(['A <= B\n# “café” €', 'windows-1252']);
    expect(warnings).toMatchObject([
      { line: 2, column: 3, message: expect.stringContaining('Windows-1252') },
    ]);
  });

  test('a stray byte in UTF-8 spoils nothing else, and survives saving', async () => {
    const bytes = Buffer.concat([bytesOf('Crème ⊑ B\n# caf'), Buffer.from([0xe9])]);
    const document = await readDocument({ name: 'a.dl', bytes });
    expect(document.text).toBe('Crème ⊑ B\n# café');
    expect(document.diagnostics).toMatchObject([{ severity: 'warning', line: 2, column: 6 }]);
    expect((await saveDocument(document, NO_EDIT)).bytes).toEqual(bytes);
  });

  test('an XML declaration is followed, unless the bytes are plainly UTF-8', () => {
    const declared = (name: string, body: string) =>
      decoded(`<?xml version="1.0" encoding="${name}"?><Ontology a="${body}"/>`);
    expect(declared('ISO-8859-1', '\xe9')).toMatchObject({
      text: expect.stringContaining('"é"'),
      warnings: [],
    });
    expect(declared('ISO-8859-2', '\xb3').text).toContain('"ł"');
    expect(declared('ISO-8859-1', '\xc3\xa9')).toMatchObject({
      text: expect.stringContaining('"é"'),
      warnings: [{ line: 1 }],
    });
    expect(() => declared('no-such', '\xe9')).toThrow(/file:1:1: .*no-such/);
  });

  test('a name written in both Unicode forms is one name, with a warning', async () => {
    const document = await documentIn(SAMPLE.replace('Crème', 'Crème'.normalize('NFD')));
    expect(differences(await documentIn(SAMPLE), document)).toEqual([]);
    expect(document.diagnostics).toMatchObject([{ severity: 'warning', line: 5 }]);
  });
});

describe('the format is told by the content', () => {
  test.each([
    ['prefix : <http://a/>\nA ⊑ B', 'dl'],
    ['prefix : <http://a/>\n:A a :B .', 'turtle'],
    ['PREFIX a: <http://a/>\n[] a a:B .', 'turtle'],
    ['<http://a/A> ⊑ <http://a/B>', 'dl'],
    ['{a, b} ⊑ C', 'dl'],
    ['Ontology(protege)', 'dl'],
    ['Class SubClassOf Thing', 'dl'],
    ['<http://a/s> <http://a/p> "o"@en .\n', 'ntriples'],
    ['<http://a/s> <http://a/p> "o" .\n<http://a/s> a <http://a/C> .', 'turtle'],
    ['# Prefix: not this\nOntology()', 'functional'],
    ['Class: A', 'manchester'],
    ['! a comment\n[Term]\nid: A:1', 'obo'],
    ['<!-- <rdf:RDF> --><Ontology xmlns="http://www.w3.org/2002/07/owl#"/>', 'owlxml'],
  ])('%j is %s', async (text, format) => {
    expect((await documentIn(text, 'misleading.owl')).format).toBe(format);
  });
});

describe('a file that cannot be used gets one clear message', () => {
  const packed = gzipSync(SAMPLE.repeat(20));
  const damaged = gzipSync(SAMPLE, { level: 0 }).map((byte, i) => (i === 60 ? byte ^ 1 : byte));
  test.each<[string, Uint8Array, RegExp]>([
    ['an empty file', bytesOf(' \n'), /^file.owl: The file is empty/],
    ['a PDF', bytesOf('%PDF-1.7\n'), /^file.owl: This is a PDF/],
    [
      'a web page',
      bytesOf('\n<!DOCTYPE html>\n<html lang="en"><body>404</body></html>'),
      /web page.*raw file/,
    ],
    ['other XML', bytesOf('<svg xmlns="http://www.w3.org/2000/svg"/>'), /root element <svg>/],
    ['binary data', Uint8Array.from({ length: 300 }, (_, i) => (i * 37) % 256), /binary data/],
    ['prose', bytesOf('Not found, sorry.'), /none of the known formats/],
    [
      'a pointer to a large file',
      bytesOf('version https://git-lfs.github.com/spec/v1\n'),
      /git lfs pull/,
    ],
    ['truncated gzip', packed.subarray(0, packed.length - 12), /cut short/],
    ['damaged gzip', damaged, /damaged/],
    ['truncated text', bytesOf(SAMPLE.slice(0, 110)), /^file.owl:4:\d+: The text ends.*cut short/],
    [
      'gzip that grows without end',
      gzipSync(Buffer.alloc(40 * 2 ** 20, ' ')),
      /grows more than the limit/,
    ],
  ])('%s', async (_, bytes, message) => {
    await expect(readDocument({ name: 'file.owl', bytes })).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
      diagnostics: [expect.anything()],
    });
  });

  test('gzip members are read one after the other', async () => {
    const bytes = Buffer.concat([gzipSync(SAMPLE.slice(0, 50)), gzipSync(SAMPLE.slice(50))]);
    expect((await readDocument({ name: 'file', bytes })).text).toBe(SAMPLE);
  });
});

describe('depth', () => {
  const nested: Record<string, (depth: number) => string> = {
    functional: (depth) =>
      `Ontology(SubClassOf(<a:A> ${'ObjectComplementOf('.repeat(depth)}<a:B>${')'.repeat(depth)}))`,
    manchester: (depth) => `Class: A SubClassOf: ${'r some ('.repeat(depth)}B${')'.repeat(depth)}`,
    owlxml: (depth) =>
      `<Ontology><SubClassOf><Class IRI="a:A"/>${'<ObjectComplementOf>'.repeat(depth)}<Class IRI="a:B"/>${'</ObjectComplementOf>'.repeat(depth)}</SubClassOf></Ontology>`,
  };

  test.each(Object.keys(nested))(
    '%s is read up to the limit, and refused beyond it',
    async (format) => {
      const deep = await documentIn(nested[format](LIMITS.nesting - 5));
      expect(differences(deep, await rewrittenAs(deep, deep.format))).toEqual([]);
      const { diagnostics } = await documentIn(nested[format](100_000)).catch((error) => error);
      expect(diagnostics).toMatchObject([{ line: 1, message: expect.stringContaining('500') }]);
    },
  );

  test.each<FormatId>(['functional', 'obo'])(
    'a chain of 100,000 subclasses goes through %s',
    async (format) => {
      const classes = Array.from({ length: 100_001 }, (_, i) =>
        entity('Class', `${NAMESPACE}C${i}`),
      );
      const statements = classes.slice(1).map((sup, i) => statement(subClassOf(classes[i], sup)));
      const { write } = await syntaxOf(format);
      const { text } = await write({
        header: EMPTY_HEADER,
        statements,
        unmapped: [],
        script: NO_SCRIPT,
      });
      const read = (await documentIn(text)).statements.filter(
        ({ axiom }) => axiom.kind === 'SubClassOf',
      );
      expect([read.length, read.at(-1)?.axiom]).toEqual([100_000, statements.at(-1)?.axiom]);
    },
  );
});
