import { fullCheckOf } from '../../evolution/debugging/situation.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { tell } from '../../operations/debugging/telling.ts';
import {
  isEmptySide,
  textDiffOf,
  withConsequences,
  type Diff,
  type Side,
} from '../../operations/diff/diff.ts';
import { diffReport, verdictOf } from '../../operations/diff/report.ts';
import { SideWording } from '../../operations/diff/wording.ts';
import { reasonerOf } from '../../reasoning/reasoner.ts';
import type { Context } from '../context.ts';
import { viewerOf, type AxiomView } from '../views.ts';

/** The workspace as it is, a version of its history, or one of its files. */
export type Comparand = 'now' | `version ${string}` | `file ${string}`;

export interface Compared {
  readonly older: Comparand;
  readonly newer: Comparand;
}

export type SideName = keyof Compared;

/** The start of a list. */
export interface Page<Item> {
  readonly items: readonly Item[];
  readonly total: number;
}

export interface SideView {
  readonly axioms: Page<AxiomView>;
  readonly remarks: Page<string>;
  readonly consequences: Page<AxiomView>;
}

export interface DiffView extends Readonly<Record<SideName, SideView>> {
  readonly summary: string;
  readonly isEmpty: boolean;
  /** Why the consequences were compared only in part. */
  readonly reason?: string;
}

export interface Cause {
  readonly sentence?: string;
  /** A justification. `changed` marks the axioms that the other side lacks. */
  readonly axioms: readonly (AxiomView & { readonly changed: boolean })[];
}

const LONGEST_MARKDOWN_LIST = 100;

/** The last comparison, which "Why?" and "Show more" come back to. */
let ontologies = new Map<string, Ontology>();
let latest: Diff | undefined;

async function ontologiesOf(
  { reading, budget }: Context,
  compared: Compared,
): Promise<Record<SideName, Ontology>> {
  const kept = new Map<string, Ontology>();
  const ontologyOf = async (comparand: Comparand): Promise<Ontology> => {
    if (comparand === 'now') return reading.ontology;
    const id = comparand.slice(comparand.indexOf(' ') + 1);
    const isVersion = comparand.startsWith('version');
    const key = isVersion ? comparand : `${comparand} ${reading.version}`;
    const ontology =
      ontologies.get(key) ??
      (await reading.ontologyOf(isVersion ? { version: id } : { file: id }, budget));
    kept.set(key, ontology);
    return ontology;
  };
  const both = { older: await ontologyOf(compared.older), newer: await ontologyOf(compared.newer) };
  ontologies = kept;
  return both;
}

async function diffFor(
  context: Context,
  compared: Compared,
  onText?: (diff: Diff) => void,
): Promise<Diff> {
  const { older, newer } = await ontologiesOf(context, compared);
  if (latest?.older.ontology === older && latest.newer.ontology === newer && !latest.limited)
    return latest;
  const text = textDiffOf(older, newer);
  onText?.(text);
  return (latest = withConsequences(text, context.budget));
}

/** Sends the difference in the text first, since the consequences may take long. */
export async function compare(
  context: Context,
  { shown, ...compared }: Compared & { shown: number },
): Promise<DiffView> {
  const sideView = (side: Side): SideView => {
    const view = viewerOf(side.ontology, context.spelling);
    const wording = new SideWording(side);
    const page = <Item, Shown>(
      items: readonly Item[],
      show: (item: Item) => Shown,
    ): Page<Shown> => ({
      items: items.slice(0, shown).map(show),
      total: items.length,
    });
    const bare = (axiom: LogicalAxiom): AxiomView => ({ ...view(axiom), file: undefined });
    return {
      axioms: page(side.axioms, ({ axiom }) => bare(axiom as LogicalAxiom)),
      remarks: page([...side.others, ...side.remarks], (each) =>
        typeof each === 'string' ? each : wording.remark(each),
      ),
      consequences: page(side.consequences, bare),
    };
  };
  const viewOf = (diff: Diff): DiffView => ({
    summary: verdictOf(diff),
    isEmpty: isEmptySide(diff.older) && isEmptySide(diff.newer),
    reason: diff.reason,
    older: sideView(diff.older),
    newer: sideView(diff.newer),
  });
  return viewOf(await diffFor(context, compared, (text) => context.emit(viewOf(text))));
}

/** Why a consequence follows on its own side. */
export async function why(
  context: Context,
  { side, axiom, ...compared }: Compared & { side: SideName; axiom: LogicalAxiom },
): Promise<Cause> {
  const { budget, spelling } = context;
  const both = await ontologiesOf(context, compared);
  const [ontology, other] = side === 'older' ? [both.older, both.newer] : [both.newer, both.older];
  const answer = reasonerOf(ontology).entails(axiom, budget);
  if (answer.verdict !== 'yes')
    throw new LimitReached(
      answer.verdict === 'unknown' ? answer.reason : 'the ontology has changed',
    );
  const { steps, sentence } = tell(
    ontology,
    fullCheckOf(ontology, budget),
    answer.evidence.justification(budget),
    axiom,
  );
  const view = viewerOf(ontology, spelling);
  return {
    sentence,
    axioms: steps.map((step) => ({
      ...view(step.axiom),
      file: undefined,
      changed: other.idOf(step.axiom) === undefined,
    })),
  };
}

export async function asMarkdown(context: Context, compared: Compared): Promise<string> {
  const diff = await diffFor(context, compared);
  return context.markdown(diffReport(diff, context.budget, LONGEST_MARKDOWN_LIST).blocks());
}
