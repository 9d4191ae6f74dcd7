import { expect, test } from 'vitest';
import { parseQuery } from '../../formats/dl/fragments.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import { Budget } from '../../model/budget.ts';
import type { QuerySemantics } from '../../model/questions.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { certainAnswers } from './certain-answers.ts';
import { scopeOf } from './scope.ts';
import { Cases, FULL, saidBy, saidOf, textOf, type Rule, type Said } from './testing/cases.ts';
import { Chase, Oracle, type Element } from './testing/chase.ts';

type Atom = readonly [predicate: string, ...terms: string[]];

const SMALL = { ...FULL, concepts: ['A', 'B', 'C'], roles: ['r', 's'] };

function randomAtoms(random: Random, cases: Cases): Atom[] {
  const term = (): string =>
    random.chance(0.12) ? random.pick(['a', 'b']) : random.pick(['?x', '?y', '?z', '?w']);
  return random.several(1, 3, (): Atom => {
    if (random.chance(0.1))
      return [random.pick(['u', 'v']), term(), random.pick(['?v', '?v', '1'])];
    return random.chance(0.6)
      ? [random.pick(SMALL.roles), term(), term()]
      : [cases.concept(), term()];
  });
}

/** Tries every mapping of the variables into the chase. */
function matches(rules: Rule[], facts: Said[], atoms: Atom[], heads: string[]): string[] {
  const mentions = FULL.names.map((name) => `⊤(${name})`);
  const { elements } = new Chase(rules, [...facts, ...mentions], atoms.length);
  const rows = new Set<string>();
  const extend = (index: number, mapping: Map<string, Element>): void => {
    if (index === atoms.length) {
      const names = heads.map((head) => mapping.get(head)!.name);
      if (!names.includes(undefined)) rows.add(names.join(' '));
      return;
    }
    const [predicate, subject, object] = atoms[index];
    const fits = (term: string, element: Element, known: typeof mapping): boolean =>
      term[0] === '?' ? (known.get(term) ?? element) === element : element.name === term;
    for (const from of elements.filter((each) => fits(subject, each, mapping))) {
      const wider = new Map(mapping).set(subject, from);
      if (object === undefined && from.concepts.has(predicate)) extend(index + 1, wider);
      for (const [to, roles] of object === undefined ? [] : from.links) {
        if (roles.has(predicate) && fits(object, to, wider))
          extend(index + 1, new Map(wider).set(object, to));
      }
    }
  };
  extend(0, new Map());
  return [...rows];
}

test('certain answers are the matches in the chase, and their support is enough', () => {
  const tally = { nonEmpty: 0, inconsistent: 0 };
  forSeeds(600, (random) => {
    const cases = new Cases(random, SMALL);
    const rules = cases.rules(2, 7);
    const oracle = new Oracle(rules);
    if (!oracle.isConsistent([])) return;
    const abox = cases.assertions(2, 6, 0.05);
    const alternatives = random.several(1, 2, () => randomAtoms(random, cases));
    const heads = ['?x', '?y', '?v'].filter(
      (head) => alternatives.every((atoms) => atoms.flat().includes(head)) && random.chance(0.6),
    );
    const body = alternatives.map((atoms) =>
      atoms.map(([head, ...terms]) => saidOf(head, terms)).join(' ∧ '),
    );
    const ontology = ontologyOf(`individual a, b, c\n${textOf(SMALL, rules, abox)}`);
    const query = parseQuery(`${heads.join(', ')} where ${body.join(' ∨ ')}`, ontology);
    const under = random.pick<QuerySemantics>(['classical', 'iar', 'icar']);
    const answers = certainAnswers(
      scopeOf(ontology, false, new Budget()),
      query,
      under,
      new Budget(),
    );
    expect(answers.kind === 'inconsistent').toBe(
      under === 'classical' && !oracle.isConsistent(abox),
    );
    if (answers.kind === 'inconsistent') return void tally.inconsistent++;

    const rowsOver = (facts: Said[]): string[] =>
      [...new Set(alternatives.flatMap((atoms) => matches(rules, facts, atoms, heads)))].sort();
    const printer = printerOf(ontology);
    const rows = answers.rows.map(({ terms }) =>
      terms
        .map((term) => (term.kind === 'Literal' ? printer.literal(term) : printer.entity(term)))
        .join(' '),
    );
    expect(rows.toSorted()).toEqual(
      rowsOver(under === 'icar' ? oracle.icar(abox) : oracle.iar(abox)),
    );
    if (rows.length === 0) return;
    tally.nonEmpty++;
    expect(rowsOver(answers.rows[0].support.map(saidBy))).toContain(rows[0]);
  });
  expect(tally.nonEmpty).toBeGreaterThan(100);
  expect(tally.inconsistent).toBeGreaterThan(25);
});
