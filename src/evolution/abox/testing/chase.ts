import { inverted, isValue, negationOf, partsOf, saidOf, type Rule, type Said } from './cases.ts';

export interface Element {
  /** Absent for an invented element. */
  readonly name?: string;
  readonly isValue: boolean;
  readonly concepts: Set<string>;
  /** The roles that lead to each neighbour, inverses included. */
  readonly links: Map<Element, Set<string>>;
}

const isAttribute = (role: string): boolean => role === 'u' || role === 'v';

/**
 * The textbook chase. Each reason for inventing an element is followed once, and then to `depth`
 * more levels, which is enough for queries with so many role atoms.
 */
export class Chase {
  readonly elements: Element[] = [];
  private readonly followed = new Set<string>();

  constructor(
    private readonly rules: readonly Rule[],
    private readonly assertions: readonly Said[],
    private readonly depth = 0,
  ) {
    this.element(false);
    for (const { negated, predicate, terms } of assertions.map(partsOf)) {
      const [subject, object] = terms.map((term) => this.named(term));
      if (negated) continue;
      if (object === undefined) subject.concepts.add(predicate);
      else this.link(subject, predicate, object);
    }
    const roots = [...this.elements];
    for (const root of roots) this.saturate(root);
    for (const root of roots) this.invent(root, depth);
  }

  get isConsistent(): boolean {
    const denied = this.assertions.filter((said) => partsOf(said).negated);
    return (
      !denied.some((said) => this.holds(negationOf(said))) &&
      this.rules.every((rule) => this.elements.every((element) => !violates(element, rule)))
    );
  }

  /** The positive assertions about names that hold. */
  closure(): Said[] {
    return this.elements.flatMap(({ name, isValue, concepts, links }) => {
      if (name === undefined || isValue) return [];
      const types = [...concepts].filter((concept) => concept !== '⊤');
      const edges = [...links].flatMap(([other, roles]) =>
        [...roles]
          .filter((role) => other.name !== undefined && !role.endsWith('⁻'))
          .map((role) => saidOf(role, [name, other.name!])),
      );
      return [...types.map((concept) => saidOf(concept, [name])), ...edges];
    });
  }

  private holds(said: Said): boolean {
    const { predicate, terms } = partsOf(said);
    const [subject, object] = terms.map((term) => this.named(term));
    if (object === undefined) return subject.concepts.has(predicate);
    return subject.links.get(object)?.has(predicate) ?? false;
  }

  private named(name: string): Element {
    return this.elements.find((each) => each.name === name) ?? this.element(isValue(name), name);
  }

  private element(isValue: boolean, name?: string): Element {
    const concepts = new Set(isValue ? [] : ['⊤']);
    const element = { name, isValue, concepts, links: new Map() };
    this.elements.push(element);
    return element;
  }

  private link(from: Element, role: string, to: Element): void {
    if (from.links.get(to)?.has(role)) return;
    from.links.set(to, (from.links.get(to) ?? new Set<string>()).add(role));
    from.concepts.add(`∃${role}`);
    this.link(to, inverted(role), from);
    for (const rule of this.rules)
      if (rule.kind === 'subRole' && rule.left === role) this.link(from, rule.right, to);
  }

  private saturate({ concepts }: Element): void {
    for (const concept of concepts) {
      for (const rule of this.rules) {
        if (rule.kind === 'sub' && rule.left === concept) concepts.add(rule.right);
        if (rule.kind === 'qualified' && rule.left === concept) concepts.add(`∃${rule.role}`);
        if (rule.kind !== 'subRole') continue;
        if (concept === `∃${rule.left}`) concepts.add(`∃${rule.right}`);
        if (concept === `∃${inverted(rule.left)}`) concepts.add(`∃${inverted(rule.right)}`);
      }
    }
  }

  private invent(parent: Element, fuel: number): void {
    if (parent.isValue) return;
    const needs: { role: string; filler?: string }[] = [
      ...[...parent.concepts]
        .filter((each) => each[0] === '∃')
        .map((each) => ({ role: each.slice(1) })),
      ...this.rules.flatMap((rule) =>
        rule.kind === 'qualified' && parent.concepts.has(rule.left) ? rule : [],
      ),
    ];
    for (const { role, filler } of needs) {
      const isMet = [...parent.links.values()].some((roles) => roles.has(role));
      const isNew = !this.followed.has(`${role} ${filler}`);
      if ((isMet && filler === undefined) || (!isNew && fuel === 0)) continue;
      this.followed.add(`${role} ${filler}`);
      const child = this.element(isAttribute(role));
      this.link(parent, role, child);
      if (filler !== undefined) child.concepts.add(filler);
      this.saturate(child);
      this.invent(child, isNew ? this.depth : fuel - 1);
    }
  }
}

