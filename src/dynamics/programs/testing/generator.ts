import type { Random } from '../../../testing/random.ts';
import { ActionGenerator, type ActionFeatures } from '../../actions/testing/generator.ts';

const FACTS = ['A(a)', 'A(b)', 'B(a)', 'B(b)', 'r(a, a)', 'r(a, b)', 'r(b, a)', 'r(b, b)'];

/** Random programs, automata and properties over the actions of an `ActionGenerator`, as `.dl` text. */
export class ProgramGenerator {
  readonly actions: ActionGenerator;

  constructor(
    private readonly random: Random,
    features: Partial<ActionFeatures> = {},
  ) {
    this.actions = new ActionGenerator(random, {
      // Over an open domain, random inclusions with inverses, counting and nominals can stall the reasoner.
      constraints: features.closed !== false && random.chance(0.25),
      complexEffects: random.chance(0.05),
      roleAxioms: random.chance(0.05),
      occlusions: random.chance(0.35),
      ...features,
    });
  }

  /** The ontology and the actions. A few facts are left open. */
  document(): string {
    const { random, actions } = this;
    const stated = random
      .shuffled(FACTS)
      .slice(0, actions.features.constraints ? 2 : random.between(3, 6));
    // An effect may speak of the defined name, but not be it.
    const items = (): string =>
      actions
        .items()
        .join('; ')
        .replace(/\((¬?D)\)\(/g, '($1 ⊓ ⊤)(');
    const action = (name: string): string =>
      `action ${name}(x) { ${items()}; duration ${random.below(3)} }`;
    const facts = actions.features.uniqueNames ? stated : stated.slice(0, 3);
    return [
      actions.terminology(),
      ...facts.map((fact) => random.pick(['', '¬']) + fact),
      ...['f', 'g', 'h'].map(action),
    ].join('\n');
  }

  program(depth: number): string {
    const { random, actions } = this;
    const test = (): string =>
      `(${random.chance(0.1) ? random.pick(['true', 'false']) : actions.formula(0)})`;
    if (depth === 0 || random.chance(0.1))
      return random.chance(0.8)
        ? actions.call()
        : random.pick(['skip', `(test ${test()})`, `(test ${test()})`]);
    const inner = (): string => this.program(depth - 1);
    return random.pick([
      () => `(${inner()}; ${inner()})`,
      () => `(${inner()}; ${inner()})`,
      () => `(${inner()} | ${inner()})`,
      () => `(${inner()} ∥ ${inner()})`,
      () => `(${inner()})*`,
      () => `(if ${test()} then ${inner()}${random.chance(0.5) ? ` else ${inner()}` : ''})`,
      () => `(while ${test()} do ${inner()})`,
    ])();
  }

  /** What stands between an automaton's braces. */
  automaton(): string {
    const { random } = this;
    const state = (): string => random.pick(['p', 'q', 's']);
    const transitions = random.several(
      3,
      6,
      () => `${state()} -> ${state()} on ${this.actions.call()}`,
    );
    return [
      `initial ${random.pick(['p', 'p, q'])}`,
      `accept ${random.pick(['p', 'q', 'q, s'])}`,
      ...transitions,
    ].join('; ');
  }

  property(depth: number, quantifiers: boolean): string {
    const { random, actions } = this;
    if (depth === 0) {
      if (random.chance(0.2)) return random.pick(['terminated', 'failed', 'true']);
      return random.chance(0.1)
        ? `(${actions.concept(1)} ⊑ ${actions.concept(0)})`
        : actions.formula(0);
    }
    const inner = (): string => this.property(random.chance(0.7) ? depth - 1 : 0, quantifiers);
    if (quantifiers && random.chance(0.3))
      return `${random.pick(['somerun', 'allruns'])} (${this.property(depth, false)})`;
    if (quantifiers && random.chance(0.2))
      return `${random.pick(['somerun', 'allruns'])} (${random.pick(['○', `◇${this.bounds()}`, `□${this.bounds()}`, `(${inner()}) until${this.bounds()} `])}(${inner()}))`;
    return random.pick([
      () => `¬(${inner()})`,
      () => `(${inner()} ${random.pick(['∧', '∨', '→', '↔'])} ${inner()})`,
      () => `○(${inner()})`,
      () => `◇${this.bounds()}(${inner()})`,
      () => `□${this.bounds()}(${inner()})`,
      () => `((${inner()}) until${this.bounds()} (${inner()}))`,
    ])();
  }

  private bounds(): string {
    const { random } = this;
    if (random.chance(0.5)) return '';
    const from = random.pick([0, 0, 1, 2]);
    return `[${from},${random.chance(0.3) ? '∞' : from + random.below(3)}]`;
  }
}
