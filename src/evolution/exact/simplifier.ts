import type { Individual } from '../../model/entities.ts';
import { conjunctsOf, keyOf, type Algebra, type Shared } from '../../model/pin/algebra.ts';
import { nodesOf, rebuilt, unsigned } from './graphs.ts';

/** How far a conjunct is carried into its siblings. Any further, and shared parts would multiply. */
const SIBLING_DEPTH = 3;
/** How far a known fact is carried into a formula. */
const FACT_DEPTH = 200;

type Known = Pick<ReadonlySet<Shared>, 'has'>;

/** Rewrites into shorter equivalents, and never multiplies out. */
export class Simplifier {
  private readonly tidied = new Map<Shared, Shared>();

  constructor(private readonly algebra: Algebra) {}

  /** Evaluates each conjunct where its siblings hold, which beside `{c}` settles the other nominals. */
  tidy(root: Shared): Shared {
    const { algebra, tidied } = this;
    for (const node of nodesOf([root], (each) => !tidied.has(each))) {
      if (tidied.has(node)) continue;
      const plain = rebuilt(algebra, node, (child) => tidied.get(child) ?? child);
      const result =
        node.kind === 'and' && plain.kind === 'and' ? this.amongSiblings(plain) : plain;
      tidied.set(node, result);
    }
    return tidied.get(root) ?? root;
  }

  /** What is left of the formula where the known ones hold. */
  given(formula: Shared, known: Known): Shared {
    return this.evaluator(known)(formula, FACT_DEPTH);
  }

  /** Splits the disjunction of the cases into what they share and the rest of each. */
  factored(cases: readonly Shared[]): { common: Shared; rests: Shared[] } {
    const { algebra } = this;
    const sets = cases.map((each) => new Set(conjunctsOf(each)));
    const possible = sets.filter((set) => !set.has(algebra.bottom));
    const common = new Set(
      [...(possible.at(0) ?? [])].filter((part) => possible.every((set) => set.has(part))),
    );
    const rests = sets.map((set) => algebra.and([...set].filter((part) => !common.has(part))));
    return { common: algebra.and([...common]), rests };
  }

  private amongSiblings({ operands }: Shared & { kind: 'and' }): Shared {
    const { algebra } = this;
    const siblings = new Set(operands);
    const here = operands.find((operand) => operand.kind === 'nominal')?.individual;
    const evaluate = this.evaluator(siblings, here);
    const evaluated = operands.map((operand) => {
      const core = unsigned(operand);
      if (core.kind === 'at' && here && keyOf(core.individual) === keyOf(here))
        return core === operand ? core.operand : algebra.not(core.operand);
      if (core.kind !== 'and') return operand;
      return algebra.not(rebuilt(algebra, core, (part) => evaluate(part, SIBLING_DEPTH)));
    });
    return algebra.and(evaluated);
  }

  private evaluator(known: Known, here?: Individual): (node: Shared, depth: number) => Shared {
    const { algebra } = this;
    const results = new Map<Shared, Shared>();
    const compute = (node: Shared, depth: number): Shared => {
      if (node.kind === 'not') return algebra.not(evaluate(node.operand, depth));
      if (known.has(node) || known.has(algebra.not(node))) return algebra.constant(known.has(node));
      if (node.kind === 'nominal' && here && algebra.areDistinct(here, node.individual))
        return algebra.bottom;
      if (node.kind === 'at') return this.withoutIdleExceptions(node, known);
      if (node.kind !== 'and' || depth === 0) return node;
      return rebuilt(algebra, node, (operand) => evaluate(operand, depth - 1));
    };
    const evaluate = (node: Shared, depth: number): Shared => {
      const result = results.get(node) ?? compute(node, depth);
      results.set(node, result);
      return result;
    };
    return evaluate;
  }

  /** `(∃r.(C ⊓ ¬{b}))(a)` is `(∃r.C)(a)` where `¬r(a, b)` is known. */
  private withoutIdleExceptions(node: Shared & { kind: 'at' }, known: Known): Shared {
    const { algebra } = this;
    const { individual, operand } = node;
    if (operand.kind !== 'atLeast') return node;
    const isIdle = (part: Shared): boolean =>
      part.kind === 'not' &&
      part.operand.kind === 'nominal' &&
      known.has(algebra.not(algebra.edge(operand.role, individual, part.operand.individual)));
    const parts = conjunctsOf(operand.filler);
    if (!parts.some(isIdle)) return node;
    const filler = algebra.and(parts.filter((part) => !isIdle(part)));
    return algebra.at(individual, algebra.atLeast(operand.count, operand.role, filler));
  }
}
