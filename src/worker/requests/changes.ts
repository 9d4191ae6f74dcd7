import { causeOf } from '../../evolution/exact/update.ts';
import {
  axiomsOfSteps,
  isCertain,
  type Cases,
  type ChangeRequest,
  type Operator,
  type Proposal,
  type Step,
  type Witness,
} from '../../evolution/operator.ts';
import { axiomsOf, type Change, type ChangedAxiom, type Reason } from '../../model/change.ts';
import { InputError, type Diagnostic } from '../../model/errors.ts';
import { diffBlock, summaryOf, warningsOf } from '../../operations/changing/change-report.ts';
import { editsWithSource } from '../../operations/changing/changed.ts';
import {
  attempt,
  compareOperators,
  salvagedCount,
  type Attempt,
} from '../../operations/changing/compare.ts';
import { reasonLead } from '../../operations/changing/reasons.ts';
import { asChangeText, stepOf, stepsIn, unconditional } from '../../operations/changing/steps.ts';
import { operatorNamed, operatorsFor } from '../../operations/families.ts';
import { readAgainst } from '../../operations/open.ts';
import type { Context } from '../context.ts';
import { csvFile } from '../csv-file.ts';
import { failureOf } from '../failure.ts';
import type { Failure } from '../protocol.ts';
import type { AxiomView, Viewer } from '../views.ts';
import { requestOf, type Wish } from '../wish.ts';

export type { Wish };

const REASONS_SHOWN = 6;
/** Cleaning a million assertions may remove a hundred thousand. The page gets the rest as CSV. */
const CHANGES_SHOWN = 2000;
/** Unpacking more axioms than this from a message would hold up the page. */
const MOST_SENT_OPEN = 5000;

/** A large change crosses the page as JSON in a blob, which the page only hands on. */
export type SentChange = Change | Blob;

function sent(change: Change): SentChange {
  const isSmall = change.removed.length + change.added.length <= MOST_SENT_OPEN;
  return isSmall ? change : new Blob([JSON.stringify(change)]);
}

async function received(change: SentChange): Promise<Change> {
  return change instanceof Blob ? (JSON.parse(await change.text()) as Change) : change;
}

export interface ChangedView {
  readonly axiom: AxiomView;
  readonly kind: Reason['kind'];
  /** Words that lead into `because`, or stand alone. */
  readonly why: string;
  readonly because: readonly AxiomView[];
  /** How many more axioms the reason has. */
  readonly more: number;
}

export interface ProposalView {
  readonly change: SentChange;
  readonly summary: string;
  readonly removedCount: number;
  readonly addedCount: number;
  /** The first of those removed, as `added` holds the first of those added. */
  readonly removed: readonly ChangedView[];
  readonly added: readonly ChangedView[];
  readonly salvaged: number;
  readonly lost?: { readonly count: number; readonly axioms: readonly AxiomView[] };
  readonly witnesses: readonly Witness[];
  readonly cases: readonly Record<keyof Cases, AxiomView>[];
}

export interface OperatorView extends Pick<Operator, 'id' | 'title' | 'description' | 'paper'> {
  /** The best first. Absent if the operator was not run, or failed. */
  readonly proposals?: readonly ProposalView[];
  readonly failure?: Failure;
  readonly warnings: readonly string[];
  /** Is its goal certain to be met? */
  readonly succeeds?: boolean;
  readonly optimal?: boolean;
}

export interface ComparisonView {
  readonly by: readonly AxiomView[];
  /** Every operator of the verb: first those that were run. */
  readonly operators: readonly OperatorView[];
  readonly recommended?: string;
}

function proposalView(proposal: Proposal, view: Viewer): ProposalView {
  const { change, lost, witnesses = [], cases = [] } = proposal;
  // A reason can name thousands of axioms, and each would travel to the page and back.
  const trimmed = <Changed extends ChangedAxiom>(changed: Changed, index: number): Changed => {
    const { reason } = changed;
    const length = index < CHANGES_SHOWN ? REASONS_SHOWN : Number(reason.kind === 'salvaged');
    return { ...changed, reason: { ...reason, because: reason.because.slice(0, length) } };
  };
  const changedView = ({ axiom, reason }: ChangedAxiom): ChangedView => ({
    axiom: view(axiom),
    kind: reason.kind,
    why: reasonLead(reason),
    because: reason.because.slice(0, REASONS_SHOWN).map(view),
    more: Math.max(0, reason.because.length - REASONS_SHOWN),
  });
  return {
    change: sent({ removed: change.removed.map(trimmed), added: change.added.map(trimmed) }),
    removedCount: change.removed.length,
    addedCount: change.added.length,
    summary: summaryOf(proposal),
    removed: change.removed.slice(0, CHANGES_SHOWN).map(changedView),
    added: change.added.slice(0, CHANGES_SHOWN).map(changedView),
    salvaged: salvagedCount(proposal),
    lost: lost && { count: lost.count, axioms: lost.axioms.map(view) },
    witnesses,
    cases: cases.map(({ effect, alreadySo, changed }) => ({
      effect: view(effect),
      alreadySo: view(alreadySo),
      changed: view(changed),
    })),
  };
}

function untried({ id, title, description, paper }: Operator): OperatorView {
  return { id, title, description, paper, warnings: [] };
}

/** To revise by an axiom that is already stated keeps it, which is no addition to show. */
function withoutStated({ ontology }: Context, proposal: Proposal): Proposal {
  const added = proposal.change.added.filter(
    ({ axiom, reason }) => reason.kind !== 'requested' || ontology.idOf(axiom) === undefined,
  );
  return { ...proposal, change: { ...proposal.change, added } };
}

