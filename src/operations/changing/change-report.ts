import {
  axiomsOfSteps,
  isCertain,
  type Cases,
  type ChangeRequest,
  type Outcome,
  type Proposal,
} from '../../evolution/operator.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { axiomsOf, type Change, type ChangedAxiom } from '../../model/change.ts';
import { reportedName } from '../../model/vocabulary.ts';
import {
  axiomsBlock,
  counted,
  type Block,
  type ListedAxiom,
  type Report,
  type Status,
} from '../report.ts';
import { resultOf } from './changed.ts';
import { salvagedCount, type Success } from './compare.ts';
import { reasonInWords } from './reasons.ts';

/** The consequences that a change loses: how many, and the first hundred. */
export interface Lost {
  readonly count: number;
  readonly axioms: string[];
}

export interface Alternative {
  readonly removed: string[];
  readonly added: string[];
  readonly lost?: Lost;
  readonly witness?: string;
}

export interface ChangeResult {
  readonly operator: string;
  readonly removed: string[];
  readonly added: string[];
  /** The logical axioms afterwards, without those of trusted files. */
  readonly result: string[];
  /** Is the goal certain to be met in the whole ontology? */
  readonly complete: boolean;
  /** Where axioms were set aside: has the full reasoner found the goal met all the same? */
  readonly confirmed?: boolean;
  readonly ignored: string[];
  /** Is the change proven to lose least, by the operator's own measure? */
  readonly optimal?: boolean;
  /** For model-based operators: has the result exactly the intended models? `reason` says why not. */
  readonly exact?: boolean;
  readonly reason?: string;
  /** For an exact update: the logic that the result needs, and the names that it makes up. */
  readonly logic?: string;
  readonly fresh?: string[];
  /** What is still wrong afterwards. */
  readonly unresolved?: string;
  readonly warnings: string[];
  readonly lost?: Lost;
  readonly witnesses?: string[];
  readonly alternatives?: Alternative[];
}

interface Selection {
  readonly chosen: number;
  /** How many alternatives to list. */
  readonly listed: number;
}

type Print = (axiom: LogicalAxiom) => string;

export function changeReport(
  request: ChangeRequest,
  decision: Success,
  selection: Selection,
): Report<ChangeResult> {
  const { ontology, by, steps } = request;
  const { outcome } = decision;
  const { change } = outcome.proposals[selection.chosen];
  const also = [...by, ...axiomsOfSteps(steps), ...axiomsOf(change.added)];
  const printing = (labels: boolean): Print => {
    const printer = printerOf(ontology, { also, labels });
    return (axiom) => printer.axiom(axiom);
  };
  return {
    status: statusOf(outcome),
    change,
    data: () => changeData(request, decision, selection, printing(false)),
    blocks: () => changeBlocks(request, decision, selection, printing(true)),
  };
}

function statusOf(outcome: Outcome): Status {
  if (outcome.unresolved !== undefined) return 'bad';
  return isCertain(outcome) ? 'fine' : 'partial';
}

function changeData(
  { ontology }: ChangeRequest,
  { operator, outcome }: Success,
  { chosen, listed }: Selection,
  print: Print,
): ChangeResult {
  const alternative = ({ change, lost, witnesses }: Proposal): Alternative => ({
    removed: axiomsOf(change.removed).map(print),
    added: axiomsOf(change.added).map(print),
    lost: lost && { count: lost.count, axioms: lost.axioms.map(print) },
    witness: witnesses?.at(0)?.text,
  });
  const proposal = outcome.proposals[chosen];
  const { removed, added, lost } = alternative(proposal);
  let result: string[] | undefined;
  return {
    operator: operator.id,
    removed,
    added,
    // A million axioms take a while to print, and `-o` leaves them out.
    get result() {
      return (result ??= resultOf(ontology, proposal.change).map(print));
    },
    complete: outcome.complete,
    confirmed: outcome.confirmed,
    ignored: outcome.ignored.map(print),
    optimal: chosen === 0 ? outcome.optimal : undefined,
    ...outcome.exactness,
    logic: outcome.language?.logic,
    fresh: outcome.language?.fresh.map(({ iri }) => reportedName(iri)),
    unresolved: outcome.unresolved,
    warnings: [...outcome.caveats],
    lost,
    witnesses: proposal.witnesses?.map(({ text }) => text),
    alternatives: listed > 0 ? outcome.proposals.slice(0, listed).map(alternative) : undefined,
  };
}

