import { applySplices, type Splice } from '../../../model/source.ts';
import type { Random } from '../../../testing/random.ts';

// The pools overlap, so that names are punned and kinds must be worked out.
const CONCEPTS = ['A', 'B', 'C', 'r', 'p:D', "'the e'", '⊤'];
const PROPERTIES = ['r', 's', 't', 'u', 'A'];
const SNIPPETS = [
  ...'(){}[];#?"\'\n\r ⊑⊓¬∃.,:<>⁻\\',
  '\n',
  '\n',
  '\n  ',
  'r',
  'A',
  'role ',
  'owl ',
  '',
];

function randomConcept(random: Random, names: readonly string[], depth = 2): string {
  if (depth === 0 || random.chance(0.4)) return random.pick(names);
  const inner = (): string => randomConcept(random, names, depth - 1);
  const role = random.pick(['r', 's', 's⁻']);
  return random.pick([
    () => `¬${inner()}`,
    () => `(${inner()} ${random.pick(['⊓', '⊔', 'and'])} ${inner()})`,
    () => `∃${role}.${inner()}`,
    () => `(${role} ${random.pick(['only', 'max 2', 'exactly 1'])} ${inner()})`,
    () => `∃${role}`,
    () => `@a ${inner()}`,
    () => '{a, b}',
  ])();
}

export function randomFormula(random: Random, depth = 3): string {
  const concept = (): string => randomConcept(random, ['A', 'B']);
  const inner = (): string => randomFormula(random, depth - 1);
  const atoms = [
    () => `(${concept()})(a)`,
    () => `(${concept()} ${random.pick(['⊑', '≡', 'DisjointWith'])} ${concept()})`,
    () => random.pick(['r(a, b)', 's⁻(a, b)', 'a = b', 'a ≠ b', 'true', 'false', 'u(a, 1.5)']),
  ];
  const compounds = [
    () => `¬${inner()}`,
    () => `¬(${inner()})`,
    () => `(${inner()} ${random.pick(['∧', '∨', '→', '↔'])} ${inner()})`,
  ];
  return random.pick(depth === 0 ? atoms : [...atoms, ...compounds, ...compounds])();
}

export function randomLine(random: Random): string {
  const concept = (): string => randomConcept(random, CONCEPTS);
  const property = (): string => random.pick(PROPERTIES);
  return random.pick([
    () => `${concept()} ⊑ ${concept()}`,
    () => `${concept()} ⊑ ${concept()}  # note`,
    () => `${concept()} ≡ (${concept()}\n  ⊓ B)`,
    () => `${property()} ⊑ ${property()}`,
    () => `${property()} ⊑ ${property()}; funct ${property()}`,
    () => `role ${property()} ⊑ ${property()}`,
    () => `${random.pick(['attribute', 'role', 'concept'])} ${property()}, v`,
    () => `${property()}(a, ${random.pick(['b', '1', '"x"'])})`,
    () => `label ${random.pick(['E', 'F'])} "the e"`,
    () => `prefix p: <http://example.org/${random.pick(['p', 'q'])}#>`,
    () => `owl SubClassOf(Annotation(rdfs:comment "why") :A\n  :B)`,
    () => `change c {\n  ${concept()} ⊑ B\n  A(a); s ⊑ t\n}`,
    () => `? entails ${concept()} ⊑ ${concept()} expect yes`,
    () => randomFormula(random, 1),
    () => '',
  ])();
}

/** A document in which most lines are right. */
export function randomText(random: Random): string {
  const text = random.several(0, 12, () => `${randomLine(random)}\n`).join('');
  return random.chance(0.2) ? text.replaceAll('\n', '\r\n') : text;
}

/** What a keystroke, a deletion, a paste or several cursors might do. */
export function randomSplices(random: Random, text: string): Splice[] {
  const count = random.pick([1, 1, 1, 2, 3]);
  const starts = random.several(count, count, () => random.below(text.length + 1));
  return [...new Set(starts)]
    .sort((left, right) => left - right)
    .map((start, i, all) => {
      const end = Math.min(all.at(i + 1) ?? text.length, start + random.pick([0, 0, 1, 1, 3, 25]));
      const pasted = random.chance(0.25) ? `\n${randomLine(random)}\n` : random.pick(SNIPPETS);
      return { start, end, text: pasted };
    });
}

export function mutated(random: Random, text: string): string {
  return applySplices(text, randomSplices(random, text));
}
