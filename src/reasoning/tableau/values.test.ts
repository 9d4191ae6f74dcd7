import { describe, expect, it } from 'vitest';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { not, or, type Concept, type DataRange } from '../../model/concepts.ts';
import { entity, literal, THING } from '../../model/entities.ts';
import { PLAIN, XSD } from '../../model/vocabulary.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { NAMES } from './testing/generator.ts';
import { outcomeOf, Tally } from './testing/verdicts.ts';

const ATTRIBUTES = ['p', 'q'].map((name) => entity('DataProperty', PLAIN + name));
const VALUES = [0, 1, 2];
/** Sets of values, as bits. */
const SETS = [0, 1, 2, 3, 4, 5, 6, 7];
/** For each attribute, an individual's set of values. */
type Row = readonly number[];
const ROWS: Row[] = SETS.flatMap((first) => SETS.map((second) => [first, second]));

/** An axiom, with its meaning for the rows of two different individuals. */
type Stated = [LogicalAxiom, (rows: readonly Row[]) => boolean];

function membersOf(set: number): number[] {
  return VALUES.filter((value) => set & (1 << value));
}

function rangeOf(set: number): DataRange {
  return {
    kind: 'DataOneOf',
    values: membersOf(set).map((value) => literal(`${value}`, `${XSD}int`)),
  };
}

function restriction(random: Random): [Concept, (row: Row) => boolean] {
  const [index, set, count] = [random.below(2), random.between(1, 7), random.between(1, 2)];
  const range: DataRange = random.chance(0.5)
    ? rangeOf(set)
    : { kind: 'DataComplementOf', operand: rangeOf(7 - set) };
  const concept: Concept = {
    kind: 'DataMinCardinality',
    count,
    attribute: ATTRIBUTES[index],
    range,
  };
  const holds = (row: Row): boolean => membersOf(row[index] & set).length >= count;
  return random.chance(0.65) ? [concept, holds] : [not(concept), (row) => !holds(row)];
}

function assertion(random: Random): Stated {
  const who = random.below(2);
  const parts = random.several(1, 2, () => restriction(random));
  return [
    {
      kind: 'ClassAssertion',
      individual: NAMES[who],
      concept: or(parts.map(([concept]) => concept)),
    },
    (rows) => parts.some(([, holds]) => holds(rows[who])),
  ];
}

const [P, Q] = ATTRIBUTES;
const GENERAL: Stated[] = [
  [{ kind: 'SubDataPropertyOf', sub: P, sup: Q }, (rows) => rows.every(([p, q]) => (p & q) === p)],
  [
    { kind: 'DisjointDataProperties', operands: [P, Q] },
    (rows) => rows.every(([p, q]) => (p & q) === 0),
  ],
  [
    { kind: 'FunctionalDataProperty', attribute: Q },
    (rows) => rows.every(([, q]) => membersOf(q).length < 2),
  ],
  [{ kind: 'HasKey', concept: THING, roles: [], attributes: [P] }, ([a, b]) => (a[0] & b[0]) === 0],
  [
    { kind: 'HasKey', concept: THING, roles: [], attributes: [P, Q] },
    ([a, b]) => !(a[0] & b[0] && a[1] & b[1]),
  ],
];

describe('data properties over three values', () => {
  it('agree with trying every way to give them out', () => {
    const background: LogicalAxiom[] = [
      { kind: 'DifferentIndividuals', operands: NAMES.slice(0, 2) },
      ...ATTRIBUTES.map((attribute): LogicalAxiom => ({
        kind: 'DataPropertyRange',
        attribute,
        range: rangeOf(7),
      })),
    ];
    const tally = new Tally<string>();
    forSeeds(400, (random) => {
      const stated = [
        ...GENERAL.filter(() => random.chance(0.35)),
        ...random.several(3, 8, () => assertion(random)),
      ];
      const isPossible = ROWS.some((a) =>
        ROWS.some((b) => stated.every(([, holds]) => holds([a, b]))),
      );
      const axioms = [...background, ...stated.map(([axiom]) => axiom)];
      const { status } = outcomeOf({ axioms, uniqueNames: false });
      expect(status).toBe(isPossible ? 'sat' : 'unsat');
      tally.add(status);
    });
    expect(Math.min(tally.shareOf('sat'), tally.shareOf('unsat'))).toBeGreaterThan(0.3);
  });
});
