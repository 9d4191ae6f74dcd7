import { ontologyOf } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';
import { Domain } from '../domain.ts';

export interface ActionFeatures {
  readonly uniqueNames: boolean;
  /** Says `⊤ ⊑ {a} ⊔ {b}`, so that `StepOracle.models(2)` lists every model. */
  readonly closed: boolean;
  readonly constraints: boolean;
  readonly roleAxioms: boolean;
  readonly preconditions: boolean;
  readonly conditions: boolean;
  readonly complexEffects: boolean;
  readonly occlusions: boolean;
  readonly regions: boolean;
}

export function domainOf(text: string): Domain {
  const ontology = ontologyOf(text);
  return new Domain(ontology, ontology.files[0].document.script);
}

/** Random `.dl` text over `A`, `B`, the defined `D`, the role `r`, `a` and `b`, and the actions `f(x)`, `g(x)` and `h(x)`. */
export class ActionGenerator {
  readonly features: ActionFeatures;

  private names = ['a', 'b'];

  constructor(
    private readonly random: Random,
    fixed: Partial<ActionFeatures> = {},
  ) {
    this.features = {
      uniqueNames: random.chance(0.6),
      closed: true,
      constraints: random.chance(0.6),
      roleAxioms: !fixed.regions && random.chance(0.15),
      preconditions: true,
      conditions: random.chance(0.7),
      complexEffects: random.chance(0.3),
      occlusions: random.chance(0.6),
      regions: false,
      ...fixed,
    };
  }

  /** The ontology and the actions, without questions. */
  document(): string {
    return [
      this.terminology(),
      ...this.facts(),
      ...['f', 'g', 'h'].map((name) => this.action(name)),
    ].join('\n');
  }

  terminology(): string {
    const { random, features } = this;
    const inclusion = (): string => `${this.concept(random.below(2))} ⊑ ${this.concept(2)}`;
    return [
      `option unique-names ${features.uniqueNames ? 'on' : 'off'}`,
      '(A ⊔ ¬A ⊔ B ⊔ ∃r.{b})(a)',
      `D ≡ ${this.concept(2, ['A', 'B'])} ⊓ ⊤`,
      ...(features.closed ? ['⊤ ⊑ {a} ⊔ {b}'] : []),
      ...(features.constraints ? random.several(1, 2, inclusion) : []),
      ...(features.roleAxioms
        ? [random.pick(['role r ⊑ r⁻', 'role r ⊑ ¬r⁻', 'funct r', 'funct r⁻'])]
        : []),
    ].join('\n');
  }

  facts(): string[] {
    return this.random.several(0, 3, () => this.formula(1));
  }

  action(name: string): string {
    return `action ${name}(x) { ${this.items().join('; ')} }`;
  }

  /** What stands inside an action whose parameter is `x`. */
  items(): string[] {
    const { random, features } = this;
    this.names = ['a', 'b', 'x'];
    const condition = (): string =>
      features.conditions && random.chance(0.4) ? `if ${this.formula(0)} then ` : '';
    const effect = (): string =>
      features.complexEffects && random.chance(0.3) ? this.formula(1) : this.literal();
    const occlusion = (target: string): string =>
      `occlude ${condition()}${random.pick(['', '', 'gain ', 'lose '])}${target}`;
    const items = [
      ...random.several(0, features.preconditions ? 1 : 0, () => `pre ${this.formula(0)}`),
      ...random.several(1, 2, () => `post ${condition()}${effect()}`),
      ...random.several(0, features.occlusions ? 2 : 0, () => occlusion(this.fact())),
      ...random.several(0, features.regions ? 2 : 0, () => occlusion(this.region())),
    ];
    this.names = ['a', 'b'];
    return items;
  }

  call(): string {
    return `${this.random.pick(['f', 'g', 'h'])}(${this.name()})`;
  }

  formula(depth: number): string {
    const { random } = this;
    if (depth > 0 && random.chance(0.4))
      return `(${this.formula(depth - 1)} ${random.pick(['∧', '∨', '→'])} ${this.formula(depth - 1)})`;
    return random.chance(0.45) ? this.literal() : `(${this.concept(2)})(${this.name()})`;
  }

  literal(): string {
    return this.random.pick(['', '¬']) + this.fact();
  }

  concept(depth: number, names = ['A', 'B', 'D']): string {
    const { random } = this;
    if (depth === 0 || random.chance(0.15))
      return (
        random.pick(['', '', '¬']) + (random.chance(0.15) ? `{${this.name()}}` : random.pick(names))
      );
    const inner = (): string => this.concept(depth - 1, names);
    if (random.chance(0.35)) return `(${inner()} ${random.pick(['⊓', '⊔'])} ${inner()})`;
    if (random.chance(0.05)) return `(@${this.name()} ${inner()})`;
    return `(${random.pick(['∃', '∃', '∀', '∀', '≥2 ', '≤1 '])}${this.role()}.${random.chance(0.2) ? '⊤' : inner()})`;
  }

  private fact(): string {
    return this.random.chance(0.55)
      ? `${this.random.pick(['A', 'B'])}(${this.name()})`
      : `r(${this.name()}, ${this.name()})`;
  }

  private region(): string {
    const { random } = this;
    const part = (): string => (random.chance(0.2) ? '⊤' : this.concept(random.below(2)));
    return random.chance(0.5)
      ? `${random.pick(['A', 'B'])} in ${part()}`
      : `${this.role()} from ${part()} to ${part()}`;
  }

  private role(): string {
    return this.random.pick(['r', 'r', 'r⁻']);
  }

  private name(): string {
    return this.random.pick(this.names);
  }
}
