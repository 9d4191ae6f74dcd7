import { describe, expect, it } from 'vitest';
import { isLogical } from '../../../model/axioms.ts';
import type { Document, DocumentEdit, FormatId, Statement } from '../../../model/document.ts';
import { annotatedKey, axiomKey } from '../../../model/identity.ts';
import type { Leaf } from '../../../model/shapes.ts';
import { mapLeaves, signatureOf } from '../../../model/traversal.ts';
import { hasCorpus } from '../../../testing/corpus.ts';
import { corpusDocument } from '../../../testing/files.ts';
import { OwlGenerator } from '../../../testing/owl-generator.ts';
import { forSeedsInTurn, type Random } from '../../../testing/random.ts';
import { saveDocument } from '../../save.ts';
import { documentOf, inRdfXml, inTurtle, printed, statementOf } from '../testing/documents.ts';

/** Saving reads a patch back, and writes afresh if it says anything but what it should. */
async function patched(document: Document, edit: DocumentEdit): Promise<string> {
  const { how, bytes } = await saveDocument(document, edit, { gzip: false });
  const lines = [
    ...edit.removed.map((each) => `- ${printed(each)}`),
    ...edit.added.map((each) => `+ ${printed(each)}`),
  ];
  expect(how, lines.join('\n')).toBe('patched');
  return new TextDecoder().decode(bytes);
}

function rename({ statements }: Document, from: string, to: string): DocumentEdit {
  const renamed = (leaf: Leaf): Leaf =>
    'iri' in leaf && leaf.iri === from ? { ...leaf, iri: to } : leaf;
  const added = statements
    .map((each) => ({
      ...each,
      axiom: mapLeaves(each.axiom, renamed),
      annotations: each.annotations.map((annotation) => mapLeaves(annotation, renamed)),
      replaces: each,
    }))
    .filter((each) => annotatedKey(each) !== annotatedKey(each.replaces));
  return { removed: added.map(({ replaces }) => replaces), added };
}

function occurrencesOf({ statements }: Document, chosen: readonly Statement[]): Statement[] {
  const keys = new Set(chosen.map(({ axiom }) => axiomKey(axiom)));
  return statements.filter(({ axiom }) => keys.has(axiomKey(axiom)));
}

function randomEdit(document: Document, random: Random): DocumentEdit {
  const stated = document.statements.filter(({ axiom }) => axiom.kind !== 'Declaration');
  if (random.chance(0.25) || stated.length === 0) {
    const own = signatureOf(document.statements.map(({ axiom }) => axiom)).filter(
      ({ kind, iri }) => kind !== 'Datatype' && !iri.startsWith('http://www.w3.org/'),
    );
    const from = random.pick(own)?.iri;
    if (from) return rename(document, from, random.pick([`${from}2`, 'http://elsewhere.org/x']));
  }
  const generator = new OwlGenerator(random);
  const removed =
    stated.length === 0
      ? []
      : occurrencesOf(
          document,
          random.several(0, 4, () => random.pick(stated)),
        );
  const added = random.several(removed.length === 0 ? 1 : 0, 3, () => ({
    ...generator.statement(),
    replaces: random.chance(0.6) ? random.pick(removed) : undefined,
  }));
  const isStated = ({ axiom }: Statement): boolean =>
    document.statements.some((each) => axiomKey(each.axiom) === axiomKey(axiom));
  const annotated = removed
    .slice(0, 1)
    .map((each) => ({ ...each, annotations: generator.annotations(0), replaces: each }));
  return {
    removed,
    added: [...added.filter((each) => !isStated(each)), ...(random.chance(0.3) ? annotated : [])],
  };
}

async function expectRandomEdit(document: Document, random: Random): Promise<void> {
  const edit = randomEdit(document, random);
  if (edit.removed.length + edit.added.length > 0) await patched(document, edit);
}

/** `changes` are pairs of statements in functional syntax: one to remove and one to add, either empty. */
async function edited(
  format: FormatId,
  body: string,
  ...changes: [string, string][]
): Promise<string> {
  const wrap = format === 'rdfxml' ? inRdfXml : inTurtle;
  const document = await documentOf(format, wrap(body));
  const find = (text: string): Statement[] =>
    document.statements.filter((each) => printed(each) === text);
  const text = await patched(document, {
    removed: changes.flatMap(([old]) => find(old)),
    added: changes.flatMap(([old, now]) =>
      now ? [{ ...statementOf(now), replaces: find(old)[0] }] : [],
    ),
  });
  return text.slice(text.indexOf('\n') + 1).replace('\n</rdf:RDF>', '');
}

const A_B = 'SubClassOf(:A :B)';
const A_C = 'SubClassOf(:A :C)';

