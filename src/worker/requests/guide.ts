import { allMips, type MipsListing } from '../../evolution/debugging/all-mips.ts';
import { axiomSet, type AxiomSet } from '../../evolution/debugging/axiom-sets.ts';
import { guidance, openConflicts } from '../../evolution/debugging/guide.ts';
import { weightIn } from '../../evolution/debugging/repair.ts';
import { Situation } from '../../evolution/debugging/situation.ts';
import { hittingSetTree, type TreeNode } from '../../evolution/debugging/tree.ts';
import { sentenceOf } from '../../formats/english/sentences.ts';
import { namesOf } from '../../formats/english/words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { AxiomId, Ontology } from '../../model/ontology.ts';
import type { Context } from '../context.ts';
import type { AxiomView } from '../views.ts';

const MOST_MIPS = 1000;
const SECONDS_FOR_MIPS = 8;
const SECONDS_FOR_SMALLEST_REPAIR = 30;
const REPAIRS_SHOWN = 5;
const MOST_TREE_NODES = 60;

export interface Decisions {
  readonly keep: readonly LogicalAxiom[];
  readonly cut: readonly LogicalAxiom[];
}

export interface GuideView {
  readonly conflictCount: number;
  /** Are all conflicts known? If not, the preview deals with the others. */
  readonly complete: boolean;
  /** A conflict whose axioms are all kept. Nothing else is worked out while there is one. */
  readonly deadEnd?: readonly AxiomView[];
  readonly count: number;
  readonly isExact: boolean;
  readonly repairs: readonly (readonly AxiomView[])[];
  readonly next?: { readonly axiom: AxiomView; readonly sentence: string; readonly share?: number };
  /** Its nodes name axioms by their places in `axioms`. Absent if it is too large to draw. */
  readonly tree?: { readonly nodes: readonly TreeNode[]; readonly axioms: readonly AxiomView[] };
}

/** The MIPS are listed once for each version, so that a decision takes effect at once. */
function listings(_: Ontology): { known?: MipsListing } {
  return {};
}

export function advise(context: Context, decisions: Decisions): GuideView {
  const { ontology, budget } = context;
  const situation = new Situation(
    { ontology },
    budget.within(SECONDS_FOR_SMALLEST_REPAIR),
    'shared',
  );
  const cache = ontology.derived(listings);
  const listing = cache.known ?? allMips(situation, MOST_MIPS, SECONDS_FOR_MIPS);
  budget.check();
  cache.known = listing;

  const idsOf = (axioms: readonly LogicalAxiom[]): Set<AxiomId> =>
    new Set(axioms.flatMap((axiom) => ontology.idOf(axiom) ?? []));
  const view = (id: AxiomId): AxiomView => context.view(ontology.axiom(id));
  const marks = { keep: idsOf(decisions.keep), cut: idsOf(decisions.cut) };
  const known = { conflictCount: listing.sets.length, complete: listing.complete };
  const deadEnd = listing.sets.find((mips) => mips.every((id) => marks.keep.has(id)));
  if (deadEnd)
    return { ...known, deadEnd: deadEnd.map(view), count: 0, isExact: true, repairs: [] };

  const conflicts = openConflicts(listing.sets, marks);
  const { count, isExact, lightest, next } = guidance(
    conflicts,
    weightIn(situation),
    REPAIRS_SHOWN,
    budget,
  );
  return {
    ...known,
    count,
    isExact: isExact && listing.complete,
    repairs: lightest.map((repair) => repair.map(view)),
    next: next && {
      axiom: view(next.axiom),
      sentence: sentenceOf(ontology.axiom(next.axiom), namesOf(ontology)),
      share: next.share,
    },
    tree: treeView(conflicts, view),
  };
}

function treeView(
  conflicts: readonly AxiomSet[],
  view: (id: AxiomId) => AxiomView,
): GuideView['tree'] {
  const ids = axiomSet(conflicts.flat());
  if (ids.length > MOST_TREE_NODES) return undefined;
  const byPlace = conflicts.map((conflict) => conflict.map((id) => ids.indexOf(id) as AxiomId));
  const nodes = hittingSetTree(byPlace, MOST_TREE_NODES);
  return nodes && { nodes, axioms: ids.map(view) };
}
