import { printerOf } from '../../formats/dl/printer.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { reasonerOf } from '../../reasoning/reasoner.ts';
import { counted, type Block, type ListedAxiom, type Report, type Status } from '../report.ts';
import { isEmptySide, type Diff, type Side } from './diff.ts';
import { SideWording } from './wording.ts';

export interface DiffResult {
  /** Statements that only the old version makes: axioms first, then annotations and the like. */
  readonly removed: string[];
  readonly added: string[];
  /** What follows from the old version and not from the new. */
  readonly lost: string[];
  readonly gained: string[];
  /** False if `lost` and `gained` may be wrong or cut short. `removed` and `added` are always exact. */
  readonly complete: boolean;
  readonly ignored: string[];
  /** Why it is not complete. */
  readonly reason?: string;
}

const SHOWN_BY_DEFAULT = 50;
const SECONDS_FOR_CAUSES = 2;

/** `limit` caps the consequences in the data, and every list for people. */
export function diffReport(diff: Diff, budget: Budget, limit?: number): Report<DiffResult> {
  const status = statusOf(diff);
  return {
    status,
    data: () => dataOf(diff, limit ?? Infinity),
    blocks: () =>
      blocksOf(diff, status, limit ?? SHOWN_BY_DEFAULT, budget.within(SECONDS_FOR_CAUSES)),
  };
}

function statusOf({ older, newer, limited, complete }: Diff): Status {
  if (!isEmptySide(older) || !isEmptySide(newer)) return 'bad';
  if (limited) return 'limit';
  return complete ? 'fine' : 'partial';
}

function dataOf({ older, newer, complete, ignored, reason }: Diff, limit: number): DiffResult {
  const [before, after] = [older, newer].map(
    ({ ontology, axioms, remarks, others, consequences }) => {
      const printer = printerOf(ontology);
      return {
        stated: [
          ...axioms.map(({ axiom }) => printer.axiom(axiom)),
          ...remarks.map((each) => printer.statement(each)),
          ...others,
        ],
        following: consequences.slice(0, limit).map((axiom) => printer.axiom(axiom)),
      };
    },
  );
  const isCut = Math.max(older.consequences.length, newer.consequences.length) > limit;
  const printer = printerOf(newer.ontology, { also: ignored });
  return {
    removed: before.stated,
    added: after.stated,
    lost: before.following,
    gained: after.following,
    complete: complete && !isCut,
    ignored: ignored.map((axiom) => printer.axiom(axiom)),
    reason: reason ?? (isCut ? 'there are more consequences than were asked for' : undefined),
  };
}

/** "2 axioms removed, 1 added; 5 consequences lost, none gained." */
export function verdictOf({ older, newer, complete }: Diff): string {
  if (isEmptySide(older) && isEmptySide(newer)) return 'No difference.';
  const tally = (
    noun: string,
    count: (side: Side) => number,
    [gone, come]: readonly string[],
  ): string[] => {
    const [before, after] = [count(older), count(newer)];
    if (before === 0) return after === 0 ? [] : [`${counted(after, noun)} ${come}`];
    return [
      `${counted(before, noun)} ${gone}${after === 0 ? '' : `, ${after.toLocaleString('en')} ${come}`}`,
    ];
  };
  const consequences = tally('consequence', (side) => side.consequences.length, ['lost', 'gained']);
  const parts = [
    ...tally('axiom', (side) => side.axioms.length, ['removed', 'added']),
    ...tally('other statement', (side) => side.remarks.length + side.others.length, [
      'removed',
      'added',
    ]),
    ...(consequences.length === 0 && complete ? ['the meaning is the same'] : consequences),
  ];
  return `${parts.join('; ')}.`;
}

function blocksOf(diff: Diff, status: Status, shown: number, budget: Budget): Block[] {
  const { older, newer, reason } = diff;
  const sides = [
    { side: older, other: newer, mark: 'removed', wording: new SideWording(older) },
    { side: newer, other: older, mark: 'added', wording: new SideWording(newer) },
  ] as const;
  const rest = (count: number): Block[] =>
    count > shown
      ? [
          {
            kind: 'paragraph',
            text: `… and more: --limit ${count} shows them all.`,
          },
        ]
      : [];

  const axioms = sides.flatMap(({ side, mark, wording }) => {
    const listed = side.axioms.slice(0, shown).map((statement): ListedAxiom => {
      const axiom = statement.axiom as LogicalAxiom;
      return { axiom, mark, text: wording.axiom(axiom), place: wording.place(statement) };
    });
    return section(
      mark === 'removed' ? 'Removed' : 'Added',
      listed.length,
      { kind: 'axioms', axioms: listed },
      ...rest(side.axioms.length),
    );
  });
  const items = sides.flatMap(({ side, mark, wording }) => {
    const lines = side.remarks
      .slice(0, shown)
      .map((each) => `${wording.remark(each)} (${wording.place(each)})`);
    return [...side.others, ...lines].slice(0, shown).map((line) => `${mark}: ${line}`);
  });
  const mostRemarks = Math.max(
    ...sides.map(({ side }) => side.remarks.length + side.others.length),
  );
  const consequences = sides.flatMap(({ side, other, mark, wording }) => {
    const listed = side.consequences.slice(0, shown).map((axiom): ListedAxiom => {
      const causes = causesOf(axiom, side.ontology, other.ontology, budget).map((each) =>
        wording.axiom(each),
      );
      return {
        axiom,
        text: wording.axiom(axiom),
        note: causes.length > 0 ? `through ${causes.join(' and ')}` : undefined,
      };
    });
    return section(
      mark === 'removed' ? 'No longer follows' : 'Now follows',
      listed.length,
      { kind: 'axioms', axioms: listed },
      ...rest(side.consequences.length),
    );
  });
  return [
    { kind: 'verdict', status, text: verdictOf(diff) },
    ...(reason === undefined
      ? []
      : [
          {
            kind: 'warning',
            text: `The consequences were compared only in part, because ${reason}.`,
          } as const,
        ]),
    ...axioms,
    ...section(
      'Annotations, declarations and the header',
      items.length,
      { kind: 'list', items },
      ...rest(mostRemarks),
    ),
    ...consequences,
  ];
}

function section(heading: string, size: number, ...blocks: Block[]): Block[] {
  return size === 0 ? [] : [{ kind: 'heading', text: heading }, ...blocks];
}

/** The changed axioms in one justification of a consequence. None for one that is itself stated. */
function causesOf(
  consequence: LogicalAxiom,
  ontology: Ontology,
  other: Ontology,
  budget: Budget,
): LogicalAxiom[] {
  if (ontology.idOf(consequence) !== undefined || budget.spent) return [];
  try {
    const answer = reasonerOf(ontology).entails(consequence, budget);
    const justification = answer.verdict === 'yes' ? answer.evidence.justification(budget) : [];
    return justification.filter((axiom) => other.idOf(axiom) === undefined);
  } catch (error) {
    if (error instanceof LimitReached) return [];
    throw error;
  }
}