describe('in Turtle', () => {
  it.each<[string, string, [string, string][], string]>([
    ['the first object', ':A rdfs:subClassOf :B ,\n  :C .', [[A_B, '']], ':A rdfs:subClassOf :C .'],
    ['the last object', ':A rdfs:subClassOf :B ,\n  :C .', [[A_C, '']], ':A rdfs:subClassOf :B .'],
    [
      'the last predicate',
      ':A a owl:Class ;\n  rdfs:subClassOf :B, :C .',
      [
        [A_B, ''],
        [A_C, ''],
      ],
      ':A a owl:Class .',
    ],
    [
      'a line between comments',
      ':A a owl:Class ; # one; two\n  rdfs:subClassOf :B ; # three\n  rdfs:label "a" .',
      [[A_B, '']],
      ':A a owl:Class ; # one; two\n  # three\n  rdfs:label "a" .',
    ],
    [
      'a whole statement',
      ':B a owl:Class .\n\n:A rdfs:subClassOf :B .\n\n:C a owl:Class .',
      [[A_B, '']],
      ':B a owl:Class .\n\n:C a owl:Class .',
    ],
    [
      'a label',
      ':A rdfs:label "old"@en ;\n\ta owl:Class.',
      [
        [
          'AnnotationAssertion(rdfs:label :A "old"@en)',
          'AnnotationAssertion(rdfs:label :A "new"@en)',
        ],
      ],
      ':A rdfs:label "new"@en ;\n\ta owl:Class.',
    ],
    [
      'a new axiom',
      ':A a owl:Class ;\n   rdfs:label "a" .\n:B a owl:Class .',
      [['', A_B]],
      ':A a owl:Class ;\n   rdfs:label "a" ;\n   rdfs:subClassOf :B .\n:B a owl:Class .',
    ],
    [
      'one use of a shared node',
      ':A rdfs:subClassOf _:x .\n:B rdfs:subClassOf _:x .\n_:x owl:complementOf :C .',
      [['SubClassOf(:A ObjectComplementOf(:C))', '']],
      ':B rdfs:subClassOf _:x .\n_:x owl:complementOf :C .',
    ],
    [
      'the only sign of a property’s kind',
      ':p rdfs:range :A .\n:a :p :b .',
      [['ObjectPropertyRange(:p :A)', '']],
      ':p a owl:ObjectProperty .\n:a :p :b .',
    ],
  ])('changes only %s', async (_, before, changes, after) => {
    expect(await edited('turtle', before, ...changes)).toBe(after);
  });

  it('keeps CRLF', async () => {
    const document = await documentOf(
      'turtle',
      inTurtle(':A a owl:Class .\n').replaceAll('\n', '\r\n'),
    );
    const added = [statementOf('SubClassOf(:A ObjectSomeValuesFrom(:r :A))')];
    expect(await patched(document, { removed: [], added })).not.toMatch(/[^\r]\n|\r[^\n]/);
  });
});

describe('in RDF/XML', () => {
  const superclass = (name: string): string => `<rdfs:subClassOf rdf:resource="#${name}"/>`;
  const classA = (...lines: string[]): string =>
    ['<owl:Class rdf:ID="A">', ...lines.map((each) => `  ${each}`), '</owl:Class>'].join('\n');

  it.each<[string, string, [string, string][], string]>([
    [
      'one element',
      classA(superclass('B'), '<!-- why -->', superclass('C')),
      [[A_B, '']],
      classA('<!-- why -->', superclass('C')),
    ],
    [
      'an element, and moves out what it declared',
      classA('<rdfs:subClassOf><owl:Class rdf:ID="B"/></rdfs:subClassOf>', superclass('C')),
      [[A_B, '']],
      `${classA(superclass('C'))}\n\n<owl:Class rdf:about="#B"/>`,
    ],
    [
      'the name of an element',
      '<B rdf:about="#a"><rdfs:label>a</rdfs:label></B>',
      [['ClassAssertion(:B :a)', '']],
      '<rdf:Description rdf:about="#a"><rdfs:label>a</rdfs:label></rdf:Description>',
    ],
    [
      'an attribute',
      '<owl:Class rdf:ID="A" rdfs:label="a"/>',
      [['AnnotationAssertion(rdfs:label :A "a")', '']],
      '<owl:Class rdf:ID="A"/>',
    ],
    [
      'an empty element, under its language',
      '<owl:Class rdf:ID="A" xml:lang="en"/>',
      [['', 'AnnotationAssertion(rdfs:label :A "a")']],
      '<owl:Class rdf:ID="A" xml:lang="en">\n    <rdfs:label xml:lang="">a</rdfs:label>\n</owl:Class>',
    ],
  ])('changes only %s', async (_, before, changes, after) => {
    expect(await edited('rdfxml', before, ...changes)).toBe(after);
  });

  it('writes plain names as a file without a base spells them', async () => {
    const text = inRdfXml('<owl:Class rdf:about="A"/>').replace(/xml:base="[^"]*"/, '');
    const document = await documentOf('rdfxml', text);
    const edit = rename(document, 'urn:espalier:plain#A', 'urn:espalier:plain#Z');
    expect(await patched(document, edit)).toBe(text.replace('"A"', '"Z"'));
  });
});

describe.runIf(hasCorpus())('on the corpus', () => {
  it.each([
    'debugging/koala.owl',
    'debugging/mad_cows.owl',
    'debugging/buggyPolicy.owl',
    'syntaxes/koala.ttl',
    'conference/sigkdd.owl',
  ])('patches %s by random edits', async (name) => {
    const document = await corpusDocument(name);
    await forSeedsInTurn(20, (random) => expectRandomEdit(document, random));
  });

  it.each(['debugging/pizza.owl', 'syntaxes/pizza.ttl'])(
    'renames in %s where the name stands',
    async (name) => {
      const document = await corpusDocument(name);
      const iri = 'http://www.co-ode.org/ontologies/pizza/pizza.owl#hasTopping';
      const text = await patched(document, rename(document, iri, `${iri}Too`));
      expect(text.replaceAll('hasToppingToo', 'hasTopping')).toBe(document.text);
    },
  );

  it('only deletes when an axiom is removed from pizza', async () => {
    const document = await corpusDocument('debugging/pizza.owl');
    // A class assertion may be the name of an element, which is changed and not deleted.
    const logical = document.statements.filter(
      ({ axiom }) => isLogical(axiom) && axiom.kind !== 'ClassAssertion',
    );
    await forSeedsInTurn(10, async (random) => {
      const removed = occurrencesOf(document, [random.pick(logical)]);
      const kept = (await patched(document, { removed, added: [] })).split('\n');
      let matched = 0;
      for (const line of document.text.split('\n')) if (line === kept[matched]) matched++;
      expect(matched).toBe(kept.length);
    });
  });
});
