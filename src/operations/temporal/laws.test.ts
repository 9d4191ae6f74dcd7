import { expect, test, vi } from 'vitest';
import {
  FLAVOURS,
  formulaFrom,
  labelFrom,
  settingFrom,
  systemFrom,
  temporalFlavour,
  type Flavour,
} from '../../dynamics/temporal/testing/generator.ts';
import { Budget } from '../../model/budget.ts';
import { ontologyOf } from '../../testing/dl.ts';
import { forSeeds, type Random } from '../../testing/random.ts';
import { inquire } from './inquiry.ts';
import { answersOf, resultsOf } from './testing/asking.ts';
import { TextMonitor } from './text-monitor.ts';

vi.setConfig({ testTimeout: 600_000 });

/** The answers alone, which cost less than with their evidence. */
function decided(...lines: string[]): (string | undefined)[] {
  const ontology = ontologyOf(lines.join('\n'));
  const { script } = ontology.files[0].document;
  return script.questions.map(
    ({ question }) => inquire(question, { ontology, script, budget: new Budget() })?.answer,
  );
}

function anyFlavour(random: Random): Flavour {
  return random.pick(Object.values(FLAVOURS));
}

test('a formula without time agrees with the reasoner', () => {
  forSeeds(60, (random) => {
    const { background, atoms } = settingFrom(
      random,
      random.pick([FLAVOURS.rigid, FLAVOURS.counting]),
    );
    const formula = atoms.map((atom) => `${random.pick(['', '¬'])}${atom}`).join(' ∧ ');
    const [plain, timed] = answersOf(
      background,
      `? satisfiable ${formula}`,
      `? satisfiable ◇[0,0](${formula})`,
    );
    expect(timed, `${background}\n${formula}`).toBe(plain);
  });
});

test('rigid implies 3-rigid, which implies 2-rigid, and no rigidity creates a model', () => {
  forSeeds(80, (random) => {
    const formula = random
      .several(3, 3, () => `○(${formulaFrom(random, ['A(a)', 'r(a, b)'], 3)})`)
      .join(' ∧ ');
    const answers = ['rigid A, r', 'rigid[3] A, r', 'rigid[2] A, r', ''].flatMap((rigidity) =>
      decided(rigidity, `? satisfiable ${formula}`),
    );
    expect(answers.join(''), formula).toMatch(/^(no)*(yes)*$/);
  });
});

test('a bounded until is its expansion, on formulas and on concepts', () => {
  const expansion = (from: number, to: number, signs: string[]): string => {
    const [left, right, and, or] = signs;
    if (to === 0) return right;
    const later = `(${left} ${and} ○(${expansion(Math.max(from - 1, 0), to - 1, signs)}))`;
    return from > 0 ? later : `(${right} ${or} ${later})`;
  };
  for (let to = 0; to <= 3; to++) {
    for (let from = 0; from <= to; from++) {
      const answers = decided(
        `? entails (A(a) until[${from},${to}] B(a)) ↔ ${expansion(from, to, ['A(a)', 'B(a)', '∧', '∨'])}`,
        `? entails (A until[${from},${to}] B) ⊑ ${expansion(from, to, ['A', 'B', '⊓', '⊔'])}`,
        `? entails (A(a) until[${from},${to + 1}] B(a)) → ${expansion(from, to, ['A(a)', 'B(a)', '∧', '∨'])}`,
      );
      expect(answers).toEqual(['yes', 'yes', 'no']);
    }
  }
});

test('verifying a system is entailment from the system written as a formula', () => {
  forSeeds(100, (random) => {
    const { background, atoms } = settingFrom(random, anyFlavour(random));
    const system = systemFrom(random, atoms);
    const among = (states: string): string =>
      `(${states
        .split(', ')
        .map((state) => `In(${state})`)
        .join(' ∨ ')})`;
    const written = system
      .split('\n')
      .slice(1, -1)
      .map((line) =>
        line
          .replace(
            /^state (\w+) \{ (.*) \}/,
            (_, state: string, label: string) =>
              `□(In(${state}) → (${label.replace(';', ' ∧') || 'true'}))`,
          )
          .replace(
            /^(\w+) -> (.*)/,
            (_, from: string, to: string) => `□(In(${from}) → ○${among(to)})`,
          )
          .replace(/^initial (.*)/, (_, states: string) => among(states))
          .replace(/^fair (.*)/, (_, states: string) => `□◇${among(states)}`),
      )
      .join('\n');
    const alone = ['s0', 's1', 's2', 's3'].flatMap((state, index, all) =>
      all.slice(0, index).map((other) => `□¬(In(${state}) ∧ In(${other}))`),
    );
    const formula = formulaFrom(random, atoms, 3);
    const [verified] = decided(background, system, `? verify ${formula} on m`);
    const asFormula = [written, ...alone].join('\n').replaceAll(/In\((\w+)\)/g, 'In_$1(a)');
    const [entailed] = decided(background, asFormula, `? entails ${formula}`);
    expect(entailed, `${background}\n${system}\n${formula}`).toBe(verified === 'no' ? 'no' : 'yes');
  });
});

