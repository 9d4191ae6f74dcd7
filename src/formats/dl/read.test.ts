import { describe, expect, it } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { describeDiagnostic } from '../../model/errors.ts';
import { PLAIN, STANDARD_PREFIXES } from '../../model/vocabulary.ts';
import {
  axiomOf,
  axiomsOf,
  documentOf,
  lenientDocumentOf,
  ontologyOf,
  show,
} from '../../testing/dl.ts';
import { FunctionalPrinter } from '../functional/printer.ts';
import { surroundingsOf } from '../surroundings.ts';
import { parseAxiom, parseQuery } from './fragments.ts';
import { printerOf } from './printer.ts';
import { readDl } from './read.ts';

const functional = new FunctionalPrinter(new Map([...STANDARD_PREFIXES, ['', PLAIN]]));

function inOwl(text: string): string {
  return functional.statement(documentOf(text).statements.at(-1)!);
}

function complaints(text: string): string[] {
  return lenientDocumentOf(text).diagnostics.map(describeDiagnostic);
}

describe('statements', () => {
  it.each([
    ['A ⊑ B; A <= B; A SubClassOf B', 'SubClassOf(:A :B)'],
    ['A ≡ B; A == B; A EquivalentTo B', 'EquivalentClasses(:A :B)'],
    ['A ⊑ ¬B; A <= not B; A DisjointWith B; disjoint A, B', 'DisjointClasses(:A :B)'],
    ['∃r ⊑ A; exists r <= A; r some owl:Thing SubClassOf A', 'ObjectPropertyDomain(:r :A)'],
    ['∃r⁻ ⊑ A; exists r^- <= A; inverse r some top <= A', 'ObjectPropertyRange(:r :A)'],
    [
      'A ⊑ ∃r.B ⊓ C ⊔ ⊥; A <= exists r.B and C or bottom; A <= r some B and C or owl:Nothing',
      'SubClassOf(:A ObjectUnionOf(ObjectIntersectionOf(ObjectSomeValuesFrom(:r :B) :C) owl:Nothing))',
    ],
    [
      'A ⊑ ≥2 r.B; A <= atleast 2 r.B; A <= r min 2 B',
      'SubClassOf(:A ObjectMinCardinality(2 :r :B))',
    ],
    ['A ⊑ ≤1 r; A <= atmost 1 r; A <= r max 1', 'SubClassOf(:A ObjectMaxCardinality(1 :r))'],
    ['A ⊑ ∃r.{a}; A ⊑ r value a', 'SubClassOf(:A ObjectHasValue(:r :a))'],
    ['A ⊑ ∃r.Self; A ⊑ r Self', 'SubClassOf(:A ObjectHasSelf(:r))'],
    [
      'A ⊑ ∀r.¬B; A ⊑ r only not B',
      'SubClassOf(:A ObjectAllValuesFrom(:r ObjectComplementOf(:B)))',
    ],
    ['role r ⊑ s; r ⊑ s; role r SubPropertyOf s', 'SubObjectPropertyOf(:r :s)'],
    ['role r ≡ s⁻; r == s^-', 'InverseObjectProperties(:r :s)'],
    ['role r ⊑ ¬s; role r DisjointWith s', 'DisjointObjectProperties(:r :s)'],
    ['role r ∘ s ⊑ t; role r o s <= t', 'SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)'],
    ['funct r⁻; funct inverse r', 'InverseFunctionalObjectProperty(:r)'],
    ['trans r', 'TransitiveObjectProperty(:r)'],
    ['¬A(a); (¬A)(a); not A(a)', 'ClassAssertion(ObjectComplementOf(:A) :a)'],
    ['r(a, b); r⁻(b, a)', 'ObjectPropertyAssertion(:r :a :b)'],
    ['¬r(a, b)', 'NegativeObjectPropertyAssertion(:r :a :b)'],
    ['a ≠ b; a != b', 'DifferentIndividuals(:a :b)'],
    ['age(a, -42)', 'DataPropertyAssertion(:age :a "-42"^^xsd:integer)'],
    ['name(a, "A \\"n\\" #1"@en)', 'DataPropertyAssertion(:name :a "A \\"n\\" #1"@en)'],
    ['range age integer; range age xsd:integer', 'DataPropertyRange(:age xsd:integer)'],
    [
      'A ⊑ ∃age.integer[>= 18]; A ⊑ age some xsd:integer[≥ 18]',
      'SubClassOf(:A DataSomeValuesFrom(:age DatatypeRestriction(xsd:integer xsd:minInclusive "18"^^xsd:integer)))',
    ],
    ['owl HasKey(:P () (:u)); owl HasKey(P () (u))', 'HasKey(:P () (:u))'],
    ['has-part(企鹅, 3D)', 'ObjectPropertyAssertion(:has-part :企鹅 :3D)'],
    ['range(on, max)', 'ObjectPropertyAssertion(:range :on :max)'],
    ['role ⊑ :next', 'SubClassOf(:role :next)'],
    ['Cafe\u0301\u00a0⊑ (B\n  # why\n)', 'SubClassOf(:Café :B)'],
  ])('%s', (text, expected) => {
    const stated = documentOf(text).statements.map((each) => functional.statement(each));
    expect(stated).toEqual(text.split('; ').map(() => expected));
  });

  it.each([
    ['r ⊑ s\nA ⊑ ∃s\nt ⊑ u\ns ⊑ t', 'SubObjectPropertyOf(:s :t)'],
    ['attribute u\nv ⊑ u\n∃v ⊑ A', 'DataPropertyDomain(:v :A)'],
    ['u(a, 1)\nfunct u', 'FunctionalDataProperty(:u)'],
    ['owl FunctionalDataProperty(:u)\nrole u ⊑ v', 'SubDataPropertyOf(:u :v)'],
    ['Pizza(a)\nPizza(a, b)\nPizza ⊑ Food', 'SubClassOf(:Pizza :Food)'],
  ])('tells the kind of a name from its other uses, in any order: %j', (text, expected) => {
    expect(inOwl(text)).toBe(expected);
    const [first] = documentOf(text.split('\n').reverse().join('\n')).statements;
    expect(functional.statement(first)).toBe(expected);
  });

  it('resolves labels and prefixes that are given later', () => {
    const text = `'cell cycle' ⊑ B\nlabel go:1 "cell cycle"@en\nprefix go: <http://go/>`;
    expect(show(axiomOf(text))).toBe('<http://go/1> ⊑ B');
  });

  it('reads the header', () => {
    const { header } = documentOf(
      'import "b.owl"\noption unique-names off\nowl Ontology(<urn:o> <urn:v>)',
    );
    expect(header).toMatchObject({
      imports: ['b.owl'],
      uniqueNames: false,
      iri: 'urn:o',
      versionIri: 'urn:v',
    });
    expect(documentOf('A ⊑ B').header.uniqueNames).toBe(true);
  });

  it.each([
    ['A(a) or B(a) && not r(a, b) -> false <-> true', 'A(a) ∨ B(a) ∧ ¬r(a, b) → false ↔ true'],
    ['(A(a) → B(a)) → (C(a) → D(a))', '(A(a) → B(a)) → C(a) → D(a)'],
    ['not (A <= B) || a = b', '¬(A ⊑ B) ∨ a = b'],
    ['¬(A(a)) ∧ ¬(∃r.A)(a) ∧ (@a B)(b)', '¬(A(a)) ∧ ¬(∃r.A)(a) ∧ (@a B)(b)'],
  ])('reads the formula %s', (text, expected) => {
    expect(show(axiomOf(text))).toBe(expected);
  });

  it('reads a long chain of conjuncts or of roles without recursion', () => {
    const names = Array.from({ length: 20_000 }, (_, i) => `n${i}`);
    expect(axiomOf(`A ⊑ ${names.join(' ⊓ ')}`).kind).toBe('SubClassOf');
    const chain = names.slice(1).map((name, i) => `n${i} ⊑ ${name}`);
    expect(axiomsOf(`${chain.join('\n')}\ntrans n0`).at(-2)!.kind).toBe('SubObjectPropertyOf');
  });
});

