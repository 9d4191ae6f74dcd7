import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isLogical } from '../../model/axioms.ts';
import {
  changedLines,
  differences,
  documentIn,
  patched,
  printed,
  rewrittenAs,
  statementIn,
} from '../testing/documents.ts';

const EVERY_TAG = readFileSync(
  new URL('../testing/fixtures/every-tag.obo', import.meta.url),
  'utf8',
);

async function axiomsOf(lines: string, rest = ''): Promise<string[]> {
  const document = await documentIn(`ontology: ex\n[Term]\nid: EX:1\n${lines}\n${rest}`);
  expect(document.diagnostics).toEqual([]);
  const own = document.statements.filter(({ start }) => start > 26 && start <= 29 + lines.length);
  return printed(document, own).map((line) => line.replace(/obo:|oboInOwl:/g, ''));
}

describe('the mapping to OWL', () => {
  test.each([
    ['is_a: EX:2 {source="a"} ! two', 'SubClassOf(Annotation(source "a") EX_1 EX_2)'],
    ['is_a: owl:Thing', 'SubClassOf(EX_1 <http://www.w3.org/2002/07/owl#Thing>)'],
    ['is_a: EX:a_b', 'SubClassOf(EX_1 <http://purl.obolibrary.org/obo/EX#_a_b>)'],
    ['relationship: r EX:2', 'SubClassOf(EX_1 ObjectSomeValuesFrom(:r EX_2))'],
    ['relationship: r EX:2 {cardinality=2}', 'SubClassOf(EX_1 ObjectExactCardinality(2 :r EX_2))'],
    [
      'relationship: r EX:2 {cardinality="0"}',
      'SubClassOf(EX_1 ObjectAllValuesFrom(:r ObjectComplementOf(EX_2)))',
    ],
    ['relationship: r EX:2 {all_only="true"}', 'SubClassOf(EX_1 ObjectAllValuesFrom(:r EX_2))'],
    [
      'is_a: EX:2 {gci_relation="r", gci_filler="EX:3"}',
      'SubClassOf(ObjectIntersectionOf(EX_1 ObjectSomeValuesFrom(:r EX_3)) EX_2)',
    ],
    [
      'intersection_of: EX:2\nintersection_of: r EX:3',
      'EquivalentClasses(EX_1 ObjectIntersectionOf(EX_2 ObjectSomeValuesFrom(:r EX_3)))',
    ],
    ['union_of: EX:2\nunion_of: EX:3', 'EquivalentClasses(EX_1 ObjectUnionOf(EX_2 EX_3))'],
    ['name: a \\{b\\} {c}-d ! e', 'AnnotationAssertion(rdfs:label EX_1 "a {b} {c}-d")'],
    ['name: un {xml:lang="fr"}', 'AnnotationAssertion(rdfs:label EX_1 "un"@fr)'],
    [
      'def: "a ! \\"b\\"" [X:1\\,2]',
      'AnnotationAssertion(Annotation(hasDbXref "X:1,2") IAO_0000115 EX_1 "a ! \\"b\\"")',
    ],
    ['exact_synonym: "a" []', 'AnnotationAssertion(hasExactSynonym EX_1 "a")'],
    [
      'synonym: "a" BROAD lay []',
      'AnnotationAssertion(Annotation(hasSynonymType :lay) hasBroadSynonym EX_1 "a")',
    ],
    ['property_value: EX:9 "3" xsd:integer', 'AnnotationAssertion(EX_9 EX_1 "3"^^xsd:integer)'],
  ])('%j', async (lines, axiom) => {
    expect(await axiomsOf(lines)).toEqual([axiom]);
  });

  test.each([
    ['xref: OTHER:r\nxref: BFO:0000050', 'SubClassOf(EX_1 ObjectSomeValuesFrom(BFO_0000050 EX_2))'],
    ['is_metadata_tag: true', 'AnnotationAssertion(:r EX_1 EX_2)'],
    ['is_class_level: true', 'SubClassOf(EX_1 ObjectHasValue(:r EX_2))'],
  ])('a relation defined later with %j', async (lines, axiom) => {
    expect(await axiomsOf('relationship: r EX:2', `[Typedef]\nid: r\n${lines}`)).toEqual([axiom]);
  });

  test('the header names the ontology, its imports and its id spaces', async () => {
    const document = await documentIn(
      'ontology: ex\ndata-version: v1\nimport: go\nimport: a.obo\nidspace: L http://l/\n[Instance]\nid: L:i\ninstance_of: L:C',
    );
    const obo = 'http://purl.obolibrary.org/obo/';
    expect(document.header).toMatchObject({
      iri: `${obo}ex.owl`,
      versionIri: `${obo}ex/v1/ex.owl`,
      imports: [`${obo}go.owl`, 'a.obo'],
    });
    expect(printed(document)).toContain('ClassAssertion(L:C L:i)');
  });

  test('every tag survives a trip through OWL, and comes back as a tag', async () => {
    const original = await documentIn(EVERY_TAG);
    expect(original.diagnostics).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('custom_tag') },
    ]);
    const back = await rewrittenAs(await rewrittenAs(original, 'functional'), 'obo');
    expect(differences(original, back)).toEqual([]);
    const tagsOf = (text: string) => new Set(text.match(/^[\w-]+(?=:)/gm));
    const gone = [...tagsOf(EVERY_TAG)].filter((tag) => !tagsOf(back.text).has(tag));
    expect(gone).toEqual([
      'idspace',
      'custom-header',
      'exact_synonym',
      'xref_analog',
      'custom_tag',
    ]);
    expect(back.text).toContain('intersection_of: part_of EX:3\n');
  });
});

