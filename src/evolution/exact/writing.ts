// From the statements of a result to axioms.
import { LIMITS } from '../../formats/limits.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Individual } from '../../model/entities.ts';
import { isBoolean, keyOf, type Shared } from '../../model/pin/algebra.ts';
import { conceptOf, formulaOf } from '../../model/pin/unsharing.ts';
import { abbreviated, type Abbreviated } from './abbreviation.ts';
import { nodesOf, rebuilt, unsigned, writtenDepth, writtenSize } from './graphs.ts';
import type { Workshop } from './workshop.ts';

/** The longest repeated part that a variant leaves without a name. */
const LONGEST_UNNAMED = { 'exact-abbrev': 1, 'exact-ghost': 24 } as const;
/** A patched role is short in print, but what it means is held in full. This much more is allowed. */
const MEANING_PER_SYMBOL = 10;
/** A level of a concept can take this many levels of brackets and signs in print. */
const NESTING_PER_LEVEL = 2;

export interface Writing {
  /** One for each formula. */
  readonly axioms: readonly LogicalAxiom[];
  readonly definitions: readonly LogicalAxiom[];
}

/** Throws `LimitReached` rather than write more than the limit. */
export function written(workshop: Workshop, formulas: readonly Shared[]): Writing {
  const { roots, definitions } = withNames(workshop, formulas);
  requireWritable(workshop, [...roots, ...definitions.map(({ body }) => body)]);
  return {
    axioms: roots.map((root) => axiomOf(workshop, root)),
    definitions: definitions.map(({ name, body }) => ({
      kind: 'EquivalentClasses',
      operands: [name, conceptOf(body)],
    })),
  };
}

function withNames(workshop: Workshop, roots: readonly Shared[]): Abbreviated {
  const { variant } = workshop.settings;
  const anchor = anchorOf(workshop);
  if (variant === 'exact' || variant === 'exact-roles' || anchor === undefined)
    return { roots, definitions: [] };
  return abbreviated(workshop, roots, anchor, LONGEST_UNNAMED[variant]);
}

function anchorOf({ update }: Workshop): Individual | undefined {
  return update.steps.find(({ length }) => length > 0)?.[0].fact.subject;
}

function requireWritable(workshop: Workshop, roots: readonly Shared[]): void {
  const { limit, roles } = workshop;
  if (writtenSize(roots) > limit)
    throw workshop.tooLarge(`has more than ${limit.toLocaleString('en')} symbols`);
  const copies = (node: Shared): number =>
    'role' in node ? 1 + 2 * roles.meaningOf(node.role).patches.length : 1;
  if (writtenSize(roots, copies) > MEANING_PER_SYMBOL * Math.max(limit, 100_000))
    throw workshop.tooLarge('would be too large to read back');
  if (NESTING_PER_LEVEL * writtenDepth(roots) > LIMITS.nesting)
    throw workshop.tooLarge('is nested too deeply to read back');
}

/** A formula about one individual becomes one assertion, and under `plain` any other does too. */
export function axiomOf(workshop: Workshop, formula: Shared): LogicalAxiom {
  const { algebra, roles, settings } = workshop;
  if (unsigned(formula).kind === 'at') return roles.written(formulaOf(formula));
  const nodes = nodesOf([formula], isBoolean);
  const atoms = nodes.filter((node) => !isBoolean(node));
  const individual = atoms.find((atom) => atom.kind === 'at')?.individual ?? anchorOf(workshop);
  const isHere = (node: Shared): node is Shared & { kind: 'at' } =>
    node.kind === 'at' && individual !== undefined && keyOf(node.individual) === keyOf(individual);
  const isAboutOne = atoms.every((atom) => isHere(atom) && !isAboutTwo(atom.operand));
  if (individual === undefined || !(isAboutOne || settings.plain))
    return roles.written(formulaOf(formula));
  const local = new Map<Shared, Shared>();
  const localised = (node: Shared): Shared => local.get(node) ?? node;
  for (const node of nodes) {
    if (isHere(node)) local.set(node, node.operand);
    else if (isBoolean(node)) local.set(node, rebuilt(algebra, node, localised));
  }
  const concept = conceptOf(localised(formula));
  return roles.written({ kind: 'ClassAssertion', individual, concept });
}

/** Asserted, it reads better as `r(a, b)` or `a = b`. */
function isAboutTwo(concept: Shared): boolean {
  return (concept.kind === 'atLeast' ? concept.filler : concept).kind === 'nominal';
}
