import { Option } from 'commander';
import { FORMATS, formatOf, isGzipName } from '../../formats/registry.ts';
import type { FormatId } from '../../model/document.ts';
import { convertFiles } from '../../operations/convert.ts';
import { withKeepFlag, withReadingFlags } from '../options.ts';
import { outputFormat, writeAll } from '../output.ts';
import type { CliCommand } from './command.ts';

export const CONVERT: CliCommand = {
  name: 'convert',
  summary: 'write an ontology in another format, or merge several files into one',
  configure(command) {
    const to = new Option('--to <FORMAT>', 'the format, whatever the extension of OUT says');
    command
      .argument('<FILE...>', 'merged under the name of the first; - is standard input')
      .requiredOption('-o, --output <OUT>', 'the file to write; - is standard output')
      .addOption(to.choices(FORMATS.map(({ id }) => id)))
      .option('--lossy', 'write it even if the format cannot hold everything');
    withReadingFlags(withKeepFlag(command));
  },
  async run(invocation, paths, flags) {
    const output = flags.output as string;
    const ontology = await invocation.open(paths);
    const format =
      (flags.to as FormatId | undefined) ?? outputFormat(ontology.files[0].document, output).format;
    const saved = await convertFiles(ontology, {
      format,
      gzip: isGzipName(output),
      files: [...paths.keys()],
      budget: invocation.budget,
    });
    await writeAll(invocation, [{ ...saved, path: output }]);
    const text = `Wrote ${output} as ${formatOf(format).title}.`;
    invocation.report(
      {
        status: 'fine',
        data: () => ({ format, losses: saved.losses }),
        blocks: () => (output === '-' ? [] : [{ kind: 'verdict', status: 'fine', text }]),
      },
      ontology,
    );
  },
};
