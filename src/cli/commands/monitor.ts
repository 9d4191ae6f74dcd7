import { createInterface } from 'node:readline';
import type { Judgement, Verdict } from '../../dynamics/temporal/monitor.ts';
import { Budget } from '../../model/budget.ts';
import { InputError } from '../../model/errors.ts';
import { TextMonitor } from '../../operations/temporal/text-monitor.ts';
import { STANDARD_INPUT } from '../invocation.ts';
import { withKeepFlag, withReadingFlags } from '../options.ts';
import type { CliCommand } from './command.ts';

const EXIT_CODES: Record<Verdict, number> = {
  satisfied: 0,
  inconclusive: 0,
  violated: 1,
  inconsistent: 1,
  unknown: 3,
};

export const MONITOR: CliCommand = {
  name: 'monitor',
  summary: 'read one observation a line from standard input, and print a verdict after each',
  configure(command) {
    command
      .argument('<FILE...>', 'what holds at all times, and at the start')
      .requiredOption('--formula <FORMULA>', 'what to watch, as in: always not Broken(pump)')
      .option('--closed', 'read each atom as "is entailed now"');
    withReadingFlags(withKeepFlag(command));
  },
  async run(invocation, files, { formula, closed }) {
    const { host, options } = invocation;
    if (files.includes(STANDARD_INPUT)) {
      throw new InputError({
        message: 'Standard input carries the observations',
        remedy: 'Give the ontology by its name',
      });
    }
    const ontology = await invocation.open(files);
    const given = { formula: String(formula), closed: closed === true, source: '--formula' };
    // A stream may last for days, so the time limit is for each observation.
    const monitor = new TextMonitor(ontology, given, new Budget(options));
    let [line, step] = [0, 0];
    for await (const text of createInterface({ input: host.stream, crlfDelay: Infinity })) {
      line++;
      if (text.trimStart().startsWith('#')) continue;
      const earlier = monitor.judgement;
      const { verdict, reason } = atLine(line, () => monitor.push(text, new Budget(options)));
      host.out(`${options.json ? JSON.stringify({ step: step++, verdict, reason }) : verdict}\n`);
      if (reason !== undefined && !options.json && (line === 1 || reason !== earlier.reason))
        invocation.note(`It is unknown, because ${reason}.`);
    }
    invocation.exitCode = EXIT_CODES[monitor.judgement.verdict];
  },
};

function atLine(line: number, push: () => Judgement): Judgement {
  try {
    return push();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(...error.diagnostics.map((each) => ({ ...each, file: 'stdin', line })));
  }
}
