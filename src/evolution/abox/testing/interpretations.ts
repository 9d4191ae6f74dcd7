import type { Semantics } from '../semantics.ts';
import { inverted, partsOf, saidOf, type Rule, type Said, type Signature } from './cases.ts';

/** An interpretation: one bit for each ground atom. */
export type Mask = number;

function sizeOf(mask: Mask): number {
  let size = 0;
  for (let rest = mask; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/** Every interpretation of a signature over a small domain, and the eight semantics by their definitions. */
export class Interpretations {
  readonly atoms: Said[] = [];
  private readonly symbolMasks: Mask[] = [];
  private readonly bits = new Map<string, Mask>();

  constructor(
    { concepts, roles }: Signature,
    private readonly domain: readonly string[],
    private readonly rules: readonly Rule[],
  ) {
    const pairs = domain.flatMap((from) => domain.map((to) => [from, to]));
    for (const symbol of [...concepts, ...roles]) {
      const first = this.atoms.length;
      for (const terms of concepts.includes(symbol) ? domain.map((each) => [each]) : pairs)
        this.atoms.push(saidOf(symbol, terms));
      this.symbolMasks.push((1 << this.atoms.length) - (1 << first));
    }
  }

  models(assertions: readonly Said[]): Mask[] {
    const tests = [
      ...assertions.map((said) => this.testOf(said)),
      ...this.rules.flatMap((rule) => this.domain.flatMap((x) => this.testsAt(rule, x))),
    ];
    return [...new Array(1 << this.atoms.length).keys()].filter((mask) =>
      tests.every((test) => test(mask)),
    );
  }

  testOf(said: Said): (mask: Mask) => boolean {
    const { predicate, terms, negated } = partsOf(said);
    const bits = this.bitsOf(predicate, terms);
    return (mask) => ((mask & bits) !== 0) !== negated;
  }

  /** The models of the news that the semantics picks, in ascending order. */
  evolve(olds: readonly Mask[], news: readonly Mask[], semantics: Semantics): Mask[] {
    const distances = Array.from({ length: 1 << this.atoms.length }, (_, changed) =>
      semantics.measure === 'atoms'
        ? changed
        : this.symbolMasks.reduce((sum, bits, i) => sum + (changed & bits ? 1 << i : 0), 0),
    );
    const picked = new Set<Mask>();
    for (const starts of semantics.scope === 'local' ? olds.map((old) => [old]) : [olds]) {
      const occurring = new Set<Mask>();
      for (const start of starts) for (const end of news) occurring.add(distances[start ^ end]);
      const least = leastOf([...occurring], semantics.order);
      for (const start of starts)
        for (const end of news) if (least.has(distances[start ^ end])) picked.add(end);
    }
    return [...picked].sort((left, right) => left - right);
  }

  /** The atoms of which one must hold. */
  private bitsOf(predicate: string, terms: readonly string[]): Mask {
    const said = saidOf(predicate, terms);
    if (!this.bits.has(said)) {
      const atoms =
        predicate[0] === '∃'
          ? this.domain.map((y) => saidOf(predicate.slice(1), [terms[0], y]))
          : [said];
      this.bits.set(
        said,
        atoms.reduce((sum, atom) => sum | (1 << this.atoms.indexOf(atom)), 0),
      );
    }
    return this.bits.get(said)!;
  }

  private testsAt(rule: Rule, x: string): ((mask: Mask) => boolean)[] {
    const holds = (predicate: string, ...terms: string[]): ((mask: Mask) => boolean) =>
      predicate === '⊤' ? () => true : this.testOf(saidOf(predicate, terms));
    switch (rule.kind) {
      case 'sub':
      case 'disjoint': {
        const [left, right] = [holds(rule.left, x), holds(rule.right, x)];
        return [(mask) => !left(mask) || right(mask) === (rule.kind === 'sub')];
      }
      case 'subRole':
      case 'disjointRoles':
        return this.domain.map((y) => {
          const [left, right] = [holds(rule.left, x, y), holds(rule.right, x, y)];
          return (mask) => !left(mask) || right(mask) === (rule.kind === 'subRole');
        });
      case 'qualified': {
        const left = holds(rule.left, x);
        const ways = this.domain.map((y) => [holds(rule.role, x, y), holds(rule.filler, y)]);
        return [(mask) => !left(mask) || ways.some(([link, filler]) => link(mask) && filler(mask))];
      }
      case 'funct': {
        const bits = this.bitsOf(`∃${rule.role}`, [x]);
        return [(mask) => sizeOf(mask & bits) <= 1];
      }
      default: {
        const loop = holds(inverted(rule.role), x, x);
        return [(mask) => !loop(mask)];
      }
    }
  }
}

function leastOf(distances: Mask[], order: Semantics['order']): Set<Mask> {
  const least: Mask[] = [];
  for (const distance of distances.sort((left, right) => sizeOf(left) - sizeOf(right))) {
    const isBeaten = (other: Mask): boolean =>
      order === 'set' ? (other & distance) === other : sizeOf(other) < sizeOf(distance);
    if (!least.some(isBeaten)) least.push(distance);
  }
  return new Set(least);
}
