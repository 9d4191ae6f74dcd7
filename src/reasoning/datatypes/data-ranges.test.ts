import { describe, expect, it } from 'vitest';
import type { DataRange } from '../../model/concepts.ts';
import { entity, literal, type Literal } from '../../model/entities.ts';
import { OWL, XSD } from '../../model/vocabulary.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { DataRanges, Unsupported, valueOfLiteral } from './data-ranges.ts';

/** `integer 5` stands for `"5"^^xsd:integer`. */
function value(text: string): Literal {
  const [name] = text.split(' ', 1);
  return literal(text.slice(name.length + 1), (name === 'rational' ? OWL : XSD) + name);
}

function restricted(name: string, facets: Record<string, string> = {}): DataRange {
  return {
    kind: 'DatatypeRestriction',
    datatype: entity('Datatype', (name === 'real' ? OWL : XSD) + name),
    facets: Object.entries(facets).map(([facet, bound]) => ({
      kind: 'FacetRestriction',
      facet: XSD + facet,
      value: value(bound),
    })),
  };
}

describe('literals', () => {
  it.each([
    ['integer 1', 'decimal +1.0', true],
    ['byte -0', 'nonNegativeInteger 000', true],
    ['rational 2/4', 'decimal .5', true],
    ['float 1', 'double 1', false],
    ['float 1', 'integer 1', false],
    ['float 0', 'float -0', false],
    ['float 16777217', 'float 16777216', true],
    ['double NaN', 'double NaN', true],
    ['integer 9007199254740993', 'integer 9007199254740992', false],
    ['boolean 1', 'boolean true', true],
    ['string a', 'token a', true],
    ['string a', 'anyURI a', false],
    ['hexBinary 0a', 'hexBinary 0A', true],
    ['dateTime 2020-01-01T24:00:00Z', 'dateTime 2020-01-02T00:00:00.0+00:00', true],
    ['dateTime 2020-01-01T12:00:00Z', 'dateTime 2020-01-01T13:00:00+01:00', false],
  ])('%s and %s are the same value: %s', (left, right, same) => {
    expect(valueOfLiteral(value(left)).key === valueOfLiteral(value(right)).key).toBe(same);
  });

  it.each([
    'integer 1.5',
    'byte 128',
    'integer ',
    'float 1f',
    'date 2021-02-29',
    'NCName a:b',
    'duration PT24H',
    'colour red',
  ])('give "%s" no value', (text) =>
    expect(() => valueOfLiteral(value(text))).toThrow(Unsupported),
  );
});

describe('data ranges', () => {
  it.each<[string, Record<string, string>, number]>([
    ['byte', {}, 256],
    ['boolean', {}, 2],
    ['integer', { minExclusive: 'decimal 0.5', maxInclusive: 'integer 3' }, 3],
    ['decimal', { minInclusive: 'rational 1/3', maxInclusive: 'rational 1/3' }, 0],
    ['real', { minInclusive: 'rational 1/3', maxInclusive: 'rational 1/3' }, 1],
    ['decimal', { minExclusive: 'integer 0', maxExclusive: 'decimal 0.001' }, Infinity],
    ['float', { minExclusive: 'float 0', maxExclusive: 'float 1.401298464324817e-45' }, 0],
    ['double', { minInclusive: 'double 0', maxInclusive: 'double -0' }, 2],
    ['double', { minInclusive: 'double INF' }, 1],
    ['date', { minInclusive: 'date 2020-01-02', maxInclusive: 'date 2020-01-01' }, 0],
    [
      'dateTime',
      {
        minInclusive: 'dateTime 2020-01-01T00:00:00',
        maxInclusive: 'dateTime 2020-01-01T00:00:00',
      },
      1,
    ],
    ['string', { length: 'integer 0' }, 1],
    ['NCName', { maxLength: 'integer 0' }, 0],
    ['string', { minLength: 'integer 3', maxLength: 'integer 2' }, 0],
  ])('%s with %o has %d values', (name, facets, size) => {
    expect(new DataRanges().valuesOf(restricted(name, facets)).size).toBe(size);
  });

  it('refuse patterns and circular definitions', () => {
    const ranges = new DataRanges();
    const own = entity('Datatype', 'urn:own');
    ranges.define(own.iri, { kind: 'DataComplementOf', operand: own });
    expect(() => ranges.valuesOf(own)).toThrow('defined by itself');
    expect(() => ranges.valuesOf(restricted('string', { pattern: 'string a+' }))).toThrow(
      'pattern',
    );
  });

  const HALVES = Array.from({ length: 25 }, (_, i) => i / 2 - 6);

  function randomRange(random: Random, depth: number): [DataRange, (number: number) => boolean] {
    const bound = random.pick(HALVES);
    if (depth === 0) {
      const [facet, test] = random.pick<[string, (number: number) => boolean]>([
        ['minInclusive', (number) => number >= bound],
        ['minExclusive', (number) => number > bound],
        ['maxInclusive', (number) => number <= bound],
        ['maxExclusive', (number) => number < bound],
      ]);
      const listed = random.several(1, 4, () => random.pick(HALVES));
      const facets = { [facet]: `decimal ${bound}` };
      return random.pick<ReturnType<typeof randomRange>>([
        [restricted('decimal', facets), test],
        [restricted('integer', facets), (number) => Number.isInteger(number) && test(number)],
        [
          { kind: 'DataOneOf', values: listed.map((each) => value(`decimal ${each}`)) },
          (number) => listed.includes(number),
        ],
      ]);
    }
    const [[left, inLeft], [right, inRight]] = random.several(2, 2, () =>
      randomRange(random, depth - 1),
    );
    return random.pick<ReturnType<typeof randomRange>>([
      [{ kind: 'DataComplementOf', operand: left }, (number) => !inLeft(number)],
      [
        { kind: 'DataUnionOf', operands: [left, right] },
        (number) => inLeft(number) || inRight(number),
      ],
      [
        { kind: 'DataIntersectionOf', operands: [left, right] },
        (number) => inLeft(number) && inRight(number),
      ],
    ]);
  }

  it('agree with arithmetic on members and sizes', () => {
    const ranges = new DataRanges();
    const window = ranges.valuesOf(
      restricted('integer', { minInclusive: 'int -6', maxInclusive: 'int 6' }),
    );
    forSeeds(400, (random) => {
      const [range, test] = randomRange(random, 3);
      const values = ranges.valuesOf(range);
      const members = HALVES.filter((number) =>
        values.has(valueOfLiteral(value(`decimal ${number}`))),
      );
      expect(members).toEqual(HALVES.filter(test));
      const integers = values.intersection(window);
      const count = members.filter(Number.isInteger).length;
      expect([integers.size, [...integers.values()].length]).toEqual([count, count]);
    });
  });
});
