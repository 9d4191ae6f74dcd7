import { nameOfTerm } from '../../evolution/abox/names.ts';
import { axiomsAt, scopeOf, type Scope } from '../../evolution/abox/scope.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { Budget } from '../../model/budget.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { explainConflict } from '../../reasoning/dl-lite/abox/explanation.ts';
import {
  minimalConflicts,
  sampleOf,
  type ConflictGroup,
} from '../../reasoning/dl-lite/abox/groups.ts';
import { appendTo } from '../../reasoning/dl-lite/digraph.ts';
import type { Answerers, CommonOptions, Operation } from '../operation.ts';
import { axiomsBlock, counted, type Block, type Report, type Status } from '../report.ts';
import { gapIn } from './completeness.ts';

const DEFAULT_LIMIT = 10_000;
const SHOWN_AXIOMS = 20;
const SHOWN_GROUPS_PER_AXIOM = 3;
const SHOWN_PER_GROUP = 8;

/** Any two assertions on different sides conflict. With one side, its assertion is impossible alone. */
export interface ConflictGroupResult {
  /** The axiom that is broken, if it takes one. */
  readonly axiom: string | null;
  readonly sides: string[][];
}

export interface ConflictsResult {
  /** The minimal inconsistent sets of assertions, up to the limit. */
  readonly conflicts: string[][];
  /** Are these all, and was every axiom used? */
  readonly complete: boolean;
  /** Every conflict, whatever the limit. */
  readonly groups: ConflictGroupResult[];
  /** How many assertions are in some conflict. */
  readonly involved: number;
  readonly ignored: string[];
}

interface Listing {
  readonly conflicts: AxiomId[][];
  readonly isWhole: boolean;
}

export const CONFLICTS: Operation<object, ConflictsResult> = {
  name: 'conflicts',
  summary: 'list the minimal sets of assertions that contradict the schema',
  flags: [],
  unanswered: { conflicts: [] },
  run: conflictsReport,
};

function conflictsReport(
  ontology: Ontology,
  { limit = DEFAULT_LIMIT }: CommonOptions,
  budget: Budget,
): Report<ConflictsResult> {
  // A conflict is certain whatever was set aside, so strictness only bears on the exit code.
  const scope = scopeOf(ontology, false, budget);
  return {
    status: statusOf(scope),
    data: () => conflictsData(scope, listed(scope, limit)),
    blocks: () => [...conflictsBlocks(scope), ...(scope.conflicts.groups.length > 0 ? [NEXT] : [])],
  };
}

const NEXT: Block = {
  kind: 'next',
  purpose: 'To keep only what is beyond dispute',
  command: 'repair',
  flags: '--operator icar',
};

export const answerConflicts: Answerers['conflicts'] = (_, { ontology, budget, options }) => {
  const scope = scopeOf(ontology, options.strict, budget);
  const listing = listed(scope, options.limit ?? DEFAULT_LIMIT);
  const { conflicts, involved, complete } = conflictsData(scope, listing);
  const evidence = { blocks: conflictsBlocks(scope), data: { conflicts, involved, complete } };
  if (!listing.isWhole) {
    const reason = `there are more than ${counted(conflicts.length, 'conflict')}`;
    return { answer: 'unknown', reason, limited: true, ...evidence };
  }
  const gap = gapIn(ontology, scope.ignored);
  const reason = gap && `there may be more, because ${gap}`;
  const isOpen = gap !== undefined && conflicts.length === 0;
  return { answer: isOpen ? 'unknown' : String(conflicts.length), reason, ...evidence };
};

function statusOf({ abox, conflicts, ignored }: Scope): Status {
  if (conflicts.groups.length > 0) return 'bad';
  return gapIn(abox.ontology, ignored) === undefined ? 'fine' : 'partial';
}

function listed({ conflicts: { groups } }: Scope, limit: number): Listing {
  const conflicts: AxiomId[][] = [];
  for (const conflict of minimalConflicts(groups)) {
    if (conflicts.length === limit) return { conflicts, isWhole: false };
    conflicts.push(conflict);
  }
  return { conflicts, isWhole: true };
}