describe('blocks and questions', () => {
  it('reads changes, and questions with their lines and expected answers', () => {
    const { script } = documentOf(`change c { A ⊑ B; A(a)
      r(a, b) }
      ? revise by c, d using hitting-set entails A ⊑ B expect yes   # a comment
      ? query ?x, ?y where r(?x, ?y) ∧ (A(?x) ∨ B(?x)) under iar expect {(b,a), (a,b)}
      ? satisfiable r min 2 expect no
      ? type {∃r} {r} {∃r⁻}
      ? explore c extra 1 using la-set`);
    expect(script.changes[0].axioms.map(show)).toEqual(['A ⊑ B', 'A(a)', 'r(a, b)']);
    expect(script.questions).toMatchObject([
      {
        line: 3,
        expected: 'yes',
        question: { verb: 'revise', by: ['c', 'd'], operator: 'hitting-set' },
      },
      {
        expected: '{(a, b), (b, a)}',
        question: { under: 'iar', query: { alternatives: { length: 2 } } },
      },
      { text: 'satisfiable r min 2', expected: 'no', question: { subject: { kind: 'concept' } } },
      { question: { kind: 'type', link: { edge: { length: 1 } } } },
      { question: { kind: 'explore', change: 'c', extra: 1, operator: 'la-set' } },
    ]);
  });
});

