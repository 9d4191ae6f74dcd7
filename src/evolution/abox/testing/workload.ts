import { Random } from '../../../testing/random.ts';

const KINDS = 5;
const ROLES = 20;
const ATTRIBUTES = 10;
const AXIOMS = 200;
const FACTS_PER_INDIVIDUAL = 5;
/** How many assertions each pair of planted faults disputes, on average. */
const DISPUTED_PER_PAIR_OF_FAULTS = 10;

export const NAMESPACE = 'http://example.org/data#';

/** A predicate and its terms. A value is a number. */
export type Generated = readonly [predicate: string, subject: string, object?: string | number];

const range = (count: number): number[] => [...new Array(count).keys()];
const rangeKindOf = (role: number): number => (role + 1 + (Math.floor(role / KINDS) >> 1)) % KINDS;

/**
 * A TBox of the shape that Masotti, Rosati and Ruzzi measured: 30 concepts, 20 roles, 10 attributes
 * and 200 axioms. Its five kinds `K0`…`K4` are disjoint, and `r0`…`r4` and all attributes functional.
 */
export function workloadSchema(): string {
  const axioms = [
    ...range(KINDS).flatMap((kind) => [
      ...range(kind).map((other) => `K${other} ⊑ ¬K${kind}`),
      ...range(5).map((i) => `C${kind}${i} ⊑ ${i < 2 ? `K${kind}` : `C${kind}${i % 2}`}`),
      `C${kind}0 ⊑ ¬C${kind}1`,
      `C${kind}2 ⊑ ∃r${kind + KINDS}`,
      `funct r${kind}`,
      `role r${kind + 15} ⊑ r${kind + 10}`,
    ]),
    ...range(ROLES).flatMap((role) => [
      `∃r${role} ⊑ K${role % KINDS}`,
      `∃r${role}⁻ ⊑ K${rangeKindOf(role)}`,
    ]),
    ...range(ATTRIBUTES).flatMap((i) => [
      `∃u${i} ⊑ K${i % KINDS}`,
      `funct u${i}`,
      `range u${i} integer`,
    ]),
  ];
  const redundant = range(25).flatMap((i) =>
    range(i).flatMap((j) =>
      i % KINDS === j % KINDS
        ? []
        : `C${i % KINDS}${Math.floor(i / KINDS)} ⊑ ¬C${j % KINDS}${Math.floor(j / KINDS)}`,
    ),
  );
  const attributes = range(ATTRIBUTES).map((i) => `u${i}`);
  const all = [...axioms, ...redundant].slice(0, AXIOMS);
  return [`prefix : <${NAMESPACE}>`, `attribute ${attributes.join(', ')}`, ...all, ''].join('\n');
}

/** About so many assertions, of which about this share is disputed. Individual `iN` is of kind N mod 5. */
export function* workloadFacts(count: number, disputedShare: number): Iterable<Generated> {
  const random = new Random(count);
  const faultChance = (disputedShare * FACTS_PER_INDIVIDUAL) / DISPUTED_PER_PAIR_OF_FAULTS;
  const individuals = Math.ceil(count / (FACTS_PER_INDIVIDUAL + 2 * faultChance) / KINDS) * KINDS;
  const someone = (kind: number): string => `i${random.below(individuals / KINDS) * KINDS + kind}`;
  for (let index = 0; index < individuals; index++) {
    const [name, kind] = [`i${index}`, index % KINDS];
    yield [`C${kind}${random.below(5)}`, name];
    for (const role of [kind, kind + KINDS * random.between(1, 3)])
      yield [`r${role}`, name, someone(rangeKindOf(role))];
    yield [`u${kind}`, name, random.below(100)];
    yield [`u${kind + KINDS}`, name, random.below(100_000)];
    if (random.chance(faultChance)) yield [`K${(kind + 1) % KINDS}`, name];
    if (random.chance(faultChance)) yield [`u${kind}`, name, 100];
  }
}

/** A hub with so many fillers of a functional role, and one with so many edges on each side of a disjointness. */
export function* hubFacts(edges: number): Iterable<Generated> {
  const ofKind = (kind: number, i: number): string => `i${i * KINDS + kind}`;
  for (let i = 0; i < edges; i++) {
    yield ['r0', 'hub0', ofKind(rangeKindOf(0), i)];
    yield ['r5', 'hub1', ofKind(rangeKindOf(5), i)];
    yield ['r6', 'hub1', ofKind(rangeKindOf(6), i)];
  }
}

export function asDl(facts: Iterable<Generated>): string {
  return Array.from(facts, ([predicate, ...terms]) => `${predicate}(${terms.join(', ')})\n`).join(
    '',
  );
}

export function asTurtle([predicate, subject, object]: Generated): string {
  if (object === undefined) return `:${subject} a :${predicate} .\n`;
  return `:${subject} :${predicate} ${typeof object === 'number' ? object : `:${object}`} .\n`;
}
