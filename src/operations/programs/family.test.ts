import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ProgramGenerator } from '../../dynamics/programs/testing/generator.ts';
import { allOnes, counter, mutex, unknowns } from '../../dynamics/programs/testing/workloads.ts';
import { Budget } from '../../model/budget.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { forSeeds } from '../../testing/random.ts';
import { ASK } from '../questions/ask.ts';
import { answersOf, resultsOf } from '../temporal/testing/asking.ts';

const EXAMPLES = new URL('testing/examples/', import.meta.url);
const KILL = 'A(a)\naction kill(x) { post ¬A(x) }';

describe('espalier ask', () => {
  it.each(readdirSync(EXAMPLES))('meets every expectation of %s', (name) => {
    const results = resultsOf(readFileSync(new URL(name, EXAMPLES), 'utf8'));
    expect(results.length).toBeGreaterThan(2);
    expect(results.map(({ answer }) => answer)).toEqual(results.map(({ expected }) => expected));
  });

  it('answers the benchmark at small sizes', () => {
    const holds = 'holds(m, i1)';
    const questions = ['□(≤1 holds.⊤)(m)', `□◇${holds}`, `□somerun ◇${holds}`].map(
      (each) => `? verify ${each} on p`,
    );
    expect(answersOf(mutex(4), ...questions)).toEqual(['yes', 'no', 'yes']);
    expect(answersOf(counter(4), `? verify □◇${allOnes(4)} on p`)).toEqual(['yes']);
    expect(
      answersOf(unknowns(40), '? verify ◇terminated on p', '? verify ◇Marked(i1) on p'),
    ).toEqual(['yes', 'no']);
  });

  it('agrees with projection on an executable sequence', () => {
    let compared = 0;
    forSeeds(20, (random) => {
      const generator = new ProgramGenerator(random, { preconditions: random.chance(0.3) });
      const calls = random.several(1, 3, () => generator.actions.call());
      const [sequence, formula] = [calls.join('; '), generator.actions.formula(1)];
      const [verified, executable, projected] = answersOf(
        generator.document(),
        `program p { ${sequence} }`,
        `? verify ${'○'.repeat(calls.length)}(${formula}) on p`,
        `? executable ${sequence}`,
        `? after ${sequence} entails ${formula}`,
      );
      if (executable !== 'yes' || !['yes', 'no'].includes(verified)) return;
      expect(verified).toBe(projected);
      compared++;
    });
    expect(compared).toBeGreaterThan(5);
  });

  it('gives the assumptions that matter, and every change with its time', () => {
    const [{ witness }] = resultsOf(
      '¬Noted(a)',
      'action note(x) { post Noted(x); duration 3 }',
      'program p { if A(a) ∧ (A(a) ∨ B(a)) then while true do note(a) }',
      '? verify ◇terminated on p',
    );
    expect(witness).toEqual({
      initial: ['A(a)'],
      prefix: [{ action: 'note(a)', time: 3, changes: ['Noted(a)'] }],
      loop: [{ action: 'note(a)', time: 6, changes: [] }],
    });
  });

  it('leaves out of a loop the unobserved facts that take too long to repeat', () => {
    const [{ witness }] = resultsOf(counter(7), '? verify ◇terminated on p');
    expect(witness).toEqual({
      initial: [],
      prefix: [],
      loop: [{ action: 'add', time: 1, changes: [] }],
    });
  });

  it('names the initial worlds in which a branching property fails', () => {
    const [{ witness }] = resultsOf(
      'action f(x) { pre A(x); post B(x) }',
      'program p { f(a) }',
      '? verify somerun ◇terminated on p',
    );
    expect(witness).toMatchObject({ initial: ['¬A(a)'] });
  });

  it('shows the path to a broken step, accepting or not, and is bad news', () => {
    const text = `${KILL}\nB(a)\nB ⊑ A\naction idle() { duration 1 }
automaton m { initial p; accept p; p -> p on idle; p -> q on idle; q -> s on kill(a) }\n? verify true on m`;
    expect(resultsOf(text)).toMatchObject([
      {
        answer: 'ill-defined',
        reason: 'at step 2, kill(a) cannot help breaking B ⊑ A',
        witness: { prefix: [{ action: 'idle' }, { action: 'kill(a)' }], loop: [] },
      },
    ]);
    expect(ASK.run(ontologyOf(text), {}, new Budget()).status).toBe('bad');
  });

  it('minds no broken step that cannot be reached', () => {
    expect(
      answersOf(KILL, 'B ⊑ A', 'program p { if ¬B(a) then kill(a) }', '? verify ◇terminated on p'),
    ).toEqual(['yes']);
  });

  it('says so if the document has no model, or the automaton no run', () => {
    const automaton = 'automaton m { initial p; accept q; p -> p on kill(a) }';
    const questions = '? verify false on m\n? satisfiable true on m';
    expect(answersOf(KILL, '¬A(a)', automaton, questions)).toEqual([
      'inconsistent',
      'inconsistent',
    ]);
    const warning = 'This is vacuous: m has no run.';
    expect(resultsOf(KILL, automaton, questions)).toMatchObject([
      { answer: 'yes', warning },
      { answer: 'no', warning },
    ]);
  });

  it('follows an effect under another name of its individual', () => {
    const lines = [KILL, 'program p { kill(b) }', '? verify □A(a) on p'];
    expect(answersOf(...lines)).toEqual(['yes']);
    expect(resultsOf('option unique-names off', ...lines)).toMatchObject([
      { answer: 'no', witness: { initial: ['a = b'] } },
    ]);
  });

  it('takes no longer over a large bound under a path quantifier', () => {
    const lines = ['action wait() { duration 1 }', 'program p { wait* }'];
    const claims = [
      'somerun ◇[1000000000,∞] terminated',
      'somerun □[0,1000000000] ¬terminated',
      'allruns ◇[0,1000000000] terminated',
      'allruns ◇[1000000000,∞] true',
    ];
    expect(answersOf(...lines, ...claims.map((claim) => `? verify ${claim} on p`))).toEqual([
      'yes',
      'yes',
      'no',
      'no',
    ]);
  });

  it('answers unknown at a limit', () => {
    const ontology = ontologyOf(`${counter(30)}\n? verify □◇${allOnes(30)} on p`);
    const report = ASK.run(ontology, {}, new Budget({ timeout: 0.1 }));
    expect([report.status, report.data().answers[0].answer]).toEqual(['limit', 'unknown']);
  });

  it.each([
    [
      'program p { kill(a); q }\nprogram q { p | skip }',
      'true',
      'recursive program p: verification is undecidable',
    ],
    [
      'program p { test ◇A(a) }',
      'true',
      'p: tests, concepts and initial facts cannot be temporal here',
    ],
    [
      'program p { kill(a) }',
      '(◇A)(a)',
      'the property: tests, concepts and initial facts cannot be temporal here',
    ],
    [
      '◇B(a)\nprogram p { kill(a) }',
      'true',
      'line 3: tests, concepts and initial facts cannot be temporal here',
    ],
    [
      'automaton p { initial s; accept s; s -> s on kill(a) }',
      'allruns ◇A(a)',
      'somerun and allruns need a program',
    ],
    ['A ≡ B ⊓ C\nprogram p { kill(a) }', 'true', 'kill: effect on defined name A'],
    ['rigid A\nprogram p { kill(a) }', 'true', 'effect on rigid name A'],
    ['trans r\naction f() { post r(a, b) }\nprogram p { f }', 'true', 'on transitive role r'],
    [
      'action f() { occlude A in B }\nprogram p { f }',
      'true',
      'f: only A(a) and r(a, b) can be occluded here',
    ],
    ['program p { kill(a) }', '[kill(a)]A(a)', 'operators of dynamic logic and CTL'],
  ])('refuses %j with %s', (lines, property, reason) => {
    expect(resultsOf(KILL, lines, `? verify ${property} on p`)).toMatchObject([
      { answer: 'refused', reason: expect.stringContaining(reason) },
    ]);
  });

  it.each([
    ['program p { kil(a) }', 'There is no action called kil'],
    ['program p { kill(a, b) }', 'takes 1 argument, not 2'],
    ['program q { skip }\nprogram p { q(a) }', 'takes no arguments'],
  ])('takes %j for an input error', (lines, message) => {
    expect(() => resultsOf(KILL, lines, '? verify true on p')).toThrow(message);
  });
});

