import { Budget } from '../../model/budget.ts';
import { LimitReached } from '../../model/errors.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import { CONFLICTS, type ConflictsResult } from '../abox/conflicts.ts';
import type { ChangeResult } from '../changing/change-report.ts';
import { CHANGE_OPERATIONS } from '../changing/operations.ts';
import type { CommonOptions } from '../operation.ts';
import { counted, type Block, type Report, type Status } from '../report.ts';
import type { Suspects } from './suspects.ts';

/** As `repair` gives it, but for `result`: the data that stays is never fetched. */
export type StoreRepairResult = Omit<ChangeResult, 'result'>;

function warningsOf({ gaps, cutShort }: Suspects): string[] {
  return [...(cutShort === undefined ? [] : [cutShort]), ...gaps].map(
    (why) => `Conflicts may be missing: ${why}.`,
  );
}

function statusOf({ gaps, cutShort }: Suspects, found: Status): Status {
  if (found === 'bad') return found;
  if (cutShort !== undefined) return 'limit';
  return gaps.length > 0 ? 'partial' : found;
}

const asWarning = (text: string): Block => ({ kind: 'warning', text });

/** What was fetched before a limit is still judged, so this takes no budget. */
export function conflictsInStore(
  suspects: Suspects,
  options: CommonOptions,
): Report<ConflictsResult & { warnings: string[] }> {
  const { ontology, size } = suspects;
  const report = CONFLICTS.run(ontology, options, new Budget());
  const { groups, involved } = conflictsOf(ontology, new Budget());
  const status = statusOf(suspects, report.status);
  const warnings = warningsOf(suspects);
  const among = `among the store’s ${counted(size, 'triple')}`;
  const text =
    groups.length > 0
      ? `${counted(involved, 'assertion is', 'assertions are')} in conflict ${among}, in ${counted(groups.length, 'group')}.`
      : `No conflict ${status === 'fine' ? '' : 'found '}${among}.`;
  return {
    status,
    data() {
      const data = report.data();
      return { ...data, complete: data.complete && warnings.length === 0, warnings };
    },
    blocks: () => [
      { kind: 'verdict', status, text },
      ...report.blocks().filter(({ kind }) => kind !== 'verdict' && kind !== 'next'),
      ...warnings.map(asWarning),
    ],
  };
}

export function repairOfStore(
  suspects: Suspects,
  { strict }: CommonOptions,
): Report<StoreRepairResult> {
  if (suspects.cutShort !== undefined) throw new LimitReached(suspects.cutShort);
  const report = CHANGE_OPERATIONS.repair.run(
    suspects.ontology,
    { operator: 'iar', strict },
    new Budget(),
  );
  const warnings = warningsOf(suspects);
  return {
    status: statusOf(suspects, report.status),
    change: report.change,
    data() {
      const { result, ...data } = report.data();
      return {
        ...data,
        complete: data.complete && warnings.length === 0,
        warnings: [...data.warnings, ...warnings],
      };
    },
    blocks: () => [
      ...report.blocks().filter(({ kind }) => kind !== 'next'),
      ...warnings.map(asWarning),
    ],
  };
}
