import { describe, expect, it } from 'vitest';
import { Budget } from '../../model/budget.ts';
import { forSeeds } from '../../testing/random.ts';
import type { Domain } from '../actions/domain.ts';
import { domainOf } from '../actions/testing/generator.ts';
import type { Subject } from './control.ts';
import { ProgramGenerator } from './testing/generator.ts';
import { RunOracle } from './testing/oracle.ts';
import { examine, type Claim } from './verify.ts';

function claimsOf({ script }: Domain): (Claim & { on: string })[] {
  return script.questions.flatMap(({ question }) => (question.kind === 'runs' ? question : []));
}

function answersOf(domain: Domain): string[] {
  return claimsOf(domain).map((claim) => {
    const { kind } = examine(domain, domain.block(claim.on) as Subject, claim, new Budget());
    if (kind === 'inconsistent') return kind;
    if (kind === 'broken') return 'ill-defined';
    return (kind === 'run') === (claim.mode === 'satisfiable') ? 'yes' : 'no';
  });
}

function ask(...lines: string[]): string[] {
  return answersOf(domainOf(lines.join('\n')));
}

describe('the oracle', () => {
  it.each([
    ['automata', 25, false],
    ['programs', 25, false],
    ['programs', 35, true],
  ])('agrees on %s, in %i documents, with path quantifiers: %s', (kind, seeds, quantifiers) => {
    const seen = new Set<string>();
    forSeeds(seeds, (random) => {
      const generator = new ProgramGenerator(random);
      const subject =
        kind === 'automata'
          ? `automaton main { ${generator.automaton()} }`
          : `program main { ${generator.program(random.between(2, 3))} }`;
      const questions = [
        generator.property(2, quantifiers),
        generator.property(3, quantifiers),
      ].flatMap((property) =>
        ['verify', 'satisfiable'].map((mode) => `? ${mode} ${property} on main`),
      );
      const text = [generator.document(), subject, ...questions].join('\n');
      const domain = domainOf(text);
      const oracle = new RunOracle(domain, 'main');
      const claims = claimsOf(domain);
      const answers = answersOf(domain);
      expect(answers, text).toEqual(
        claims.map(({ mode, sentence }) => oracle.answer(mode, sentence)),
      );
      if (answers[1] === 'no') expect(oracle.hasShortRun(claims[1].sentence, 3), text).toBe(false);
      for (const answer of answers) seen.add(answer);
    });
    expect([...seen]).toEqual(expect.arrayContaining(['yes', 'no', 'ill-defined']));
  });
});

describe('the laws, over open domains', () => {
  it('hold of the algebra of programs', () => {
    forSeeds(25, (random) => {
      const generator = new ProgramGenerator(random, { closed: false });
      const parts = ['u', 'v', 'w'].map((name) => `program ${name} { ${generator.program(1)} }`);
      const [left, right] = random.pick([
        ['u | v', 'v | u'],
        ['u ∥ v', 'v ∥ u'],
        ['(u | v) | w', 'u | (v | w)'],
        ['(u ∥ v) ∥ w', 'u ∥ (v ∥ w)'],
        ['skip; u; skip', 'u'],
        ['skip ∥ u', 'u'],
        ['u*', 'skip | (u; u*)'],
      ]);
      const property = generator.property(2, true);
      const [one, other] = ask(
        generator.document(),
        ...parts,
        `program left { ${left} }`,
        `program right { ${right} }`,
        `? verify ${property} on left`,
        `? verify ${property} on right`,
      );
      expect(one).toBe(other);
    });
  });

  it('tie verify to satisfiable and allruns, to further assertions, and to the scale of time', () => {
    forSeeds(15, (random) => {
      const generator = new ProgramGenerator(random, { closed: false });
      const property = generator.property(2, true);
      const text = [
        generator.document(),
        `program main { ${generator.program(2)} }`,
        `? verify ${property} on main`,
      ].join('\n');
      const [verified, refuted, quantified] = ask(
        text,
        `? satisfiable ¬(${property}) on main`,
        `? verify true ∧ allruns (${property}) on main`,
      );
      expect(refuted).toBe({ yes: 'no', no: 'yes' }[verified] ?? verified);
      expect(quantified).toBe(verified);
      if (verified === 'yes')
        expect(ask(text, generator.actions.formula(1))[0]).toMatch(/yes|inconsistent/);
      const slower = text.replace(/(?<=duration |\[|\[\d,)\d/g, (number) =>
        String(3 * Number(number)),
      );
      expect(ask(slower)).toEqual([verified]);
    });
  });

  it('make an endless choice the automaton with one state', () => {
    forSeeds(15, (random) => {
      const generator = new ProgramGenerator(random, { closed: false, preconditions: false });
      const choice = `${generator.actions.call()} | ${generator.actions.call()}`;
      const property = generator.property(2, false);
      const [one, other] = ask(
        generator.document(),
        `program loop { while true do (${choice}) }`,
        `automaton single { initial p; accept p; p -> p on ${choice} }`,
        `? verify ${property} on loop`,
        `? verify ${property} on single`,
      );
      expect(one).toBe(other);
    });
  });

  it('neither distribute a sequence over a choice nor absorb an interleaving', () => {
    const programs = {
      late: 'f; (f | test false)',
      early: '(f; f) | (f; test false)',
      one: 'f',
      two: 'f ∥ f',
    };
    const lines = Object.entries(programs).flatMap(([name, body]) => [
      `program ${name} { ${body} }`,
      `? verify □¬failed ∧ ${body.includes('|') ? '◇' : '○○'}terminated on ${name}`,
    ]);
    expect(ask('action f() { duration 1 }', ...lines)).toEqual(['yes', 'no', 'yes', 'no']);
  });
});