describe('errors', () => {
  it.each([
    ['A(a) ⊓ B(b)', '1:6: "⊓" joins concepts. Between assertions write ∧.'],
    ['A ⊑ B ∧ C', '1:7: "∧" joins statements. Between concepts write ⊓.'],
    ['A -> B', '1:3: "->" joins statements. Between concepts write ⊑.'],
    ['A ⊑', '1:4: Expected a concept or an assertion, but the line ends'],
    ['A ⊆ B', '1:3: Expected the end of the statement, but found "⊆". Write ⊑'],
    ['A subClassOf B', 'Write SubClassOf'],
    ['A ⊑ (B ⊓ C', '1:5: This "(" is never closed'],
    ['u(a, "x)', '1:6: This quotation is never closed'],
    ['go:1 ⊑ A', '1:1: The prefix "go:" is not declared'],
    ["'no one' ⊑ A", "1:1: No entity has the label 'no one'"],
    ['A ⊑ next', 'as a name, write :next'],
    ['A(a) ∨ (role r ⊑ s)', '1:9: A role axiom cannot stand inside a formula'],
    ['range r Person', 'For a role write ∃r⁻ ⊑ C'],
    ['owl SubClassOf(:A)', '1:18: Expected a class'],
    ['change c { A ⊑ B\n? coherent', '1:10: This "{" is never closed'],
    ['? nonsense', 'Ask one of: consistent'],
    ['? query ?x where A(?y)', '?x does not occur after "where"'],
    [`A ⊑ ${'('.repeat(5000)}`, 'nested more than 500 deep'],
    [`A ⊑ ${'¬'.repeat(5000)}B`, 'nested more than 500 deep'],
    [`${'A(a) → '.repeat(5000)}true`, 'nested more than 500 deep'],
  ])('%#', (text, expected) => {
    expect(complaints(text)).toEqual([expect.stringContaining(expected)]);
  });

  it('resumes at the next statement', () => {
    const text = 'A ⊑ ; B ⊑ C\nD ⊑ (E ⊓\nF ⊑ G\nH ⊑ (I\n  J)\nchange c { ⊓; A(a) }\nK ⊑ L';
    const { statements, diagnostics, unmapped } = lenientDocumentOf(text);
    expect(statements.map(({ axiom }) => show(axiom))).toEqual(['B ⊑ C', 'F ⊑ G', 'K ⊑ L']);
    expect(diagnostics.map(({ line }) => line)).toEqual([1, 2, 4, 6]);
    expect(unmapped.map((part) => part.text)).toContain('H ⊑ (I\n  J)');
  });

  it('warns once of a name that is used in two ways', () => {
    expect(complaints('Eagle ⊑ Bird\nSpecies(Eagle)\nRare(Eagle)')).toEqual([
      expect.stringContaining('2:9: "Eagle" is an individual here and a concept elsewhere'),
    ]);
    expect(complaints('r(a, b)\nA(a)\nA(b)\nr(b, a)\nr(A, A)\nA(A)')).toEqual([
      expect.stringContaining('5:3: "A" is an individual here and a concept elsewhere'),
    ]);
  });
});

describe('names in a second file or a flag', () => {
  const ontology = ontologyOf(`prefix : <http://zoo#>; prefix p: <http://park#>
    Penguin ⊑ p:Animal; Bird ⊑ p:Bird; role p:eats; attribute p:age
    concept p:Q123; label p:Q123 "sea bird"@en`);
  const warnings = (text: string): string[] => {
    const surroundings = surroundingsOf(ontology);
    const context = { name: 'new.dl', budget: new Budget(), blankPrefix: '', surroundings };
    return readDl(text, context).diagnostics.map(({ message }) => message);
  };

  it('are those of the ontology, and otherwise new in its namespace', () => {
    expect(parseAxiom('Seal ⊑ Animal', ontology)).toMatchObject({
      sub: { iri: 'http://zoo#Seal' },
      sup: { iri: 'http://park#Animal' },
    });
    expect(parseAxiom('hunts ⊑ eats', ontology).kind).toBe('SubObjectPropertyOf');
    expect(parseQuery('?x where age(?x, ?y)', ontology).alternatives[0][0].kind).toBe('attribute');
  });

  it('must be unambiguous', () => {
    expect(() => parseAxiom('Bird ⊑ Animal', ontology, '--axiom')).toThrow(
      '--axiom:1:1: "Bird" names several entities. Write <http://park#Bird> or <http://zoo#Bird>.',
    );
  });

  it('print plainly or by label where that is unambiguous', () => {
    const axiom = parseAxiom("'sea bird' ⊑ p:Bird ⊓ :Bird ⊓ Animal", ontology);
    expect(printerOf(ontology).axiom(axiom)).toBe('Q123 ⊑ p:Bird ⊓ :Bird ⊓ Animal');
    expect(printerOf(ontology, { labels: true }).axiom(axiom)).toMatch(/^'sea bird' ⊑/);
  });

  it.each(['Pengiun', 'Pengin', 'Penguins', 'penguin', 'Benguin'])(
    '%s is a likely typo',
    (name) => {
      expect(warnings(`${name} ⊑ Animal`)).toEqual([expect.stringContaining('"Penguin"')]);
      expect(warnings(`${name} ⊑ Animal; concept ${name}`)).toEqual([]);
    },
  );

  it('are no typos if they differ in a digit', () => {
    expect(warnings('Q124 ⊑ Animal')).toEqual([]);
  });
});