describe('a faulty line', () => {
  const withLine = (line: string): string =>
    `[Term]\nid: A:1\nis_a: A:2\n${line}\n\n[Term]\nid: A:2\nis_a: A:3\n`;

  test.each([
    ['is_a A:4', true],
    ['is_a:', true],
    ['is_a: A:4 A:5', true],
    ['relationship: part_of', true],
    ['is_a: A:4 {source="x"', true],
    ['relationship: r A:4 {cardinality="two"}', true],
    ['def: "never closed', false],
    ['is_obsolete: maybe', false],
    ['id: A:9\nis_a: A:8', true],
    ['[Trem]\nid: A:9', true],
    ['intersection_of: r A:4 A:5\nintersection_of: A:6', true],
  ])('%j costs only itself, and is kept on saving', async (line, logical) => {
    const document = await documentIn(withLine(line));
    const axioms = document.statements.filter(({ axiom }) => isLogical(axiom));
    expect(printed(document, axioms)).toEqual([
      'SubClassOf(obo:A_1 obo:A_2)',
      'SubClassOf(obo:A_2 obo:A_3)',
    ]);
    expect(document.diagnostics).toMatchObject([{ severity: 'error', line: 4 }]);
    expect(document.unmapped[0].logical).toBe(logical);
    expect(await patched(document, { removed: [axioms[0]] })).toBe(
      withLine(line).replace('is_a: A:2\n', ''),
    );
  });
});

describe('editing', () => {
  const TEXT = `format-version: 1.2
default-namespace: zoo

[Term]
id: Z:1
name: penguin
! checked in 2020
is_a: Z:2 ! bird
is_obsolete: false

[Term]
id: Z:2
name: bird

[Typedef]
id: part_of
xref: BFO:0000050
`;

  async function change(added: string, replaced?: string) {
    const document = await documentIn(TEXT);
    const replaces = document.statements.find(
      ({ start, end }) => TEXT.slice(start, end) === replaced,
    );
    const edit = {
      removed: replaces ? [replaces] : [],
      added: [{ ...statementIn(document, added), replaces }],
    };
    return changedLines(TEXT, await patched(document, edit));
  }

  test('a new line goes where the format wants it, in the file’s own identifiers', async () => {
    expect(
      await change('SubClassOf(obo:Z_1 ObjectSomeValuesFrom(obo:BFO_0000050 obo:Z_2))'),
    ).toEqual({ removed: [], added: ['relationship: part_of Z:2 ! bird'] });
  });

  test('a label is edited where it stands', async () => {
    expect(await change('AnnotationAssertion(rdfs:label obo:Z_1 "auk!")', 'name: penguin')).toEqual(
      { removed: ['name: penguin'], added: ['name: auk\\!'] },
    );
  });

  test('a new term gets a stanza before the relations', async () => {
    expect((await change('SubClassOf(obo:Z_3 obo:Z_2)')).added.join('\n')).toContain(
      'id: Z:3\nis_a: Z:2 ! bird\n',
    );
  });

  test('what no line can say goes in owl-axioms', async () => {
    expect((await change('SubClassOf(obo:Z_1 ObjectUnionOf(obo:Z_2 obo:Z_3))')).added).toEqual([
      expect.stringMatching(/^owl-axioms: .*ObjectUnionOf/),
    ]);
  });

  test('a term that loses everything loses its stanza', async () => {
    const document = await documentIn(TEXT);
    const removed = document.statements.filter(({ start }) => start < TEXT.indexOf('id: Z:2'));
    expect(await patched(document, { removed })).toBe(TEXT.replace(/\[Term\].*?\n\n/s, ''));
  });
});