describe('where the papers err', () => {
  it.each([
    [
      'a cycle is checked on every pass',
      'A(a)\naction f() { pre A(a); post ¬A(a) }\nautomaton p { initial s; accept s; s -> s on f }',
      'satisfiable true',
      'no',
    ],
    [
      'a cycle may block only after more than two passes',
      `${counter(3)
        .replace('{ post', `{ pre ¬${allOnes(3)}; post`)
        .replace(/program.*/, 'automaton p { initial s; accept s; s -> s on add }')}`,
      'satisfiable true',
      'no',
    ],
    [
      'a branch that is final now is kept',
      `${KILL}\nprogram p { (test A(a)) ∥ kill(a) }`,
      'verify ◇failed',
      'yes',
    ],
    ['a blocked program fails', 'program p { test false }', 'verify □¬failed', 'no'],
    ['what is asserted holds at first', 'A(a)\nprogram p { skip }', 'satisfiable ¬A(a)', 'no'],
    [
      'defined names are recomputed',
      'B ≡ A ⊓ ⊤\n¬A(a)\naction f() { post A(a) }\nprogram p { f }',
      'verify ¬B(a) ∧ ○B(a)',
      'yes',
    ],
    [
      'neither of two opposite effects wins',
      'action f(x, y) { post A(x); post ¬A(y) }\nprogram p { f(a, a) }',
      'verify true',
      'ill-defined',
    ],
    [
      'time is counted from the present position',
      'action f() { duration 2 }\nprogram p { f; f }',
      'verify ○◇[2,2] terminated ∧ ¬○◇[3,∞] true',
      'yes',
    ],
    [
      'named and unnamed successors add up',
      '(∃r.¬{b})(a)\naction f() { post r(a, b) }\nprogram p { f }',
      'verify ○(≥2 r.⊤)(a)',
      'yes',
    ],
    [
      'the clock need not tick',
      'action f() { duration 0 }\naction tick() { duration 1 }\nprogram p { f* ∥ (while true do tick) }',
      'satisfiable □[1,∞] false',
      'yes',
    ],
  ])('%s', (_, lines, question, answer) => {
    expect(answersOf(lines, `? ${question} on p`)).toEqual([answer]);
  });
});
