import type { LogicalAxiom } from '../../../model/axioms.ts';
import { show } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';

/** The oracles work on text: `A`, `∃r` and `∃r⁻` are concepts, `r` and `r⁻` roles, `u` and `v` attributes. */
export type Rule =
  | { kind: 'sub' | 'disjoint' | 'subRole' | 'disjointRoles'; left: string; right: string }
  | { kind: 'qualified'; left: string; role: string; filler: string }
  | { kind: 'funct' | 'irreflexive' | 'integers'; role: string };

/** An assertion as `.dl` prints it, such as `¬A(a)`, `(∃r⁻)(a)` or `u(a, 1)`. */
export type Said = string;

export interface Parts {
  readonly negated: boolean;
  readonly predicate: string;
  readonly terms: readonly string[];
}

export interface Signature {
  readonly concepts: readonly string[];
  readonly roles: readonly string[];
  readonly attributes: readonly string[];
  readonly names: readonly string[];
  /** With `∃r.C`, `⊤` on the left and irreflexivity. */
  readonly rich: boolean;
}

export const FULL: Signature = {
  concepts: ['A', 'B', 'C', 'D'],
  roles: ['r', 's', 't'],
  attributes: ['u', 'v'],
  names: ['a', 'b', 'c'],
  rich: true,
};

const VALUES = ['1', '2', '"x"'];

export const inverted = (role: string): string =>
  role.endsWith('⁻') ? role.slice(0, -1) : `${role}⁻`;