test('a monitor agrees with asking afresh, swaps under negation, and keeps its word', () => {
  const seen = new Set<string>();
  forSeeds(80, (random, seed) => {
    const isTimeless = seed % 10 > 0;
    const { background, atoms } = settingFrom(
      random,
      isTimeless ? anyFlavour(random) : temporalFlavour(random),
    );
    const closed = isTimeless && random.chance(0.25);
    const formula = formulaFrom(random, atoms, isTimeless ? 3 : 1);
    const labels = random.several(1, 4, () => labelFrom(random, atoms));
    const trace = `trace t { ${labels.map((label) => `step { ${label} }`).join('; ')} }`;
    const text = `${background}\n${trace}\n${formula} ${closed}`;
    const [plain, negated] = resultsOf(
      background,
      trace,
      ...[formula, `¬(${formula})`].map(
        (each) => `? monitor ${each} on t${closed ? ' closed' : ''}`,
      ),
    ).map(({ verdicts }) => verdicts as string[]);

    const swapped: Record<string, string> = { satisfied: 'violated', violated: 'satisfied' };
    expect(negated, text).toEqual(plain.map((verdict) => swapped[verdict] ?? verdict));
    expect(plain.join(''), text).toMatch(
      /^(inconclusive)*((satisfied)*|(violated)*)(inconsistent)*$/,
    );
    const pushing = new TextMonitor(
      ontologyOf(`${background}\n${trace}`),
      { formula, closed },
      new Budget(),
    );
    expect(
      labels.map((label) => pushing.push(label, new Budget()).verdict),
      text,
    ).toEqual(plain);
    for (const verdict of plain) seen.add(verdict);
    if (closed) return;

    const states = [...labels, ''].map(
      (label, at) => `state s${at} { ${label} }; s${at} -> s${Math.min(at + 1, labels.length)}`,
    );
    const system = `system m { ${states.join('; ')}; initial s0 }`;
    const afresh = decided(
      background,
      system,
      `? satisfiable ${formula} on m`,
      `? satisfiable ¬(${formula}) on m`,
    );
    const meanings: Record<string, string> = {
      'yes,yes': 'inconclusive',
      'yes,no': 'satisfied',
      'no,yes': 'violated',
      'no,no': 'inconsistent',
    };
    expect(plain.at(-1), text).toBe(meanings[afresh.join()]);
  });
  expect(seen.size).toBe(4);
});

test('a closed reading is the open one of labels that say what is entailed', () => {
  forSeeds(60, (random) => {
    const atoms = ['A(a)', 'B(a)', '(A ⊔ B)(a)', '(A ⊑ B)'];
    const labels = random.several(1, 3, () => labelFrom(random, atoms));
    const formula = formulaFrom(random, atoms, 3);
    const told = labels.map((label) =>
      answersOf('concept A, B', label, ...atoms.map((atom) => `? entails ${atom}`))
        .map((answer, index) => `${answer === 'yes' ? '' : '¬'}P${index}(a)`)
        .join('; '),
    );
    const verify = (steps: string[], property: string, how: string): unknown =>
      decided(
        'concept A, B',
        `trace t { ${steps.map((each) => `step { ${each} }`).join('; ')} }`,
        `? verify ${property} on t ${how}`,
      );
    const abstract = atoms.reduce(
      (text, atom, index) => text.replaceAll(atom, `P${index}(a)`),
      formula,
    );
    expect(verify(labels, formula, 'closed'), `${labels.join(' / ')}\n${formula}`).toEqual(
      verify(told, abstract, ''),
    );
  });
});
