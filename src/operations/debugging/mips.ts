import { allMips, type MipsListing } from '../../evolution/debugging/all-mips.ts';
import type { AxiomSet } from '../../evolution/debugging/axiom-sets.ts';
import { Situation } from '../../evolution/debugging/situation.ts';
import type { Operation } from '../operation.ts';
import { axiomsBlock, counted, type Block } from '../report.ts';
import { DEFAULT_LIMIT, limitBlocks, listPrinter, SHOWN_BY_DEFAULT, statusOf } from './limits.ts';
import { tell, tellingBlocks } from './telling.ts';

export interface MipsResult {
  /** Shortest first. With trusted files: the minimal sets of the other axioms that are incoherent with those. */
  readonly mips: string[][];
  readonly complete: boolean;
  readonly ignored: string[];
}

export const MIPS: Operation<object, MipsResult> = {
  name: 'mips',
  summary: 'list the minimal sets of axioms that make it incoherent, shortest first',
  unanswered: { mips: [] },
  flags: [],
  run(ontology, { limit }, budget) {
    const situation = new Situation({ ontology }, budget, 'shared');
    const listing = allMips(situation, limit ?? DEFAULT_LIMIT);
    const status = statusOf(listing.sets.length > 0, listing);
    return {
      status,
      data() {
        const print = listPrinter(ontology);
        const mips = listing.sets.map((set) => print(situation.axiomsOf(set)));
        return { mips, complete: listing.complete, ignored: print(listing.ignored) };
      },
      blocks: () => [
        { kind: 'verdict', status, text: verdictOf(listing) },
        ...listingBlocks(situation, listing, limit ?? SHOWN_BY_DEFAULT),
        ...limitBlocks('There may be more', listing),
        ...nextSteps(listing, limit),
      ],
    };
  },
};

function verdictOf({ sets, complete }: MipsListing): string {
  if (sets.length === 0)
    return complete
      ? 'Coherent: there is no MIPS.'
      : 'No MIPS was found in the part that was checked.';
  const count = counted(sets.length, 'minimal set');
  return `Incoherent: ${complete ? '' : 'at least '}${count} of axioms (MIPS) to blame.`;
}

function listingBlocks(situation: Situation, { sets }: MipsListing, shown: number): Block[] {
  return sets
    .slice(0, shown)
    .flatMap((set, i): Block[] => [
      { kind: 'heading', text: `MIPS ${i + 1}: ${counted(set.length, 'axiom')}` },
      ...mipsBlocks(situation, set),
    ]);
}

/** A MIPS that is relative to trusted axioms is told with those that it needs, where the graph shows them. */
function mipsBlocks(situation: Situation, set: AxiomSet): Block[] {
  const { ontology, finder, full } = situation;
  const isRelative = ontology.files.some(({ role }) => role === 'trusted');
  const whole = isRelative ? finder.withTrusted(set) : set;
  if (whole === undefined) return [axiomsBlock(situation.axiomsOf(set))];
  return tellingBlocks(ontology, tell(ontology, full, situation.axiomsOf(whole)));
}

function nextSteps({ sets }: MipsListing, limit: number | undefined): Block[] {
  if (sets.length === 0) return [];
  const repair: Block = { kind: 'next', purpose: 'To preview a repair', command: 'repair' };
  if (limit !== undefined || sets.length <= SHOWN_BY_DEFAULT) return [repair];
  const purpose = `To see more than the first ${SHOWN_BY_DEFAULT}`;
  return [{ kind: 'next', purpose, command: 'mips', flags: `--limit ${sets.length}` }, repair];
}