export const isValue = (term: string): boolean => /^["\d]/.test(term);

const PARTS = new Map<Said, Parts>();

export function partsOf(said: Said): Parts {
  if (!PARTS.has(said)) {
    const [, head, terms] = /^(.*)\(([^()]*)\)$/.exec(said)!;
    const predicate = head.replace(/[()¬]/g, '');
    PARTS.set(said, { negated: head.includes('¬'), predicate, terms: terms.split(', ') });
  }
  return PARTS.get(said)!;
}

export function saidOf(predicate: string, terms: readonly string[], negated = false): Said {
  if (terms.length === 2 && predicate.endsWith('⁻'))
    return saidOf(inverted(predicate), terms.toReversed(), negated);
  const head = `${negated ? '¬' : ''}${predicate}`;
  return `${predicate.startsWith('∃') ? `(${head})` : head}(${terms.join(', ')})`;
}

export function negationOf(said: Said): Said {
  const { predicate, terms, negated } = partsOf(said);
  return saidOf(predicate, terms, !negated);
}

export function saidBy(axiom: LogicalAxiom): Said {
  const { predicate, terms, negated } = partsOf(show(axiom));
  return saidOf(predicate, terms, negated);
}

export function textOf(
  { concepts, roles, attributes }: Signature,
  rules: readonly Rule[],
  assertions: readonly Said[],
): string {
  const declarations = Object.entries({ concept: concepts, role: roles, attribute: attributes })
    .filter(([, names]) => names.length > 0)
    .map(([kind, names]) => `${kind} ${names.join(', ')}`);
  return [...declarations, ...rules.map(ruleText), ...assertions].join('\n');
}

function ruleText(rule: Rule): string {
  switch (rule.kind) {
    case 'sub':
      return `${rule.left} ⊑ ${rule.right}`;
    case 'disjoint':
      return `${rule.left} ⊑ ¬${rule.right}`;
    case 'subRole':
      return `role ${rule.left} ⊑ ${rule.right}`;
    case 'disjointRoles':
      return `role ${rule.left} ⊑ ¬${rule.right}`;
    case 'qualified':
      return `${rule.left} ⊑ ∃${rule.role}.${rule.filler}`;
    case 'funct':
      return `funct ${rule.role}`;
    case 'irreflexive':
      return `owl IrreflexiveObjectProperty(:${rule.role})`;
    case 'integers':
      return `range ${rule.role} integer`;
  }
}

/** Draws small DL-Lite_A knowledge bases. */
export class Cases {
  constructor(
    private readonly random: Random,
    readonly signature: Signature = FULL,
  ) {}

  /** No functional role has a proper sub-role, but it may have an equivalent one. */
  rules(least: number, most: number): Rule[] {
    const rules = this.random.several(least, most, () => this.rule());
    const isFunctional = (role: string): boolean =>
      rules.some((rule) => rule.kind === 'funct' && rule.role[0] === role[0]);
    const allowed = rules.filter((rule) => {
      if (rule.kind === 'subRole') return !isFunctional(rule.right);
      return rule.kind !== 'qualified' || !isFunctional(rule.role);
    });
    const twin = rules.find((rule) => rule.kind === 'subRole' && !allowed.includes(rule));
    if (twin?.kind !== 'subRole') return allowed;
    const hasSubRole = allowed.some(
      (rule) =>
        (rule.kind === 'subRole' && rule.right[0] === twin.left[0]) ||
        (rule.kind === 'qualified' && rule.role[0] === twin.left[0]),
    );
    return hasSubRole
      ? allowed
      : [...allowed, twin, { ...twin, left: twin.right, right: twin.left }];
  }

  assertions(least: number, most: number, negations = 0.15): Said[] {
    return [...new Set(this.random.several(least, most, () => this.assertion(negations)))];
  }

  role(): string {
    const role = this.random.pick(this.signature.roles);
    return this.random.chance(0.35) ? inverted(role) : role;
  }

  concept(): string {
    const { random, signature } = this;
    if (signature.attributes.length > 0 && random.chance(0.07))
      return `∃${random.pick(signature.attributes)}`;
    return signature.roles.length > 0 && random.chance(0.4)
      ? `∃${this.role()}`
      : random.pick(signature.concepts);
  }

  private assertion(negations: number): Said {
    const { random, signature } = this;
    const name = (): string => random.pick(signature.names);
    const negated = random.chance(negations);
    if (signature.attributes.length > 0 && random.chance(0.12))
      return saidOf(random.pick(signature.attributes), [name(), random.pick(VALUES)], negated);
    if (signature.roles.length > 0 && random.chance(0.4))
      return saidOf(random.pick(signature.roles), [name(), name()], negated);
    return saidOf(
      random.chance(0.6) ? random.pick(signature.concepts) : this.concept(),
      [name()],
      negated,
    );
  }

  private rule(): Rule {
    const { random, signature } = this;
    if (signature.attributes.length > 0 && random.chance(0.1)) return this.attributeRule();
    if (signature.rich && random.chance(0.1)) return this.richRule();
    if (signature.roles.length > 0 && random.chance(0.3)) {
      const kind = random.pick(['subRole', 'subRole', 'disjointRoles', 'funct', 'funct'] as const);
      if (kind === 'funct') return { kind, role: this.role() };
      const left = this.role();
      const right = this.role();
      return { kind, left, right: right === left ? inverted(left) : right };
    }
    const [left, right] = [this.concept(), this.concept()];
    if (left === right) return this.rule();
    return { kind: random.chance(0.6) ? 'sub' : 'disjoint', left, right };
  }

  private attributeRule(): Rule {
    const [left, right] = this.random.shuffled(this.signature.attributes);
    const kind = this.random.pick(['subRole', 'disjointRoles', 'funct', 'integers'] as const);
    return kind === 'funct' || kind === 'integers' ? { kind, role: left } : { kind, left, right };
  }

  private richRule(): Rule {
    const { random, signature } = this;
    const filler = random.pick(signature.concepts);
    if (random.chance(0.6))
      return { kind: 'qualified', left: this.concept(), role: this.role(), filler };
    return random.chance(0.5)
      ? { kind: 'sub', left: '⊤', right: filler }
      : { kind: 'irreflexive', role: random.pick(signature.roles) };
  }
}