function changeBlocks(
  { verb }: ChangeRequest,
  { operator, outcome }: Success,
  { chosen, listed }: Selection,
  print: Print,
): Block[] {
  const proposal = outcome.proposals[chosen];
  const { change, lost, witnesses = [], cases = [] } = proposal;
  const blocks: Block[] = [
    { kind: 'verdict', status: statusOf(outcome), text: summaryOf(proposal) },
    { kind: 'paragraph', text: `Operator: ${operator.id} (${lowerFirst(operator.title)}).` },
    diffBlock(change, print),
    ...witnesses.map(({ sentence }): Block => ({ kind: 'paragraph', text: sentence })),
    ...cases.flatMap((each) => casesBlocks(each, print)),
  ];
  if (lost !== undefined && lost.count > 0) {
    const heading = `${counted(lost.count, 'consequence')} lost`;
    blocks.push({ kind: 'heading', text: heading }, axiomsBlock(lost.axioms));
  }
  outcome.proposals.slice(0, listed).forEach((each, index) => {
    const heading = `Alternative ${index + 1}: ${lowerFirst(summaryOf(each))}`;
    blocks.push({ kind: 'heading', text: heading }, diffBlock(each.change, print));
  });
  for (const text of warningsOf(outcome)) blocks.push({ kind: 'warning', text });
  if (change.removed.length + change.added.length > 0)
    blocks.push({ kind: 'next', purpose: 'To save the result', command: verb, flags: '-o OUT' });
  return blocks;
}

function casesBlocks({ effect, alreadySo, changed }: Cases, print: Print): Block[] {
  const axioms = [
    { axiom: alreadySo, note: 'it was already so' },
    { axiom: changed, note: 'it changed' },
  ];
  return [
    { kind: 'heading', text: `The two cases for ${print(effect)}` },
    { kind: 'axioms', axioms },
  ];
}

/** "Removes 2 axioms and salvages 1." */
export function summaryOf(proposal: Proposal): string {
  const { removed, added } = proposal.change;
  const salvaged = salvagedCount(proposal);
  const deeds = [
    ['removes', removed.length],
    ['salvages', salvaged],
    ['adds', added.length - salvaged],
  ] as const;
  const parts = deeds
    .filter(([, count]) => count > 0)
    .map(
      ([deed, count], i) =>
        `${deed} ${i === 0 ? counted(count, 'axiom') : count.toLocaleString('en')}`,
    );
  if (parts.length === 0) return 'Nothing needs to change.';
  const sentence = new Intl.ListFormat('en-GB').format(parts);
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

/** What a user must know before trusting the outcome, in sentences. */
export function warningsOf(outcome: Outcome): string[] {
  const { unresolved, caveats, exactness, ignored } = outcome;
  const warnings = [...(unresolved === undefined ? [] : [unresolved]), ...caveats];
  if (exactness?.exact === false) warnings.push(`The result is not exact: ${exactness.reason}.`);
  if (!isCertain(outcome) && warnings.length === 0) {
    warnings.push(
      ignored.length > 0
        ? `The operator set aside ${counted(ignored.length, 'axiom')}, so its goal is not certain to be met.`
        : 'The goal is not certain to be met in the whole ontology.',
    );
  }
  return warnings;
}

export function diffBlock({ removed, added }: Change, print: Print): Block {
  const listed = (changed: readonly ChangedAxiom[], mark: ListedAxiom['mark']): ListedAxiom[] =>
    changed.map(({ axiom, reason }) => ({ axiom, mark, note: reasonInWords(reason, print) }));
  return { kind: 'axioms', axioms: [...listed(removed, 'removed'), ...listed(added, 'added')] };
}

function lowerFirst(text: string): string {
  return text.charAt(0).toLowerCase() + text.slice(1);
}
