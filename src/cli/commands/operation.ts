import type { Document } from '../../model/document.ts';
import { axiomsIn, editsWithSource } from '../../operations/changing/changed.ts';
import { stepsIn } from '../../operations/changing/steps.ts';
import type { Operation } from '../../operations/operation.ts';
import type { Report } from '../../operations/report.ts';
import {
  optionOf,
  withKeepFlag,
  withOutputFlags,
  withReadingFlags,
  withReportingFlags,
} from '../options.ts';
import { writeEdits } from '../output.ts';
import type { CliCommand } from './command.ts';

/** The command that runs a row of the table of operations. */
export function commandOf(operation: Operation): CliCommand {
  return {
    name: operation.name,
    summary: operation.summary,
    unanswered: operation.unanswered,
    configure(command) {
      command.argument(
        '<FILE...>',
        'read as one ontology, the first as its main file; - is standard input',
      );
      for (const flag of operation.flags) command.addOption(optionOf(flag));
      if (operation.output !== undefined) withOutputFlags(command, operation.output);
      withReportingFlags(withReadingFlags(withKeepFlag(command)));
    },
    async run(invocation, files, flags) {
      const ontology = await invocation.open(files);
      const options = { ...flags };
      const sources: Document[] = [];
      for (const { name, type } of operation.flags) {
        const argument = flags[name];
        if (type !== 'axioms' || typeof argument !== 'string') continue;
        const source = await invocation.openAgainst(ontology, name, argument);
        sources.push(source);
        options[name] = axiomsIn(source);
        if (name === 'by') options.steps = stepsIn(source);
      }
      const report = operation.run(ontology, options as never, invocation.budget);
      const { output } = invocation.options;
      if (output === undefined || report.change === undefined) {
        invocation.report(report, ontology);
        if (output !== undefined) invocation.note(`Nothing was written to ${output}.`);
        return;
      }
      const adopted =
        operation.name === 'contract' ? [] : sources.flatMap(({ statements }) => statements);
      const edits = editsWithSource(ontology, report.change, adopted);
      const written = await writeEdits(invocation, ontology, edits, output);
      invocation.report(afterWriting(report, written), ontology);
    },
  };
}

function afterWriting(report: Report<unknown>, written: string): Report<unknown> {
  return {
    status: report.status,
    data() {
      const data = report.data() as Record<string, unknown>;
      const kept = Object.keys(data).filter((key) => key !== 'result');
      return Object.fromEntries(kept.map((key) => [key, data[key]]));
    },
    blocks: () => [...report.blocks(), { kind: 'paragraph', text: written }],
  };
}
