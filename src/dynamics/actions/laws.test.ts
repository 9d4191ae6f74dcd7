import { describe, expect, test } from 'vitest';
import { reasonerOf } from '../../reasoning/reasoner.ts';
import { axiomOf } from '../../testing/dl.ts';
import type { Random } from '../../testing/random.ts';
import { decide, isActionQuestion } from './decision.ts';
import { ampleBudget, forMostSeeds } from './testing/attempts.ts';
import { ActionGenerator, domainOf, type ActionFeatures } from './testing/generator.ts';
import { StepOracle } from './testing/oracle.ts';

function answers(...lines: string[]): boolean[] {
  const domain = domainOf(lines.join('\n'));
  return domain.script.questions
    .map(({ question }) => question)
    .filter(isActionQuestion)
    .map((question) => decide(domain, question, ampleBudget()).holds);
}

function law(
  name: string,
  features: Partial<ActionFeatures>,
  check: (generator: ActionGenerator, text: string, random: Random) => void,
): void {
  test(name, () => {
    forMostSeeds(20, (random) => {
      const generator = new ActionGenerator(random, { closed: false, ...features });
      check(generator, generator.document(), random);
    });
  });
}

describe('laws', { timeout: 3_600_000 }, () => {
  law('the empty action projects exactly what is entailed', {}, (generator, text) => {
    const goal = generator.formula(1);
    const { verdict } = reasonerOf(domainOf(text).ontology).entails(axiomOf(goal), ampleBudget());
    expect(answers(text, 'action idle { }', `? after idle entails ${goal}`)).toEqual([
      verdict === 'yes',
    ]);
  });

  law('more occlusions never add a consequence', {}, (generator, text, random) => {
    const [items, goal] = [generator.items().join('; '), generator.formula(1)];
    const more = random.pick(['A(a)', 'r(x, b)', 'B in A', 'gain A in ∃r']);
    const [fewer, further] = answers(
      text,
      `action one(x) { ${items} }\naction two(x) { ${items}; occlude ${more} }`,
      `? after one(a) entails ${goal}\n? after two(a) entails ${goal}`,
    );
    expect(fewer || !further).toBe(true);
  });

  law(
    'repeating an unconditional action changes nothing',
    { conditions: false, occlusions: false },
    (generator, text) => {
      const [call, goal] = [generator.call(), generator.formula(1)];
      const [once, twice] = answers(
        text,
        `? after ${call} entails ${goal}`,
        `? after ${call}; ${call} entails ${goal}`,
      );
      expect(twice).toBe(once);
    },
  );

  law('unfolding a definition changes no answer', { complexEffects: false }, (generator, text) => {
    const whole = `${text}\n? after ${generator.call()} entails ${generator.formula(1)}\n? executable ${generator.call()}; ${generator.call()}`;
    const [definition, body] = /^D ≡ (.*)$/m.exec(whole)!;
    expect(answers(whole.replace(definition, '').replaceAll('D', `(${body})`))).toEqual(
      answers(whole),
    );
  });

  law('a fact and the same region agree', { roleAxioms: false }, (generator, text, random) => {
    const [fact, region] = random.pick([
      ['A(x)', 'A in {x} ⊓ ⊤'],
      ['r(x, b)', 'r from {x} ⊓ ⊤ to {b}'],
      ['lose r(a, x)', 'lose r⁻ from {x} to {a} ⊓ ⊤'],
    ]);
    const [items, goal] = [generator.items().join('; '), generator.formula(1)];
    const [asFact, asRegion] = [fact, region].map((occluded) =>
      answers(
        text,
        `action one(x) { ${items}; occlude ${occluded} }`,
        `? after one(a); one(b) entails ${goal}\n? weakly-consistent one(a)`,
      ),
    );
    expect(asRegion).toEqual(asFact);
  });

  law(
    'achieves implies executable and after, and strong consistency implies weak',
    {},
    (generator, text) => {
      const [call, goal] = [generator.call(), `${generator.formula(0)} ∨ ${generator.formula(0)}`];
      const domain = domainOf(`${text}\n? strongly-consistent ${call}`);
      const [achieves, executable, after, weak] = answers(
        text,
        `? achieves ${goal} by ${call}\n? executable ${call}\n? after ${call} entails ${goal}\n? weakly-consistent ${call}`,
      );
      expect(!achieves || (executable && after)).toBe(true);
      const [question] = domain.script.questions
        .map((each) => each.question)
        .filter(isActionQuestion);
      const strong = decide(domain, question, ampleBudget());
      if (strong.holds) expect(weak).toBe(strong.endsAfter === undefined);
    },
  );

  law(
    'without occlusions a step has at most one successor',
    { occlusions: false },
    (generator, text) => {
      const [call, literal] = [generator.call(), generator.literal()];
      const domain = domainOf(`${text}\n? executable ${call}\n? after ${call} entails ${literal}`);
      const oracle = new StepOracle(domain);
      const [{ question }] = domain.script.questions;
      const calls = 'calls' in question ? question.calls : [];
      for (const world of oracle.models(2))
        expect(oracle.successors(world, calls[0]).length).toBeLessThan(2);
    },
  );
});
