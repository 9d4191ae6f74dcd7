import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isLogical } from '../model/axioms.ts';
import { editsOf, REQUESTED } from '../model/change.ts';
import { NO_EDIT, statement, type Document, type FormatId } from '../model/document.ts';
import { termKey } from '../model/identity.ts';
import { Ontology } from '../model/ontology.ts';
import type { Leaf } from '../model/shapes.ts';
import { mapLeaves } from '../model/traversal.ts';
import { corpusBytes, corpusPath, hasCorpus } from '../testing/corpus.ts';
import { corpusDocument } from '../testing/files.ts';
import { contentDifference, statementDifference } from './difference.ts';
import { isGzipped, unpack } from './gzip.ts';
import { hasErrors, readDocument } from './load.ts';
import { saveDocument, writeContent } from './save.ts';
import { changedLines, differences, patched, printed } from './testing/documents.ts';
import { hasOwlApi, readWithOwlApi } from './testing/owl-api.ts';

/** `WHOLE_CORPUS=1` converts every file to every syntax, and compares every file with the OWL API. */
const WHOLE = process.env.WHOLE_CORPUS !== undefined;
const SYNTAXES: FormatId[] = [
  'rdfxml',
  'turtle',
  'ntriples',
  'jsonld',
  'functional',
  'owlxml',
  'manchester',
  'obo',
  'dl',
];

const listing = corpusPath('expected.json');
const EXPECTED: Record<string, { logicalAxioms?: number; imports?: number }> = existsSync(listing)
  ? JSON.parse(readFileSync(listing, 'utf8'))
  : {};
const NAMES = Object.keys(EXPECTED);

function ontologyOf(document: Document): Ontology {
  return new Ontology([{ document, role: 'edited' }]);
}

/** The OWL API counts `A ⊑ ¬B` and `DisjointClasses(A B)` as two axioms, where an ontology here has one. */
function countOfForms({ statements }: Document): number {
  return new Set(
    statements
      .map(({ axiom }) => axiom)
      .filter(isLogical)
      .map(termKey),
  ).size;
}

/** The OWL API respells `"0"^^xsd:double` as `"0.0"`. */
function byValue(leaf: Leaf): Leaf {
  const isDouble = leaf.kind === 'Literal' && leaf.datatype.endsWith('#double');
  return isDouble ? { ...leaf, lexical: String(Number(leaf.lexical)) } : leaf;
}

function withoutAxiom(document: Document, line: string): Promise<string> {
  const logical = document.statements.filter(
    ({ axiom }) => axiom.kind === 'SubClassOf' || axiom.kind === 'DisjointClasses',
  );
  const localNames = (text: string): string =>
    text.replace(/<[^>]*[#/]([^>]*)>|\w*:(\w+)/g, '$1$2');
  const { axiom } = logical[printed(document, logical).map(localNames).indexOf(line)];
  const removed = [axiom].filter(isLogical).map((each) => ({ axiom: each, reason: REQUESTED }));
  return patched(document, editsOf(ontologyOf(document), { removed, added: [] })[0]);
}

async function expectToConvert(document: Document, format: FormatId): Promise<void> {
  const { bytes, losses } = await writeContent(document, format);
  const back = await readDocument({ name: format === 'turtle' ? 'back.ttl' : 'back', bytes });
  expect([back.format, hasErrors(back)]).toEqual([format, false]);
  const { statements, others } = contentDifference(document, back);
  expect(losses.filter(({ why }) => why.includes('read back'))).toEqual([]);
  if (losses.length === 0) expect(differences(document, back)).toEqual([]);
  expect([...printed(back, statements.added), ...others.added]).toEqual([]);
  expect(statements.removed.length + others.removed.length).toBeLessThanOrEqual(losses.length);
}

describe.runIf(hasCorpus())('the corpus', WHOLE ? { timeout: 0 } : {}, () => {
  test.each(NAMES.filter((name) => WHOLE || name !== 'large/go.obo.gz'))(
    '%s loads, saves and converts',
    async (name) => {
      const document = await corpusDocument(name);
      const { logicalAxioms, imports = 0 } = EXPECTED[name];
      expect(hasErrors(document)).toBe(false);
      expect(document.header.imports).toHaveLength(imports);
      if (logicalAxioms !== undefined) expect(countOfForms(document)).toBe(logicalAxioms);

      const bytes = corpusBytes(name);
      const saved = await saveDocument(document, NO_EDIT, { gzip: false });
      expect(Buffer.compare(saved.bytes, isGzipped(bytes) ? unpack(bytes, name) : bytes)).toBe(0);

      const inTurn =
        document.statements.length < 600 ? [SYNTAXES[NAMES.indexOf(name) % SYNTAXES.length]] : [];
      for (const format of WHOLE ? SYNTAXES : inTurn) await expectToConvert(document, format);
    },
  );

  test.runIf(hasOwlApi())('the logical axioms are the ones that the OWL API reads', async () => {
    const sample = /pathway|family|oeo-social|koala|uvula_m/;
    // These have relative IRIs, which the OWL API resolves against wherever the file happens to lie.
    const baseless = /DICE|tambis|lubm-1/;
    const names = NAMES.filter((name) => (WHOLE ? !baseless.test(name) : sample.test(name)));
    const theirs = await readWithOwlApi(names.map((name) => ({ name, bytes: corpusBytes(name) })));
    for (const [i, name] of names.entries()) {
      const ours = await corpusDocument(name);
      const [left, right] = [theirs[i], ours].map(({ statements }) =>
        statements
          .filter(({ axiom }) => isLogical(axiom))
          .map(({ axiom }) => statement(mapLeaves(axiom, byValue))),
      );
      const { removed, added } = statementDifference(left, right);
      expect.soft([name, printed(ours, removed), printed(ours, added)]).toEqual([name, [], []]);
    }
  });

  test.each([
    ['debugging/pizza.owl', 6],
    ['syntaxes/pizza.ttl', 4],
    ['syntaxes/pizza.owx', 7],
    ['syntaxes/pizza.ofn', 1],
    ['syntaxes/pizza.omn', 1],
  ])('removing an axiom from %s touches only its lines', async (name, most) => {
    const document = await corpusDocument(name);
    const text = await withoutAxiom(
      document,
      'SubClassOf(IceCream ObjectSomeValuesFrom(hasTopping FruitTopping))',
    );
    const { removed, added } = changedLines(document.text, text);
    expect(removed.join('\n')).toContain('FruitTopping');
    expect(added.join('\n')).not.toContain('FruitTopping');
    expect(removed.length - added.length).toBeLessThanOrEqual(most);
    expect(added.length).toBeLessThanOrEqual(1);
  });

  test('the Gene Ontology loads, and loses just one line with one axiom', async () => {
    const document = await corpusDocument('large/go.obo.gz');
    expect(ontologyOf(document).ids.length).toBe(EXPECTED['large/go.obo.gz'].logicalAxioms);
    const text = await withoutAxiom(document, 'SubClassOf(GO_0000018 GO_0051052)');
    expect(changedLines(document.text, text)).toEqual({
      removed: ['is_a: GO:0051052 ! regulation of DNA metabolic process'],
      added: [],
    });
  });
});
