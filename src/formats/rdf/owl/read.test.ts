import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { surroundingsOf } from '../../surroundings.ts';
import type { Document } from '../../../model/document.ts';
import { describeDiagnostic } from '../../../model/errors.ts';
import { Ontology } from '../../../model/ontology.ts';
import { corpusPath, hasCorpus } from '../../../testing/corpus.ts';
import { corpusDocument } from '../../../testing/files.ts';
import { differences, rewrittenAs } from '../../testing/documents.ts';
import { documentOf, inRdfXml, inTurtle, logicOf, printed } from '../testing/documents.ts';

function read(body: string): Promise<Document> {
  return documentOf('turtle', inTurtle(body));
}

const SOME = '[ owl:onProperty :r ; owl:someValuesFrom :B ]';

function reified(source: string, property: string, target: string, note: string): string {
  const triple = `owl:annotatedSource ${source} ; owl:annotatedProperty ${property} ; owl:annotatedTarget ${target}`;
  return `[] a owl:Axiom ; ${triple} ; rdfs:comment "${note}" .`;
}

describe('the mapping from RDF', () => {
  it.each<[string, string, ...string[]]>([
    [
      'a constructor on a name',
      ':A owl:unionOf (:B :C) .',
      'EquivalentClasses(:A ObjectUnionOf(:B :C))',
    ],
    [
      'a named restriction',
      ':A a owl:Restriction ; owl:onProperty :r ; owl:cardinality "1"^^xsd:int .',
      'EquivalentClasses(:A ObjectExactCardinality(1 :r))',
    ],
    [
      'short lists',
      '[ owl:intersectionOf (:A) ] rdfs:subClassOf [ owl:unionOf () ] .',
      'SubClassOf(:A owl:Nothing)',
    ],
    [
      'OWL 1’s data ranges',
      ':u rdfs:range [ a owl:DataRange ; owl:oneOf ("a") ] .',
      'DataPropertyRange(:u DataOneOf("a"))',
    ],
    [
      'a kind through a sub-property',
      ':u rdfs:range xsd:string . :v rdfs:subPropertyOf :u . :a :v "x" .',
      'DataPropertyRange(:u xsd:string)',
      'SubDataPropertyOf(:v :u)',
      'DataPropertyAssertion(:v :a "x")',
    ],
    [
      'a kind by the values',
      ':u a owl:FunctionalProperty . :a :u "x" . :r rdfs:domain :A . :a :r :b .',
      'FunctionalDataProperty(:u)',
      'DataPropertyAssertion(:u :a "x")',
      'ObjectPropertyDomain(:r :A)',
      'ObjectPropertyAssertion(:r :a :b)',
    ],
    ['a declared annotation property', ':n a owl:AnnotationProperty ; rdfs:domain :A . :a :n :b .'],
    [
      'an annotation on a copy of an expression',
      `:A rdfs:subClassOf ${SOME} . ${reified(':A', 'rdfs:subClassOf', SOME, 'x')}`,
      'SubClassOf(Annotation(rdfs:comment "x") :A ObjectSomeValuesFrom(:r :B))',
    ],
    [
      'two annotated versions',
      `:A rdfs:subClassOf :B . ${['x', 'y'].map((note) => reified(':A', 'rdfs:subClassOf', ':B', note)).join(' ')}`,
      'SubClassOf(Annotation(rdfs:comment "x") :A :B)',
      'SubClassOf(Annotation(rdfs:comment "y") :A :B)',
    ],
    [
      'an annotated axiom without its triple',
      reified(':A', 'rdfs:subClassOf', ':B', 'x'),
      'SubClassOf(Annotation(rdfs:comment "x") :A :B)',
    ],
    [
      'one name in both Unicode forms',
      ':\u00e9 a owl:ObjectProperty . :a :e\u0301 :b .',
      'ObjectPropertyAssertion(:\u00e9 :a :b)',
    ],
  ])('reads %s', async (_, body, ...axioms) => {
    const document = await read(body);
    expect(logicOf(document)).toEqual(axioms);
    expect(document.unmapped).toEqual([]);
  });

  it.each<[string, string, boolean]>([
    [
      ':A rdfs:subClassOf [ owl:onProperty :r ] .',
      'a restriction says nothing of its property',
      true,
    ],
    [':A rdfs:subClassOf _:x . _:x owl:complementOf _:x .', 'an expression contains itself', true],
    [':A owl:unionOf _:x . _:x rdf:first :B ; rdf:rest _:x .', 'a list runs in a circle', true],
    [':A rdfs:subClassOf "B" .', 'a literal stands where a name is needed', true],
    [':A rdfs:subclassOf :B .', 'OWL 2 does not use this word in this way', true],
    [':A owl:disjointwith :B .', 'OWL 2 does not use this word in this way', true],
    [
      ':A rdfs:subClassOf [ owl:onProperty :r ; owl:minCardinality 1 ; owl:maxCardinality 2 ] .',
      'it gives an expression a second meaning',
      true,
    ],
    [
      ':u a owl:DatatypeProperty , owl:TransitiveProperty .',
      'a data property stands where an object property is needed',
      true,
    ],
    [`${SOME} .`, 'it describes something that no axiom uses', false],
    [':bag a rdf:Bag ; rdf:_1 :a .', 'it has no meaning in OWL 2', false],
    [
      ':a rdfs:seeAlso (:b :c) .',
      'an expression or a list stands where an individual is needed',
      false,
    ],
  ])('keeps %s, and writes it back', async (body, reason, logical) => {
    const document = await read(body);
    expect(document.unmapped).toContainEqual(expect.objectContaining({ reason, logical }));
    expect(document.unmapped.some((each) => each.logical)).toBe(logical);
    expect(differences(document, await rewrittenAs(document, 'rdfxml'))).toEqual([]);
  });

  it('takes kinds from the other files, and warns where it has none', async () => {
    const data = inTurtle(':a :r :b ; :u "x" .');
    const alone = await documentOf('turtle', data);
    expect(logicOf(alone)).toEqual([]);
    expect(alone.diagnostics.map(describeDiagnostic).join()).toContain(
      'test:2:4: The property r is not declared',
    );

    const document = await read(':r a owl:ObjectProperty . :u a owl:DatatypeProperty .');
    const surroundings = surroundingsOf(new Ontology([{ document, role: 'trusted' }]));
    const together = await documentOf('turtle', data, { surroundings });
    expect(logicOf(together)).toEqual([
      'ObjectPropertyAssertion(:r :a :b)',
      'DataPropertyAssertion(:u :a "x")',
    ]);
    expect(together.diagnostics).toEqual([]);
  });

  it('takes no annotation of a facet’s node for a facet', async () => {
    const facets = '( [ xsd:minInclusive 1 ; :id "x" ] )';
    const document = await read(
      `:u rdfs:range [ owl:onDatatype xsd:int ; owl:withRestrictions ${facets} ] .`,
    );
    expect(logicOf(document)).toEqual([
      'DataPropertyRange(:u DatatypeRestriction(xsd:int xsd:minInclusive "1"^^xsd:integer))',
    ]);
    expect(document.unmapped.some(({ logical }) => logical)).toBe(false);
  });

  it('warns of a type that OWL does not have', async () => {
    const { diagnostics } = await read(':r a owl:FunctionalPropety .');
    expect(diagnostics.map(({ message }) => message).join()).toContain(
      'OWL has no owl:FunctionalPropety',
    );
  });

  it('warns of a value that does not fit its property', async () => {
    const { diagnostics } = await read(':r a owl:ObjectProperty . :a :r "x" .');
    expect(diagnostics).toMatchObject([
      { line: 2, column: 30, message: expect.stringContaining('r is an object property') },
    ]);
  });

  it('takes for the header the ontology that no other mentions', async () => {
    const { header } = await read(
      ':b a owl:Ontology . :a a owl:Ontology ; owl:imports :b, <near.ttl> ; rdfs:label "a" .',
    );
    expect(header).toMatchObject({
      iri: 'http://example.org/#a',
      imports: ['http://example.org/#b', 'near.ttl'],
    });
    expect(header.annotations).toHaveLength(1);
  });

  it('gives plain names where there is no base, and keeps #A and A apart', async () => {
    expect(logicOf(await read('<#A> rdfs:subClassOf <B>, <A> .'))).toEqual([
      'SubClassOf(<urn:espalier:plain#A> <urn:espalier:plain#B>)',
      'SubClassOf(<urn:espalier:plain#A> <urn:espalier:plain/A>)',
    ]);
  });

  it('places each statement at its triple', async () => {
    const { text, statements } = await documentOf(
      'rdfxml',
      inRdfXml('<A rdf:ID="a"><owl:sameAs rdf:resource="#b"/></A>'),
    );
    expect(statements.map(({ start, end }) => text.slice(start, end))).toEqual([
      '<A',
      '<owl:sameAs rdf:resource="#b"/>',
    ]);
  });

  it('reads markup in a value as canonical XML', async () => {
    const body = `<A rdf:ID="a"><rdfs:comment>x <b z='1' a="2"/></rdfs:comment></A>`;
    const { statements } = await documentOf('rdfxml', inRdfXml(body));
    expect(printed(statements[1])).toContain(
      String.raw`"x <b xmlns=\"http://example.org/#\" a=\"2\" z=\"1\"></b>"^^rdf:XMLLiteral`,
    );
  });

  const chain = (length: number, link: (next: string) => string): string =>
    `:A rdfs:subClassOf _:n0 . _:n${length} owl:complementOf :B .` +
    Array.from({ length }, (_, i) => `_:n${i} ${link(`_:n${i + 1}`)} .`).join('\n');

  it.each([
    [
      chain(5000, (next) => `owl:complementOf ${next}`),
      '2:4: Blank nodes are nested more than 500 deep',
    ],
    [chain(60, (next) => `owl:unionOf (${next} ${next})`), 'shared too often'],
    [`:a :p ${'[ :p '.repeat(50_000)}`, 'deeper than the limit'],
    [
      ':A a owl:Class\n:B a owl:Class .',
      '3:1: “.”, “;” or “,” was expected here, but there is “:B”',
    ],
    [':A a ex:B .', '2:6: The prefix “ex:” is not declared'],
    [':A rdfs:label “a” .', 'Use straight quotation marks'],
    [':A rdfs:label "C:\\docs" .', '2:18: \\d is no escape'],
    [':A a ', '2:5: The file ends inside a statement'],
  ])('refuses fault %#', (body, message) => expect(read(body)).rejects.toThrow(message));

  it('reads and writes a long list', async () => {
    const names = Array.from({ length: 5000 }, (_, i) => i);
    const document = await read(`:u rdfs:range [ owl:oneOf (${names.join(' ')}) ] .`);
    expect(differences(document, await rewrittenAs(document, 'rdfxml'))).toEqual([]);
  });
});

it.runIf(hasCorpus())('reads all the logic in the W3C’s well-formed test cases', async () => {
  const names = readdirSync(corpusPath('w3c'), { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => name.endsWith('.rdf'));
  const unread: string[] = [];
  for (const name of files) {
    const { unmapped } = await corpusDocument(`w3c/${name}`);
    if (unmapped.some((each) => each.logical)) unread.push(name);
  }
  expect(files.length).toBeGreaterThan(250);
  // The first inverts data properties, and the others end a list in rdf: instead of rdf:nil.
  expect(unread.sort()).toEqual([
    'FS2RDF-domain-range-expression-ar/premise.rdf',
    'New-Feature-Rational-002/premise.rdf',
    'New-Feature-Rational-003/premise.rdf',
  ]);
});
