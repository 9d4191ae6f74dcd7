import { describe, expect, test } from 'vitest';
import { NO_EDIT, statement, type Statement } from '../model/document.ts';
import { entity, literal } from '../model/entities.ts';
import { RDFS_LABEL } from '../model/vocabulary.ts';
import { axiomOf, documentOf } from '../testing/dl.ts';
import { readDocument } from './load.ts';
import { saveDocument, writeContent } from './save.ts';
import { documentIn, patched, statementIn, textOf } from './testing/documents.ts';

function label(text: string): Statement {
  const property = entity('AnnotationProperty', RDFS_LABEL);
  return statement({
    kind: 'AnnotationAssertion',
    property,
    subject: { kind: 'Iri', iri: 'a:A' },
    value: literal(text),
  });
}

describe('functional syntax', () => {
  const TEXT = `Prefix(:=<http://a/>)
Ontology(
  # Birds
  SubClassOf(:Penguin :Bird)  # of course
  SubClassOf(:Bird :Flies) SubClassOf(:Bird :Animal)

  SubClassOf(:Cod
             :Fish)
)
`;

  test('a new axiom follows its relatives, and comments and layout stay', async () => {
    const document = await documentIn(TEXT);
    const [, flies, , cod] = document.statements;
    const added = [statementIn(document, 'SubClassOf(:Penguin :Swims)')];
    expect(await patched(document, { removed: [flies, cod], added })).toBe(`Prefix(:=<http://a/>)
Ontology(
  # Birds
  SubClassOf(:Penguin :Bird)  # of course
  SubClassOf(:Penguin :Swims)
  SubClassOf(:Bird :Animal)

)
`);
  });

  test('an empty ontology takes its first axiom', async () => {
    expect(await patched(await documentIn('Ontology()\n# (end)\n'), { added: [label('a')] })).toBe(
      'Ontology(\nAnnotationAssertion(<http://www.w3.org/2000/01/rdf-schema#label> <a:A> "a")\n)\n# (end)\n',
    );
  });

  test('what cannot be put in place is written afresh, with a note and its losses', async () => {
    const document = await documentIn(TEXT.replaceAll('\n', '\r\n'));
    const saved = await saveDocument(document, {
      removed: [],
      added: [statement(axiomOf('A(a) ∨ B(a)'))],
    });
    expect(saved).toMatchObject({
      how: 'rewritten',
      notes: [expect.stringContaining('afresh')],
      losses: [{ why: 'OWL has no Boolean combinations of axioms' }],
    });
    expect(textOf(saved)).toContain('SubClassOf(:Cod :Fish)\r\n');
  });
});

test('OWL/XML keeps the file’s way of naming and indenting', async () => {
  const before = `<owl:Ontology xmlns:owl="http://www.w3.org/2002/07/owl#" xml:base="http://a/b">
\t<owl:SubClassOf><owl:Class IRI="#A"/><owl:Class IRI="#B"/></owl:SubClassOf>`;
  const document = await documentIn(`${before}\n</owl:Ontology>`);
  expect(
    await patched(document, {
      added: [statementIn(document, 'SubClassOf(<http://a/b#A> <http://a/b#C>)')],
    }),
  ).toBe(`${before}
\t<owl:SubClassOf>
\t\t<owl:Class IRI="#A"/>
\t\t<owl:Class IRI="#C"/>
\t</owl:SubClassOf>
</owl:Ontology>`);
});

describe('a character that the encoding lacks', () => {
  const savedWith = async (raw: string) =>
    saveDocument(await readDocument({ name: 'a', bytes: Buffer.from(raw, 'latin1') }), {
      removed: [],
      added: [label('東')],
    });

  test('becomes a reference in XML', async () => {
    const { bytes, notes } = await savedWith(
      '<?xml version="1.0" encoding="ISO-8859-1"?><Ontology><!-- é --></Ontology>',
    );
    expect(Buffer.from(bytes).toString('latin1')).toMatch(/<!-- é -->.*&#26481;/s);
    expect(notes).toEqual([]);
  });

  test('turns any other file into UTF-8, with a note', async () => {
    const saved = await savedWith('# é\nOntology()');
    expect(textOf(saved)).toMatch(/# é.*東/s);
    expect(saved.notes).toEqual([expect.stringContaining('UTF-8')]);
  });
});

describe('losses', () => {
  test('OWL cannot hold what only .dl has', async () => {
    const { losses, notes } = await writeContent(
      documentOf('A(a)\nB(b)\nchange c { A ⊑ B }\n? entails A(a)'),
      'owlxml',
    );
    expect(losses.map(({ what }) => what)).toEqual(['change c', '? entails A(a)']);
    expect(notes).toEqual([expect.stringContaining('different names')]);
  });

  test('the IRI of a node that stands for an axiom is lost', async () => {
    const document = await documentIn(`@prefix owl: <http://www.w3.org/2002/07/owl#> .
      @prefix : <http://example.org/> .
      :apart a owl:AllDisjointClasses ; owl:members (:A :B :C) .
      [] a owl:AllDisjointClasses ; owl:members (:D :E :F) .`);
    const { losses } = await saveDocument(document, NO_EDIT, { format: 'rdfxml' });
    expect(losses.map(({ what }) => what)).toEqual(['the name <http://example.org/apart>']);
  });

  test('a line that could not be read is lost to any other file', async () => {
    const { losses } = await saveDocument(await documentIn('[Term]\nid: A:1\nis_a\n'), NO_EDIT, {
      format: 'turtle',
    });
    expect(losses.map(({ what }) => what)).toEqual(['is_a']);
  });

  test.each([
    ['owlxml', '\u0001'],
    ['obo', '\r'],
  ] as const)('%s lists a text that it cannot spell', async (format, text) => {
    const { losses } = await writeContent({ ...documentOf(''), statements: [label(text)] }, format);
    expect(losses).toHaveLength(1);
  });

  test('what would not read back is found even if the writer misses it', async () => {
    const { losses } = await writeContent(
      {
        ...documentOf(''),
        statements: [statement({ kind: 'Declaration', entity: entity('Class', 'a:x>y') })],
      },
      'functional',
    );
    expect(losses).toMatchObject([{ why: expect.stringContaining('read back') }]);
  });
});
