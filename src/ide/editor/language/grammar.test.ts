import { describe, expect, it } from 'vitest';
import { BLOCK_FORMS } from '../../../formats/dl/blocks.ts';
import { QUESTION_FORMS } from '../../../formats/dl/questions.ts';
import { RESERVED } from '../../../formats/dl/spelling.ts';
import { STATEMENT_FORMS } from '../../../formats/dl/statements.ts';
import { OPERATOR_WORDS, QUESTION_WORDS, STATEMENT_WORDS } from './grammar.ts';
import { expansion } from './symbols.ts';

it('colours just the words that the reader knows', () => {
  expect(new Set(OPERATOR_WORDS)).toEqual(RESERVED);
  expect(new Set(QUESTION_WORDS)).toEqual(new Set(QUESTION_FORMS.keys()));
  expect(new Set(STATEMENT_WORDS)).toEqual(
    new Set([...STATEMENT_FORMS.keys(), ...BLOCK_FORMS.keys()]),
  );
});

describe('a shortcut', () => {
  it.each([
    ['A \\sub', ' ', '⊑ '],
    ['A ⊑ \\exists', ' ', '∃'],
    ['∃r\\inv', '.', '⁻.'],
    [`'a#b' \\sqsubseteq`, ' ', '⊑ '],
    ['A \\su', ' ', undefined],
    ['A \\or', 'd', undefined],
    ['u(a, "x\\not', ' ', undefined],
    ['# \\sub', ' ', undefined],
  ])('in %s, ended by "%s", gives %s', (before, typed, text) => {
    expect(expansion(before, typed)?.text).toBe(text);
  });
});
