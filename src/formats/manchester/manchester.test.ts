import { describe, expect, test } from 'vitest';
import { isLogical } from '../../model/axioms.ts';
import type { Document } from '../../model/document.ts';
import { writeContent } from '../save.ts';
import { documentIn, patched, printed, statementIn } from '../testing/documents.ts';

const PREFIX = 'Prefix: : <http://a/>\n';

function logic(document: Document): string[] {
  return printed(
    document,
    document.statements.filter(({ axiom }) => isLogical(axiom)),
  );
}

describe('reading', () => {
  test.each([
    [
      'Class: A SubClassOf: B or not C and r some D',
      'SubClassOf(:A ObjectUnionOf(:B ObjectIntersectionOf(ObjectComplementOf(:C) ObjectSomeValuesFrom(:r :D))))',
    ],
    [
      'Class:A SubClassOf:B that (inverse r) min 2',
      'SubClassOf(:A ObjectIntersectionOf(:B ObjectMinCardinality(2 ObjectInverseOf(:r))))',
    ],
    ['Class: A SubClassOf: p max 1\nDataProperty: p', 'SubClassOf(:A DataMaxCardinality(1 :p))'],
    [
      'Class: A SubClassOf: p only {1, 2.5f}',
      'SubClassOf(:A DataAllValuesFrom(:p DataOneOf("1"^^xsd:integer "2.5"^^xsd:float)))',
    ],
    [
      'Class: A SubClassOf: p some xsd:double[<5]',
      'SubClassOf(:A DataSomeValuesFrom(:p DatatypeRestriction(xsd:double xsd:maxExclusive "5"^^xsd:double)))',
    ],
    [
      'Class: A SubClassOf: p some string\nClass: string',
      'SubClassOf(:A ObjectSomeValuesFrom(:p :string))',
    ],
    ['Class: r some A SubClassOf: B', 'SubClassOf(ObjectSomeValuesFrom(:r :A) :B)'],
    ['Class: A HasKey: r p\nDataProperty: p', 'HasKey(:A (:r) (:p))'],
    ['Individual: a Facts: not p "x"@en', 'NegativeDataPropertyAssertion(:p :a "x"@en)'],
    [
      'Rule: A(?:x) -> r(?:x, a)',
      'DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head(ObjectPropertyAtom(:r Variable(:x) :a)))',
    ],
  ])('%j', async (text, axiom) => {
    const document = await documentIn(PREFIX + text);
    expect([document.diagnostics, logic(document)]).toEqual([[], [axiom]]);
  });

  test.each([
    'Class: B SubClassOf: r some',
    'Class: B SubClassOf: C adn D',
    'Class: B SubClassOf: (C or D',
    'Class: B SubClassOf: nowhere:C',
    'Class: B Annotations: rdfs:label "open',
    'Clas: B SubClassOf: C',
    '  SubClasOf: C',
    '  Domain: C',
  ])('%j costs only its frame, and is kept on saving', async (frame) => {
    const text = `${PREFIX}Class: A SubClassOf: B\n${frame}\nClass: C SubClassOf: D, E\n`;
    const document = await documentIn(text);
    expect(logic(document)).toEqual([
      'SubClassOf(:A :B)',
      'SubClassOf(:C :D)',
      'SubClassOf(:C :E)',
    ]);
    expect(document.diagnostics).toMatchObject([{ severity: 'error', line: 3 }]);
    expect(document.unmapped).toMatchObject([{ text: frame.trim(), logical: true }]);
    expect(await patched(document, { removed: document.statements.slice(-1) })).toBe(
      text.replace(', E', ''),
    );
  });
});

describe('editing', () => {
  const TEXT = `${PREFIX}
Class: A  # the first
  SubClassOf:
    B,
    C
  DisjointWith: B

Class: B

Class: C
`;

  test('items and sections come and go, and the rest stays', async () => {
    const document = await documentIn(TEXT);
    const [, first, , disjointness] = document.statements;
    const added = ['SubClassOf(:A ObjectComplementOf(:C))', 'SubClassOf(:B :New)'].map((each) =>
      statementIn(document, each),
    );
    expect(await patched(document, { removed: [first, disjointness], added })).toBe(`${PREFIX}
Class: A  # the first
  SubClassOf:
    C,
    not (C)

Class: B

    SubClassOf:
        New

Class: C

Class: New
`);
  });

  test('a comment stays with its line', async () => {
    const document = await documentIn(
      `${PREFIX}Class: A # a\nClass: B SubClassOf:\n  A, # one\n  C, # two\n  D # three\n`,
    );
    const text = await patched(document, {
      removed: document.statements.slice(-1),
      added: [statementIn(document, 'SubClassOf(:A owl:Thing)')],
    });
    expect(text).toMatch(/^Class: A # a\n/m);
    expect(text).toContain('  A, # one\n  C # two\n');
  });
});

test('an inclusion between two expressions is a loss', async () => {
  const document = await documentIn(
    'Prefix(:=<http://a/>) Ontology(SubClassOf(ObjectUnionOf(:A :B) ObjectUnionOf(:C :D)) SubClassOf(ObjectUnionOf(:A :B) :C))',
  );
  const { losses } = await writeContent(document, 'manchester');
  expect(losses.map(({ what }) => what)).toEqual([
    'SubClassOf(ObjectUnionOf(:A :B) ObjectUnionOf(:C :D))',
  ]);
});