function violates(element: Element, rule: Rule): boolean {
  const { concepts, links } = element;
  const fillers = (role: string): Element[] =>
    [...links].filter(([, roles]) => roles.has(role)).map(([other]) => other);
  switch (rule.kind) {
    case 'disjoint':
      return concepts.has(rule.left) && concepts.has(rule.right);
    case 'disjointRoles':
      return [...links.values()].some((roles) => roles.has(rule.left) && roles.has(rule.right));
    case 'funct':
      return fillers(rule.role).length > 1;
    case 'irreflexive':
      return fillers(rule.role).includes(element);
    case 'integers':
      return fillers(rule.role).some(({ name }) => name?.startsWith('"'));
    default:
      return false;
  }
}

/** The definitions of the operators, read off the chase. */
export class Oracle {
  private readonly verdicts = new Map<string, boolean>();

  constructor(readonly rules: readonly Rule[]) {}

  isConsistent(assertions: readonly Said[]): boolean {
    const key = assertions.join(';');
    if (!this.verdicts.has(key))
      this.verdicts.set(key, new Chase(this.rules, assertions).isConsistent);
    return this.verdicts.get(key)!;
  }

  entails(assertions: readonly Said[], said: Said): boolean {
    return assertions.includes(said) || !this.isConsistent([...assertions, negationOf(said)]);
  }

  /** What one ABox says that the other does not entail, either way round. */
  difference(left: readonly Said[], right: readonly Said[]): Said[] {
    return [
      ...left.filter((said) => !this.entails(right, said)).map((said) => `only left: ${said}`),
      ...right.filter((said) => !this.entails(left, said)).map((said) => `only right: ${said}`),
    ];
  }

  closure(assertions: readonly Said[]): Said[] {
    return [...new Set([...assertions, ...new Chase(this.rules, assertions).closure()])];
  }

  atomicClosure(assertions: readonly Said[]): Said[] {
    return this.closure(assertions).filter((said) => !/[∃¬]/.test(said));
  }

  /** The minimal inconsistent subsets, by trying every subset. */
  conflicts(assertions: readonly Said[]): Said[][] {
    const found: number[] = [];
    const subset = (mask: number): Said[] => assertions.filter((_, i) => (mask >> i) & 1);
    for (let mask = 1; mask < 1 << assertions.length; mask++) {
      if (!found.some((each) => (each & mask) === each) && !this.isConsistent(subset(mask)))
        found.push(mask);
    }
    return found.map(subset);
  }

  iar(assertions: readonly Said[]): Said[] {
    const disputed = new Set(this.conflicts(assertions).flat());
    return assertions.filter((said) => !disputed.has(said));
  }

  /** The closure is too large for every subset; that pairs are enough is tested on the assertions. */
  icar(assertions: readonly Said[]): Said[] {
    const possible = assertions.filter((said) => this.isConsistent([said]));
    const closure = [...new Set(possible.flatMap((said) => [said, ...this.atomicClosure([said])]))];
    return closure.filter((one) => closure.every((two) => this.isConsistent([one, two].sort())));
  }

  naive(old: readonly Said[], news: readonly Said[]): Said[] {
    return [...news, ...this.closure(old).filter((said) => this.isConsistent([...news, said]))];
  }

  graph(old: readonly Said[], news: readonly Said[]): Said[] {
    const isAllowed = (said: Said): boolean => this.isConsistent([...news, said]);
    const dropped = old.filter((said) => !isAllowed(said));
    return [...news, ...old.filter(isAllowed), ...this.atomicClosure(dropped).filter(isAllowed)];
  }

  /** Does the result say of a successor outside some set of names only what `old` or `news` says alone? */
  isCareful(result: readonly Said[], old: readonly Said[], news: readonly Said[]): boolean {
    const terms = [...old, ...news].flatMap((said) => partsOf(said).terms);
    const names = [...new Set(terms.filter((term) => !isValue(term)))];
    const sets = names.reduce<string[][]>(
      (all, name) => all.flatMap((set) => [set, [...set, name]]),
      [[]],
    );
    const says = (
      assertions: readonly Said[],
      role: string,
      name: string,
      set: string[],
    ): boolean => {
      const link = (filler: string): Said => saidOf(role, [name, filler]);
      return (
        names.some((filler) => !set.includes(filler) && this.entails(assertions, link(filler))) ||
        (this.entails(assertions, saidOf(`∃${role}`, [name])) &&
          set.every((filler) => !this.isConsistent([...assertions, link(filler)])))
      );
    };
    return this.closure(result)
      .map(partsOf)
      .filter(({ predicate, negated }) => !negated && /^∃[rst]/.test(predicate))
      .every(({ predicate, terms: [name] }) =>
        sets.every((set) => {
          const by = (assertions: readonly Said[]): boolean =>
            says(assertions, predicate.slice(1), name, set);
          return by(old) || by(news) || !by(result);
        }),
      );
  }
}