function operatorView(
  context: Context,
  { by, steps }: ChangeRequest,
  tried: Attempt,
): OperatorView {
  if ('error' in tried)
    return { ...untried(tried.operator), failure: failureOf(tried.error, context) };
  const { outcome } = tried;
  const view = context.viewerWith([
    ...by,
    ...axiomsOfSteps(steps),
    ...outcome.proposals.flatMap(({ change }) => axiomsOf(change.added)),
  ]);
  return {
    ...untried(tried.operator),
    proposals: outcome.proposals.map((proposal) =>
      proposalView(withoutStated(context, proposal), view),
    ),
    warnings: warningsOf(outcome),
    succeeds: isCertain(outcome),
    optimal: outcome.optimal,
  };
}

/** Every operator that fits, side by side. */
export function compare(context: Context, wish: Wish): ComparisonView {
  const request = requestOf(context, wish);
  const { attempts, recommended } = compareOperators(request, context.budget);
  const asked = (request.steps?.flat().map(causeOf) ?? request.by).slice(0, REASONS_SHOWN);
  const others = operatorsFor(wish.verb).filter((operator) =>
    attempts.every((each) => each.operator !== operator),
  );
  return {
    by: asked.map(context.viewerWith(asked)),
    operators: [
      ...attempts.map((each) => operatorView(context, request, each)),
      ...others.map(untried),
    ],
    recommended: recommended?.operator.id,
  };
}

export function run(
  context: Context,
  { wish, operator, alternatives }: { wish: Wish; operator: string; alternatives: number },
): OperatorView {
  const request = requestOf(context, wish, alternatives);
  return operatorView(
    context,
    request,
    attempt(operatorNamed(wish.verb, operator), request, context.budget),
  );
}

/** A change that the user has put together, as the preview shows it. */
export function describe({ viewerWith }: Context, { change }: { change: Change }): ProposalView {
  return proposalView({ change }, viewerWith(axiomsOf(change.added)));
}

export async function asMarkdown(
  { markdown, viewerWith }: Context,
  { title, change: given }: { title: string; change: SentChange },
): Promise<string> {
  const change = await received(given);
  const view = viewerWith(axiomsOf(change.added));
  return markdown([
    { kind: 'heading', text: `${title}: ${summaryOf({ change })}` },
    diffBlock(change, (axiom) => view(axiom).text),
  ]);
}

/** Every axiom of a change, however many. */
export async function asCsv(
  { viewerWith }: Context,
  { change: given }: { change: SentChange },
): Promise<Blob> {
  const change = await received(given);
  const view = viewerWith(axiomsOf(change.added));
  const rows = (['removed', 'added'] as const).flatMap((deed) =>
    change[deed].map(({ axiom }) => [deed, view(axiom).text]),
  );
  return csvFile([['change', 'axiom'], ...rows]);
}

export interface ReadAxioms {
  /** Each effect as it was understood. */
  readonly texts: readonly string[];
  readonly wish: Pick<Wish, 'by' | 'steps'>;
  readonly diagnostics: readonly Diagnostic[];
}

/** The axioms in a few lines of `.dl`, with the ontology's names. */
export async function read(
  { ontology, viewerWith }: Context,
  { text }: { text: string },
): Promise<ReadAxioms> {
  const document = await readAgainst(
    ontology,
    { name: '', bytes: new TextEncoder().encode(asChangeText(text)) },
    { format: 'dl' },
  );
  const steps = stepsIn(document);
  const view = viewerWith(axiomsOfSteps(steps));
  const texts = steps
    .flat()
    .map(({ condition, effect }) =>
      condition ? `if ${view(condition).text} then ${view(effect).text}` : view(effect).text,
    );
  return { texts, wish: wishOf(steps), diagnostics: document.diagnostics };
}

function wishOf(steps: readonly Step[]): Pick<Wish, 'by' | 'steps'> {
  return { by: unconditional(steps), steps };
}

/** What the workspace already holds to change by: `change` blocks and pending files. */
export function sources(
  { workspace }: Context,
  { verb }: Partial<Pick<Wish, 'verb'>>,
): { name: string; wish: Pick<Wish, 'by' | 'steps' | 'byFile'> }[] {
  return workspace.files.flatMap((file) => {
    const { script } = file.hasText ? file.live : file.document;
    const blocks = script.changes.map((block) => ({
      name: `change ${block.name}`,
      wish: wishOf([stepOf(block)]),
    }));
    if (verb === 'update' && blocks.length > 1)
      blocks.push({
        name: `${script.changes.map(({ name }) => name).join(', ')} in order`,
        wish: wishOf(script.changes.map(stepOf)),
      });
    const isPending = file.assembled.role === 'pending';
    return [
      ...(isPending ? [{ name: file.document.name, wish: { byFile: file.id } }] : []),
      ...blocks,
    ];
  });
}

interface Application {
  readonly change: SentChange;
  /** Names the undo step and the version. */
  readonly title: string;
  /** The version that the change was worked out for. */
  readonly version?: number;
  /** The file whose labels and annotations come along with its axioms. */
  readonly source?: string;
}

export async function apply(
  { workspace }: Context,
  { change, title, version, source }: Application,
): Promise<void> {
  if (version !== undefined && version !== workspace.version)
    throw new InputError({
      message: 'The ontology has changed since this preview',
      remedy: 'Look at the new preview first',
    });
  if (workspace.activeFiles.length === 0)
    throw new InputError({
      message: 'No file is part of the ontology',
      remedy: 'Make one the main file first',
    });
  const adopted = source === undefined ? [] : workspace.contentOf(source).statements;
  await workspace.secure('Edited by hand');
  const edits = editsWithSource(workspace.ontology, await received(change), adopted);
  await workspace.edit(edits, `“${title}”`);
  await workspace.addVersion(title, 'change');
}
