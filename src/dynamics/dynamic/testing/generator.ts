import type { Random } from '../../../testing/random.ts';
import { ActionGenerator, type ActionFeatures } from '../../actions/testing/generator.ts';

/** Random programs and modal formulas over the vocabulary of `ActionGenerator`, as `.dl` text. */
export class DynamicGenerator {
  readonly actions: ActionGenerator;

  constructor(
    private readonly random: Random,
    features: Partial<ActionFeatures> = {},
  ) {
    this.actions = new ActionGenerator(random, features);
  }

  /** An ontology, `f`, `g` and `h`, and perhaps an action with a modal precondition, a narrowed `any` and a modal statement. */
  document(): string {
    const { random, actions } = this;
    const sometimes = (chance: number, line: string): string[] =>
      random.chance(chance) ? [line] : [];
    return [
      actions.document(),
      ...sometimes(
        0.2,
        `action k(x) { pre [f(x)*]${actions.formula(0)}; post ${actions.literal()} }`,
      ),
      ...sometimes(
        0.6,
        `program any { ${random.several(1, 3, () => actions.call()).join(' | ')} }`,
      ),
      `program named { ${actions.call()}; (${actions.call()} | test ${actions.formula(0)}) }`,
      ...sometimes(0.2, this.modal(1)),
    ].join('\n');
  }

  program(depth: number): string {
    const { random, actions } = this;
    if (depth === 0 || random.chance(0.2))
      return random.chance(0.8) ? actions.call() : random.pick(['skip', 'any', 'named']);
    const inner = (): string => this.program(depth - 1);
    const condition = (): string => this.formula(random.chance(0.2) ? 1 : 0);
    return random.pick([
      () => `(${inner()}; ${inner()})`,
      () => `(${inner()}; ${inner()})`,
      () => `(${inner()} | ${inner()})`,
      () => `(${inner()})*`,
      () => `(test ${condition()})`,
      () => `(if ${condition()} then ${inner()})`,
      () => `(if ${condition()} then ${inner()} else ${inner()})`,
      () => `(while ${condition()} do ${inner()})`,
    ])();
  }

  formula(depth: number): string {
    const { random, actions } = this;
    if (depth === 0) return actions.formula(0);
    if (random.chance(0.7)) return this.modal(depth);
    const connective = random.pick(['∧', '∨', '→', '↔']);
    return `(${random.pick(['', '¬'])}${this.modal(depth)} ${connective} ${this.formula(depth - 1)})`;
  }

  modal(depth: number): string {
    const { random } = this;
    const inner = (): string => `(${this.formula(depth - 1)})`;
    const path = (): string => random.pick(['E', 'A']);
    return random.pick([
      () => `[${this.program(2)}]${inner()}`,
      () => `⟨${this.program(2)}⟩${inner()}`,
      () => `throughout[${this.program(2)}] ${inner()}`,
      () => `${path()}[${this.program(2)}](${inner()} until ${inner()})`,
      () => `${path()}(${inner()} until ${inner()})`,
      () => `${path()}${random.pick(['X', 'F', 'G'])} ${inner()}`,
      () => `${path()}${random.pick(['F', 'G'])} ${inner()}`,
    ])();
  }
}
