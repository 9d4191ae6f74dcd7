import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { RESERVED } from '../../formats/dl/spelling.ts';
import { Budget } from '../../model/budget.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { answerLine } from './ask.ts';

const PAGE = readFileSync(new URL('../../../docs/notation.md', import.meta.url), 'utf8');
const EXAMPLES = Array.from(PAGE.matchAll(/```dl\n([^`]*)```/g), ([, text]) => text);

describe('docs/notation.md', () => {
  it.each(EXAMPLES)('has an example that gives what it expects: %#', (text) => {
    const ontology = ontologyOf(text);
    const { script, diagnostics } = ontology.files[0].document;
    const context = { ontology, script, budget: new Budget(), options: {} };
    const answers = script.questions.map((asked) => answerLine('', asked, context).reply.answer);
    expect(diagnostics).toEqual([]);
    expect(answers).not.toEqual([]);
    expect(answers).toEqual(script.questions.map(({ expected }) => expected));
  });

  it('lists the reserved words', () => {
    expect(new Set(/^> `(.*)`$/m.exec(PAGE)![1].split(' '))).toEqual(RESERVED);
  });
});
