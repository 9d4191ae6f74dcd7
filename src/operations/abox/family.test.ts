import { describe, expect, test } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { ASK } from '../questions/ask.ts';
import { CONFLICTS } from './conflicts.ts';
import { QUERY } from './query.ts';

const AGES = `attribute age; funct age; range age integer; ∃age ⊑ P
age(a, 1); age(a, "x"); age(b, 1); age(b, 2)`;

describe('questions', () => {
  test.each([
    `A ⊑ C; B ⊑ C; ∃r ⊑ B; ∃r⁻ ⊑ D; A ⊑ ¬B; A(a); B(a); C(a); r(a, b)
     ? conflicts expect 2
     ? repair using icar entails D(b) expect yes
     ? repair using iar entails D(b) expect no`,
    `A ⊑ ∃r; A(a); A(b)
     ? query ?x, ?y where r(?x, ?z) ∧ r(?y, ?z) expect {(a, a), (b, b)}
     ? query ?z where r(a, ?z) expect {}
     ? query where r(?x, ?z) expect yes
     ? query where r(?x, ?x) expect no
     ? query ?x where (A ⊓ ∃r)(?x) expect {a, b}
     ? query ?x where (¬A)(?x) expect refused`,
    `${AGES}
     ? query ?x where P(?x) expect inconsistent
     ? query ?x where P(?x) under iar expect {a}
     ? query ?x where P(?x) under icar expect {a, b}
     ? query ?v where age(?x, ?v) under iar expect {1}`,
    `A ⊑ B ⊔ C; A(a); r(a, _:b)
     ? conflicts expect unknown
     ? query where B(a) expect unknown
     ? query ?y where r(a, ?y) expect {}`,
    `B ⊑ ∃r; ∃r⁻ ⊑ ¬C; C(d)
     change n { B(a) }
     ? update by n using winslett entails C(d) expect unknown
     ? revise by n using ga-set entails C(d) expect yes
     ? explore n extra 1 using la-set entails C(d) expect no
     ? explore n using gs-set entails C(d) expect yes
     ? explore n entails C(d) expect {ga-card, ga-set, gs-card, gs-set}
     ? prototypes n expect 2`,
  ])('%s', (text) => {
    const { answers } = ASK.run(ontologyOf(text), {}, new Budget()).data();
    expect(answers.map(({ answer }) => answer)).toEqual(answers.map(({ expected }) => expected));
  });

  test('the explorer labels its answers, and ends at its limit', () => {
    const text =
      'A(a)\nchange n { r(a, b) }\n? explore n extra 2 using la-set\n? explore n extra 9';
    const report = ASK.run(ontologyOf(text), {}, new Budget());
    expect(report.data().answers).toMatchObject([
      { answer: '{A(a), r(a, b)}', reason: 'on 4 elements' },
      { answer: 'unknown' },
    ]);
    expect(report.status).toBe('limit');
  });
});

describe('conflicts', () => {
  test('groups and the count stay whole when the list is cut', () => {
    const fillers = Array.from({ length: 300 }, (_, i) => `r(a, b${i})`).join('\n');
    const report = CONFLICTS.run(ontologyOf(`funct r\n${fillers}`), {}, new Budget());
    const { conflicts, groups, involved, complete } = report.data();
    expect([conflicts.length, groups.length, involved, complete]).toEqual([10_000, 1, 300, false]);
    expect(report.status).toBe('bad');
  });

  test('a list that just fits its limit is complete', () => {
    expect(CONFLICTS.run(ontologyOf(AGES), { limit: 2 }, new Budget()).data()).toEqual({
      conflicts: [['age(a, "x")'], ['age(b, 1)', 'age(b, 2)']],
      groups: [
        { axiom: 'range age integer', sides: [['age(a, "x")']] },
        { axiom: 'funct age', sides: [['age(b, 1)'], ['age(b, 2)']] },
      ],
      involved: 3,
      complete: true,
      ignored: [],
    });
  });
});