function conflictsData({ abox, conflicts, ignored }: Scope, listing: Listing): ConflictsResult {
  const { ontology } = abox;
  const printer = printerOf(ontology);
  const print = (id: AxiomId): string => printer.axiom(ontology.axiom(id));
  return {
    conflicts: listing.conflicts.map((conflict) => conflict.map(print)),
    complete: listing.isWhole && gapIn(ontology, ignored) === undefined,
    groups: conflicts.groups.map(({ axiom, sides }) => ({
      axiom: axiom === undefined ? null : print(axiom),
      sides: sides.map((side) => side.map(print)),
    })),
    involved: conflicts.involved,
    ignored: ignored.map((axiom) => printer.axiom(axiom)),
  };
}

/** The groups under the axiom that they break, the most often broken first. */
export function byBrokenAxiom(
  groups: readonly ConflictGroup[],
): [AxiomId | undefined, ConflictGroup[]][] {
  const byAxiom = new Map<AxiomId | undefined, ConflictGroup[]>();
  for (const group of groups) appendTo(byAxiom, group.axiom, group);
  return [...byAxiom].sort(([, left], [, right]) => right.length - left.length);
}

function conflictsBlocks(scope: Scope): Block[] {
  const { abox, conflicts, ignored } = scope;
  const broken = byBrokenAxiom(conflicts.groups);
  const gap = gapIn(abox.ontology, ignored);
  const blocks: Block[] = [{ kind: 'verdict', status: statusOf(scope), text: verdictOf(scope) }];
  for (const [axiom, groups] of broken.slice(0, SHOWN_AXIOMS))
    blocks.push(...brokenAxiomBlocks(abox, axiom, groups));
  if (broken.length > SHOWN_AXIOMS) {
    const rest = counted(broken.length - SHOWN_AXIOMS, 'more axiom is', 'more axioms are');
    blocks.push({ kind: 'paragraph', text: `${rest} broken. --json lists every group.` });
  }
  if (gap !== undefined)
    blocks.push(
      { kind: 'warning', text: `Conflicts may be missing: ${gap}.` },
      axiomsBlock(ignored),
    );
  return blocks;
}

function verdictOf({ abox, conflicts: { groups, involved }, ignored }: Scope): string {
  const all = counted(abox.store.size + abox.comparisons.size, 'assertion');
  if (groups.length > 0) {
    const verb = involved === 1 ? 'is' : 'are';
    return `${involved.toLocaleString('en')} of ${all} ${verb} in conflict, in ${counted(groups.length, 'group')}.`;
  }
  return `No conflict ${gapIn(abox.ontology, ignored) === undefined ? '' : 'found '}among ${all}.`;
}

function brokenAxiomBlocks(
  abox: ABox,
  axiom: AxiomId | undefined,
  groups: readonly ConflictGroup[],
): Block[] {
  const broken = axiom === undefined ? undefined : abox.ontology.axiom(axiom);
  const times = groups.length === 1 ? 'once' : counted(groups.length, 'time');
  const heading = broken
    ? `${printerOf(abox.ontology, { labels: true }).axiom(broken)} is broken ${times}`
    : `An assertion is flatly contradicted ${times}`;
  const blocks = groups
    .slice(0, SHOWN_GROUPS_PER_AXIOM)
    .flatMap((group) => groupBlocks(abox, group));
  if (groups.length > SHOWN_GROUPS_PER_AXIOM) {
    const rest = (groups.length - SHOWN_GROUPS_PER_AXIOM).toLocaleString('en');
    blocks.push({ kind: 'paragraph', text: `… and ${rest} more. --json lists them all.` });
  }
  return [{ kind: 'heading', text: heading }, ...blocks];
}

function groupBlocks(abox: ABox, group: ConflictGroup): Block[] {
  const sample = sampleOf(group);
  const members = [...new Set([...sample, ...group.sides.flat()])];
  const shown = axiomsAt(abox.ontology, members.slice(0, SHOWN_PER_GROUP));
  const path = axiomsAt(abox.ontology, explainConflict(abox, sample));
  const extent =
    members.length > shown.length ? `, among ${counted(members.length, 'assertion')}` : '';
  return [
    { kind: 'paragraph', text: `At ${nameOfTerm(abox, group.term)}${extent}:` },
    axiomsBlock([...shown, ...path]),
  ];
}
