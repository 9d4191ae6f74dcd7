import { diffOf } from '../../operations/diff/diff.ts';
import { diffReport } from '../../operations/diff/report.ts';
import { withKeepFlag, withReadingFlags, withReportingFlags } from '../options.ts';
import type { CliCommand } from './command.ts';

export const DIFF: CliCommand = {
  name: 'diff',
  summary: 'show what changed between two versions, in the text and in the consequences',
  configure(command) {
    command
      .argument('<OLD>', 'the earlier version')
      .argument('<NEW>', 'the later one, in any format');
    withReportingFlags(withReadingFlags(withKeepFlag(command)));
  },
  async run(invocation, [oldPath, newPath]) {
    const { budget, options } = invocation;
    const older = await invocation.open([oldPath]);
    const newer = await invocation.open([newPath]);
    const diff = diffOf(older, newer, budget);
    invocation.report(diffReport(diff, budget, options.limit), newer);
    const hasConsequences = diff.older.consequences.length + diff.newer.consequences.length > 0;
    if (!hasConsequences || options.json || options.format === 'markdown') return;
    const path = diff.newer.consequences.length > 0 ? newPath : oldPath;
    invocation.note(`To see why one follows: espalier explain ${path} --axiom AXIOM`);
  },
};
