// The documents of the benchmark, without their questions.
const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i + 1);

export function mutex(processes: number): string {
  const branches = upTo(processes).map(
    (i) => `(while true do (ask(i${i}); enter(i${i}); leave(i${i})))`,
  );
  return `(∀holds.⊥)(m)
action ask(x) { post Waiting(x) }
action enter(x) { pre (∀holds.⊥)(m); post holds(m, x); post ¬Waiting(x) }
action leave(x) { post ¬holds(m, x) }
program p { ${branches.join(' ∥ ')} }`;
}

export function allOnes(bits: number): string {
  return `(${['true', ...upTo(bits).map((i) => `On(b${i})`)].join(' ∧ ')})`;
}

export function counter(bits: number): string {
  const effects = upTo(bits).flatMap((i) => [
    `post if ${allOnes(i - 1)} ∧ ¬On(b${i}) then On(b${i})`,
    `post if ${allOnes(i)} then ¬On(b${i})`,
  ]);
  return `${upTo(bits)
    .map((i) => `¬On(b${i})`)
    .join('\n')}
action add() { ${effects.join('; ')} }
program p { while true do add }`;
}

export function unknowns(tests: number): string {
  return `action mark(x) { post Marked(x) }
program p { ${upTo(tests)
    .map((i) => `if A(i${i}) then mark(i${i})`)
    .join('; ')} }`;
}

/** Example 15 of Koopmann and Zarrieß, on a run where time goes on. */
export const SUBMISSION = `somerun (□◇[1,∞] true ∧ ◇sub(p, c)
  ∧ □[1,∞](¬Open(c) ∧ ○Open(c) → ○(Open(c) until[60,60] ¬Open(c)))
  ∧ □[1,∞](¬Open(c) → ◇[0,364] Open(c)))`.replaceAll('\n ', '');
