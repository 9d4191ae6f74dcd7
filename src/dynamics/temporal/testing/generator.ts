// Random documents about time, as `.dl` text.
import type { Random } from '../../../testing/random.ts';
import { ontologyOf } from '../../../testing/dl.ts';
import { kripkeOf, withOpenFuture } from '../kripke.ts';
import { specificationOf, type Problem } from '../problem.ts';

export interface Flavour {
  readonly atoms: readonly string[];
  readonly axioms: readonly string[];
}

const ALC_AXIOMS = [
  'A ⊑ B',
  'A ⊑ ¬B',
  '⊤ ⊑ A ⊔ B',
  'A ⊑ ∀r.B',
  'B ⊑ ∃r.A',
  'A(a)',
  'r(a, b)',
  '¬B(a)',
];
const ASSERTIONS = [
  'A(a)',
  'B(a)',
  'A(b)',
  'r(a, b)',
  '(A ⊔ B)(a)',
  '(∃r.A)(a)',
  '(∀r.B)(a)',
  '(∀r.¬A)(a)',
];
const PLAIN = ['A(a)', 'B(a)', 'A(b)', '(¬A)(a)', 'r(a, b)'];

export const FLAVOURS = {
  rigid: {
    atoms: [...ASSERTIONS, '(A ⊑ B)', '(⊤ ⊑ A)'],
    axioms: [...ALC_AXIOMS, 'rigid A', 'rigid r', 'rigid A, r', 'rigid A, B', 'rigid B'],
  },
  counting: {
    atoms: [
      ...PLAIN,
      '(⊤ ⊑ {a})',
      '(⊤ ⊑ {a, b})',
      '(≤1 r)(a)',
      '(≥2 r)(a)',
      'r(a, a)',
      '(a = b)',
      '(∃r⁻.A)(b)',
    ],
    axioms: [...ALC_AXIOMS, 'option unique-names off', 'funct r', 'rigid r', 'rigid A'],
  },
  stays: {
    atoms: PLAIN,
    axioms: ['rigid[2] A', 'rigid[3] A', 'rigid[2] r', 'rigid[3] r, B', 'rigid B', 'A(a)', '¬A(a)'],
  },
} satisfies Record<string, Flavour>;

function boundsFrom(random: Random): string {
  if (random.chance(0.5)) return '';
  const from = random.below(3);
  return `[${from},${random.chance(0.25) ? '∞' : random.between(from, 3)}]`;
}

export function formulaFrom(random: Random, atoms: readonly string[], depth: number): string {
  if (depth === 0 || random.chance(0.1)) return `${random.pick(['', '¬'])}${random.pick(atoms)}`;
  const part = (): string => `(${formulaFrom(random, atoms, depth - 1)})`;
  const sign = random.pick(['¬', '○', '◇', '□', '□', 'until', '∧', '∧', '∧', '∨', '→', '↔']);
  const bounded = ['◇', '□', 'until'].includes(sign) ? sign + boundsFrom(random) : sign;
  return '¬○◇□'.includes(sign) ? bounded + part() : `${part()} ${bounded} ${part()}`;
}

function conceptFrom(random: Random, depth: number): string {
  if (depth === 0) return random.pick(['A', 'B', '¬A', '¬B']);
  const part = (): string => `(${conceptFrom(random, depth - 1 - random.below(depth))})`;
  const sign = random.pick(['¬', '○', '○', '◇', '□', 'until', '⊓', '⊔', '∃r.', '∀r.']);
  const bounded = ['◇', '□', 'until'].includes(sign) ? sign + boundsFrom(random) : sign;
  return ['until', '⊓', '⊔'].includes(sign) ? `${part()} ${bounded} ${part()}` : bounded + part();
}

/** ALC with temporal concepts; `more` may take it beyond. */
export function temporalFlavour(random: Random, more: readonly string[] = []): Flavour {
  const concept = (): string => `(${conceptFrom(random, 2)})`;
  return {
    atoms: [
      'A(a)',
      'r(a, b)',
      ...random.several(4, 4, () => `${concept()}(${random.pick(['a', 'a', 'b'])})`),
    ],
    axioms: [
      ...random.several(4, 4, () => `${random.pick(['⊤', 'A', 'B', concept()])} ⊑ ${concept()}`),
      'rigid A',
      ...more,
    ],
  };
}

export function labelFrom(random: Random, atoms: readonly string[]): string {
  const timeless = atoms.filter((atom) => !/[○◇□]|until/.test(atom));
  if (timeless.length === 0) return '';
  return random
    .several(0, 2, () => `${random.pick(['', '¬'])}(${random.pick(timeless)})`)
    .join('; ');
}

export function systemFrom(random: Random, atoms: readonly string[]): string {
  const states = Array.from({ length: random.between(1, 4) }, (_, index) => `s${index}`);
  const some = (): string =>
    [...new Set(random.several(1, 2, () => random.pick(states)))].join(', ');
  const lines = [
    ...states.map((state) => `state ${state} { ${labelFrom(random, atoms)} }`),
    ...states.map((state) => `${state} -> ${some()}`),
    `initial ${some()}`,
    ...random.several(0, 2, () => (random.chance(0.5) ? `fair ${some()}` : '')),
  ];
  return `system m {\n${lines.join('\n')}\n}`;
}

/** A background, and four atoms to build formulas from. */
export function settingFrom(
  random: Random,
  flavour: Flavour,
): { background: string; atoms: string[] } {
  const axioms = random.shuffled(flavour.axioms).slice(0, random.between(1, 3));
  return {
    background: ['concept A, B', 'role r', '⊤(a)', '⊤(b)', ...axioms].join('\n'),
    atoms: random.shuffled(flavour.atoms).slice(0, 4),
  };
}

export function documentFrom(random: Random, flavour: Flavour, depth: number): string {
  const { background, atoms } = settingFrom(random, flavour);
  const formula = random.several(2, 3, () => `(${formulaFrom(random, atoms, depth)})`).join(' ∧ ');
  const system = random.chance(0.4)
    ? systemFrom(random, atoms)
    : 'system m { state s0 { }; initial s0; s0 -> s0 }';
  return `${background}\n${system}\n? satisfiable ${formula} on m`;
}

/** The problem of a document's last line, which is `? satisfiable φ on NAME`. */
export function problemOf(text: string): Problem {
  const ontology = ontologyOf(text);
  const { definitions, questions } = ontology.files[0].document.script;
  const { question } = questions[questions.length - 1];
  const system = definitions.find((each) => each.kind === 'system');
  if (question.kind !== 'runs') throw new Error('The last line asks about no run');
  return {
    ...specificationOf(ontology),
    kripke: system ? kripkeOf(system) : withOpenFuture([]),
    goal: question.sentence,
  };
}