describe('query', () => {
  const ontology = ontologyOf(`prefix : <http://example.org/>
    attribute age; Student ⊑ Person; Student ⊑ ∃takes; ∃teaches ⊑ Person
    Student(ann); teaches(bob, logic); age(ann, 20); label ann "Ann"`);
  const ask = (query: string, limit?: number) =>
    QUERY.run(ontology, { query, limit }, new Budget());
  const names = (query: string): string[] =>
    ask(query)
      .data()
      .rows.map((row) => row.join(' ').replaceAll('http://example.org/', ''));

  test('rows have full IRIs and their support', () => {
    expect(ask('?x where Person(?x)').data()).toMatchObject({
      variables: ['x'],
      rows: [['http://example.org/ann'], ['http://example.org/bob']],
      support: [['Student(ann)'], ['teaches(bob, logic)']],
      complete: true,
    });
    expect(ask('?x where Person(?x)', 1).data()).toMatchObject({ complete: false });
    expect(ask('?x where Person(?x)', 2).status).toBe('fine');
  });

  test('a misspelt name is pointed out', () => {
    expect(ask('?x where Studnet(?x)').blocks().at(-1)).toMatchObject({
      text: expect.stringContaining('Did you mean Student?'),
    });
  });

  test.each([
    ['SELECT ?x WHERE { ?x a :Person ; :takes [] }', ['ann']],
    ['select distinct * { ?x :age ?n }', ['ann 20']],
    [
      '# who?\nPREFIX e: <http://example.org/> SELECT ?x { { ?x a e:Student } UNION { ?x e:teaches ?c } }',
      ['ann', 'bob'],
    ],
    ['SELECT ?x { ?x :age 20.0 }', ['ann']],
    ['ASK { :ann :takes ?c }', ['']],
    ['ASK { :bob :takes ?c }', []],
  ])('SPARQL: %s', (query, rows) => expect(names(query)).toEqual(rows));

  test.each([
    ['SELECT ?x { ?x a :Person OPTIONAL { ?x :age ?n } }', 'OPTIONAL'],
    ['SELECT ?x { ?x :age ?n FILTER (?n > 1) }', 'FILTER'],
    ['SELECT ?x { ?x a :Person MINUS { ?x a :Student } }', 'MINUS'],
    ['SELECT ?x { ?x a :Person BIND (1 AS ?n) }', 'BIND'],
    ['SELECT ?x { VALUES ?x { :ann } }', 'VALUES'],
    ['SELECT ?x { GRAPH ?g { ?x a :Person } }', 'GRAPH'],
    ['SELECT ?x { SERVICE :other { ?x a :Person } }', 'SERVICE'],
    ['SELECT ?x { { SELECT ?x { ?x a :Person } } }', 'a subquery'],
    ['SELECT ?x { ?x :takes+ ?y }', 'a property path'],
    ['SELECT ?x { ?x ?p ?y }', 'a variable as a predicate'],
    ['SELECT ?x { ?x a ?c }', 'a variable as a class'],
    ['SELECT ?x { ?x rdfs:label ?l }', 'label'],
    ['SELECT (COUNT(?x) AS ?n) { ?x a :Person }', 'COUNT'],
    ['SELECT ?x { ?x a :Person } ORDER BY ?x', 'ORDER BY'],
    ['SELECT ?x { ?x a :Person } LIMIT 1', 'LIMIT'],
    ['SELECT ?x FROM :g { ?x a :Person }', 'FROM'],
    ['CONSTRUCT WHERE { ?x a :Person }', 'CONSTRUCT'],
    ['DESCRIBE :ann', 'DESCRIBE'],
    ['DELETE WHERE { ?x a :Person }', 'an update'],
  ])('SPARQL: %s is refused', (query, name) => {
    expect(() => ask(query)).toThrow(`cannot use ${name} here`);
  });

  test.each([
    ['SELECT ?x {\n ?x a }', /--query:2: This is not valid SPARQL: "}" cannot stand here/],
    ['SELECT ?x { ?x a nope:Person }', /Unknown prefix: nope/],
    ['SELECT ?y { { ?y a :Person } UNION { ?x a :Person } }', /\?y does not occur in every branch/],
  ])('SPARQL: %s is an error', (query, message) => expect(() => ask(query)).toThrow(message));
});
