// The benchmarks of Drescher et al., "Putting ABox Updates into Action", rebuilt from their description.
import { Budget } from '../../../model/budget.ts';
import type { Shared } from '../../../model/pin/algebra.ts';
import { shareFormula } from '../../../model/pin/sharing.ts';
import { axiomOf, axiomsOf, ontologyOf } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';
import { Forgetting } from '../forgetting.ts';
import { Projection } from '../projection.ts';
import { Result } from '../result.ts';
import { Update } from '../update.ts';
import { Workshop, type Variant } from '../workshop.ts';
import { written } from '../writing.ts';

/** Random `.dl` over so many names of each kind. */
export class RandomText {
  constructor(
    private readonly random: Random,
    private readonly names = 12,
    private readonly individuals = names,
  ) {}

  literal(): string {
    const { random } = this;
    const sign = random.chance(0.5) ? '¬' : '';
    return random.chance(0.2)
      ? `${sign}${this.name('r')}(${this.individual()}, ${this.individual()})`
      : `${sign}${this.name('A')}(${this.individual()})`;
  }

  /** `depth` bounds the nesting of quantifiers. */
  assertion(depth: number): string {
    return `(${this.concept(depth, 2)})(${this.individual()})`;
  }

  private concept(depth: number, connectives: number): string {
    const { random } = this;
    if (connectives > 0 && random.chance(0.6)) {
      const operands = random.several(2, 2, () => this.concept(depth, connectives - 1));
      return `(${operands.join(random.chance(0.6) ? ' ⊔ ' : ' ⊓ ')})`;
    }
    if (depth > 0 && random.chance(0.7))
      return `${random.pick(['∃', '∀'])}${this.name('r')}.${this.concept(depth - 1, 1)}`;
    return `${random.chance(0.5) ? '¬' : ''}${this.name('A')}`;
  }

  private name(stem: string): string {
    return stem + this.random.below(this.names);
  }

  private individual(): string {
    return `x${this.random.below(this.individuals)}`;
  }
}

export function workshopFor(
  text: string,
  steps: readonly string[],
  variant: Variant,
  seconds = Infinity,
): Workshop {
  const parsed = steps.map((step) => axiomsOf(step).map((effect) => ({ effect })));
  const update = new Update({ verb: 'update', ontology: ontologyOf(text), by: [], steps: parsed });
  return new Workshop(update, { variant }, new Budget({ timeout: seconds }));
}

const SECONDS_PER_QUESTION = 1;
const SECONDS_PER_STREAM = 15;

export interface Stream {
  /** How many questions ran out of time. */
  readonly unanswered: number;
  /** All that were made, for the questions too. */
  readonly nodes: number;
}

/**
 * Updates a consistent random ABox literal by literal, and asks a question after each. `exact` builds
 * each result from the one before, `exact-ghost` only the last. The last is written out.
 * Throws `LimitReached` if that takes far too long.
 */
export function runStream(
  random: Random,
  size: { assertions: number; depth: number; updates: number },
  variant: 'exact' | 'exact-ghost',
): Stream {
  const text = new RandomText(random);
  const abox = random.several(size.assertions, size.assertions, () => text.assertion(size.depth));
  const literals = random.several(size.updates, size.updates, () => text.literal());
  const workshop = workshopFor(abox.join('\n'), literals, variant, SECONDS_PER_STREAM);
  const { algebra, prover, budget, update } = workshop;
  if (prover.solve([], budget).status === 'unsat') return runStream(random, size, variant);
  const result = new Result(workshop);
  const forgetting = variant === 'exact' ? new Forgetting(workshop, result.state) : undefined;
  const projection = forgetting?.projection ?? new Projection(prover, workshop.definitions);
  let unanswered = 0;
  for (const step of update.steps) {
    if (forgetting) forgetting.run([step]);
    else projection.advance(step);
    const question = random.chance(0.5) ? random.pick(abox) : text.assertion(size.depth);
    const denial: Shared = algebra.not(shareFormula(algebra, axiomOf(question)));
    const assumed = [prover.literal(projection.regress(denial))];
    const { status } = prover.tableau.solve(assumed, budget.within(SECONDS_PER_QUESTION));
    if (status === 'unknown') unanswered++;
  }
  if (forgetting === undefined) result.build();
  written(
    workshop,
    result.state.statements.map(({ formula }) => formula),
  );
  return { unanswered, nodes: algebra.size };
}
