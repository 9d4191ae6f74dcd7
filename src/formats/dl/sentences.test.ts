import { describe, expect, test } from 'vitest';
import { documentOf, lenientDocumentOf, ontologyOf } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { readContext } from '../load.ts';
import { parseSentence } from './fragments.ts';
import { printerOf } from './printer.ts';
import { readDl } from './read.ts';
import { SentencePrinter } from './sentence-printer.ts';
import { SPELLINGS } from './spelling.ts';

const ontology = ontologyOf('');
const print = (sentence, spelling = 'symbols') =>
  new SentencePrinter(printerOf(ontology, { spelling })).sentence(sentence);
const shapeOf = (value) =>
  JSON.stringify(value, (key, part) => (key === 'start' || key === 'end' ? undefined : part));

describe('sentences', () => {
  test.each([
    ['○A(a) ∧ ((A ⊑ B) until (¬B)(a))', '○A(a) ∧ (A ⊑ B) until (¬B)(a)'],
    ['always[5,inf] not A(a) -> eventually[0,3] next B(a)', '□[5,∞]¬A(a) → ◇[0,3]○B(a)'],
    ['A(a) until (B(a) until[2,5] C(a))', 'A(a) until B(a) until[2,5] C(a)'],
    ['A ⊑ ◇[1,3]B', '(A ⊑ ◇[1,3]B)'],
    ['(∃r.(A until B))(a)', '(∃r.(A until B))(a)'],
    ['<a; b | c*> true', '⟨a; b | c*⟩true'],
    ['[if A(x) then a else b; c interleave skip]false', '[if A(x) then a else b; c ∥ skip]false'],
    [
      'A(x) ∧ A(true until E(x, y)) ∧ E[off](P(a) until ¬P(a))',
      'A(x) ∧ A(true until E(x, y)) ∧ E[off](P(a) until ¬P(a))',
    ],
    ['□somerun ◇terminated ∨ AG EF ¬failed', '□somerun ◇terminated ∨ AG EF ¬failed'],
  ])('%s', (text, printed) => {
    expect(print(parseSentence(text, ontology))).toBe(printed);
  });

  test('what is printed reads back the same, in each spelling', () => {
    forSeeds(300, (random) => {
      const program = (depth) =>
        random.pick(
          [
            () => random.pick(['go', 'move(a, b)', 'skip']),
            () => `(test ${sentence(depth - 1)})`,
            () => `(${program(depth - 1)}${random.pick([';', ' |', ' ∥'])} ${program(depth - 1)})`,
            () => `(${program(depth - 1)})*`,
            () => `(if ${sentence(0)} then ${program(depth - 1)}${random.pick(['', ' else go'])})`,
            () => `(while ${sentence(0)} do ${program(depth - 1)})`,
          ].slice(0, depth > 0 ? undefined : 1),
        )();
      const sentence = (depth) =>
        random.pick(
          [
            () =>
              random.pick([
                'A(a)',
                'r(a, b)',
                '(¬A)(a)',
                '(A ⊑ ○B)',
                '(□[1,2]∃r.A)(b)',
                'true',
                'failed',
              ]),
            () =>
              `${random.pick(['¬', '○', '◇', '□[1,∞]', 'somerun ', 'AG '])}${sentence(depth - 1)}`,
            () =>
              `(${sentence(depth - 1)} ${random.pick(['∧', '∨', '→', '↔', 'until', 'until[1,2]'])} ${sentence(depth - 1)})`,
            () =>
              `${random.pick(['[P]', '⟨P⟩', 'throughout[P]']).replace('P', program(depth - 1))}${sentence(depth - 1)}`,
            () =>
              `${random.pick(['A', 'E', 'A[go]'])}(${sentence(depth - 1)} until ${sentence(depth - 1)})`,
          ].slice(0, depth > 0 ? undefined : 1),
        )();
      const read = parseSentence(sentence(4), ontology);
      for (const spelling of SPELLINGS)
        expect(shapeOf(parseSentence(print(read, spelling), ontology)), print(read, spelling)).toBe(
          shapeOf(read),
        );
    });
  });
});

describe('blocks', () => {
  const definitionOf = (text) => lenientDocumentOf(text).script.definitions[0];

  test('a comma shares the keyword, the condition and the direction', () => {
    const action = definitionOf(
      'action on(x) {\n pre A(x), B(x); duration 0\n post if A(x) then B(x), ¬C(x)\n occlude if B(x) then gain A in ∃r, r from {x} to ⊤\n}',
    );
    expect(action).toMatchObject({
      name: 'on',
      duration: 0,
      preconditions: [{ kind: 'atom' }, { kind: 'atom' }],
      effects: [{ condition: {} }, { condition: {} }],
      occlusions: [
        { condition: {}, direction: 'gain', target: { kind: 'members' } },
        { condition: {}, direction: 'gain', target: { kind: 'pairs' } },
      ],
    });
  });

  test('in a program a new line is a sequence, unless the line goes on', () => {
    const { body } = definitionOf(
      'program p {\n  a\n  (b\n   c)\n  if A(x) then\n    d\n  else e\n  | test true\n  (f);\n}',
    );
    expect(new SentencePrinter(printerOf(ontology)).program(body)).toBe(
      'a; (b; c); if A(x) then d else e | test true; f',
    );
  });

  test('a statement with time in it is no part of the ontology', () => {
    const { statements, script } = documentOf(
      'rigid[3] A, r\noption time-bound 8\n⊤ ⊑ ○¬First\n◇A(a)\nrigid(a)\nA ⊑ B',
    );
    expect(script.definitions.map(({ kind }) => kind)).toEqual([
      'rigid',
      'time-bound',
      'sentence',
      'sentence',
    ]);
    expect(statements).toHaveLength(2);
  });

  test.each([
    ['? satisfiable ◇[3,1]A(a)', 'This interval is empty'],
    ['change c { ○A(a) }', 'without time'],
    ['change c { A(a) }\n? update by c; c using exact', 'not joined by ";"'],
    ['action a { post [a]A(x) }', 'A modality cannot occur here'],
    ['action a { occlude (A ⊔ B)(x) }', 'cannot be occluded'],
    ['action a { duration -1 }', 'whole number'],
    ['action a { }\nprogram a { skip }', 'already'],
    ['system s { state p { }; p -> p }', 'no initial state'],
    ['system s { state p { }; initial p }', 'no successor'],
    ['system s { state p { }; initial p; p -> q }', 'no state q'],
    ['program p { a || b }', 'Expected "|"'],
  ])('%s is an error', (text, message) => {
    expect(readDl(text, readContext('test.dl', {})).diagnostics).toMatchObject([
      { severity: 'error', message: expect.stringContaining(message) },
    ]);
  });
});
