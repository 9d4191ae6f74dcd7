import { surroundingsOf } from '../../formats/surroundings.ts';
import type { Budget } from '../../model/budget.ts';
import { entity, type Class } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { Algebra, childrenOf, type Shared } from '../../model/pin/algebra.ts';
import type { Fact } from '../../model/pin/facts.ts';
import { Pin } from '../../model/pin/pin.ts';
import { share } from '../../model/pin/sharing.ts';
import type { Terminology } from '../../model/pin/terminology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { localName, type Iri } from '../../model/vocabulary.ts';
import type { Prover } from '../../reasoning/prover.ts';
import { PatchedRoles, PatchingPin } from './patching.ts';
import { proverFor } from './projection.ts';
import { Simplifier } from './simplifier.ts';
import type { Update } from './update.ts';

export type Variant = 'exact' | 'exact-abbrev' | 'exact-roles' | 'exact-ghost';

/** What keeps a result small. The result means the same with any of them off. */
export const SHORTCUTS = [
  'evaluation',
  'independence',
  'polarity',
  'determinacy',
  'simplification',
  'merging',
] as const;

export type Shortcut = (typeof SHORTCUTS)[number];

export interface Settings {
  readonly variant: Variant;
  readonly plain?: boolean;
  /** The most symbols to write. */
  readonly limit?: number;
  readonly without?: readonly Shortcut[];
}

const DEFAULT_LIMIT = 1_000_000;
/** Building stops at this many nodes, unless the limit is higher still. */
const MOST_NODES = 400_000;
/** For the reasoning that only makes a result shorter. */
const SECONDS_FOR_SHORTCUTS = 3;

/** What the stages of building one result share. */
export class Workshop {
  readonly algebra: Algebra;
  /** It knows the ontology as it is before the update. */
  readonly prover: Prover;
  readonly definitions: Terminology['definitions'];
  readonly simplifier: Simplifier;
  readonly roles = new PatchedRoles();
  readonly fresh: Class[] = [];
  readonly limit: number;

  private readonly counters = new Map<string, number>();
  private readonly namesInUpdate: ReadonlySet<string>;
  private allowance: Budget | undefined;

  constructor(
    readonly update: Update,
    readonly settings: Settings,
    readonly budget: Budget,
  ) {
    const { axioms, uniqueNames } = update.ontology;
    this.algebra = new Algebra(uniqueNames && this.uses('evaluation'));
    this.prover = proverFor(axioms, uniqueNames, this.algebra);
    this.definitions = update.terminology.definitions;
    this.simplifier = new Simplifier(this.algebra);
    this.limit = settings.limit ?? DEFAULT_LIMIT;
    this.namesInUpdate = new Set(signatureOf(update.axioms).map(({ iri }) => localName(iri)));
  }

  uses(shortcut: Shortcut): boolean {
    return this.settings.without?.includes(shortcut) !== true;
  }

  get shortcutBudget(): Budget {
    return (this.allowance ??= this.budget.within(SECONDS_FOR_SHORTCUTS));
  }

  pin(fact: Fact, holds: boolean): Pin {
    const { algebra, definitions } = this;
    return fact.kind === 'edge' && this.settings.variant === 'exact-roles'
      ? new PatchingPin(algebra, { ...fact, holds }, definitions, this.roles)
      : new Pin(algebra, [{ fact, value: algebra.constant(holds) }], definitions);
  }

  tidy(formula: Shared): Shared {
    return this.uses('simplification') ? this.simplifier.tidy(formula) : formula;
  }

  /** A node's children, or the body of a defined name. */
  partsOf(node: Shared): readonly Shared[] {
    const definition = node.kind === 'name' ? this.definitions.get(node.name.iri) : undefined;
    return definition ? [share(this.algebra, definition.body)] : childrenOf(node);
  }

  /** The class or role that the node itself looks at. */
  predicateOf(node: Shared): Iri | undefined {
    if (node.kind === 'name') return node.name.iri;
    return 'role' in node ? this.roles.meaningOf(node.role).base.iri : undefined;
  }

  /** Those of all that the formulas are made of, through definitions. */
  predicatesIn(formulas: Iterable<Shared>): Set<Iri> {
    const reached = new Set(formulas);
    for (const node of reached) for (const part of this.partsOf(node)) reached.add(part);
    return new Set([...reached].flatMap((node) => this.predicateOf(node) ?? []));
  }

  /** `Old1`, `Old2` and so on, passing over the names in use. */
  freshName(stem: string): Class {
    const surroundings = surroundingsOf(this.update.ontology);
    const isTaken = (name: string): boolean =>
      this.namesInUpdate.has(name) || surroundings.withLocalName(name).length > 0;
    let number = (this.counters.get(stem) ?? 0) + 1;
    while (isTaken(stem + number)) number++;
    this.counters.set(stem, number);
    const name = entity('Class', surroundings.namespace + stem + number);
    this.fresh.push(name);
    return name;
  }

  /** Throws `LimitReached` once the time is up, or more has been built since `start` than memory allows. */
  check(start: number): void {
    this.budget.check();
    if (this.algebra.size - start > MOST_NODES * Math.max(1, this.limit / DEFAULT_LIMIT))
      throw this.tooLarge('takes too much memory to build');
  }

  tooLarge(how: string): LimitReached {
    const { variant } = this.settings;
    const hint = variant === 'exact-ghost' ? '' : ' (exact-ghost keeps it small)';
    return new LimitReached(`the result of ${variant} ${how}${hint}`);
  }
}
