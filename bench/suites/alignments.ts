import { basename } from 'node:path';
import { espalier, folderWith } from '../../src/cli/testing/espalier.ts';
import {
  anatomyAlignments,
  conferenceAlignments,
  type AlignedFiles,
} from '../../src/formats/alignment/testing/corpus.ts';
import { corpusPath, hasCorpus } from '../../src/testing/corpus.ts';
import { timed, type Row } from '../measure.ts';

/** The whole command: reading the three files, choosing the operator, repairing and saving. */
async function repairRow(files: AlignedFiles, atMost?: number): Promise<Row> {
  const words = ['repair', ...files.map(corpusPath), '-o', folderWith()('repaired.rdf'), '--json'];
  const { milliseconds, result } = await timed(() => espalier(words));
  if (result.code !== 0) throw new Error(`${files[0]} was not repaired: ${result.out}`);
  const { removed, added, optimal } = result.json as { removed: []; added: []; optimal?: boolean };
  return {
    name: `Repair ${files[0].split('/')[0]} ${basename(files[0], '.rdf')}`,
    value: milliseconds / 1000,
    unit: 's',
    atMost,
    note: `${removed.length} cut, ${added.length} of them kept in one direction${optimal ? '' : '; not proven least'}`,
  };
}

export default async function* alignments(): AsyncGenerator<Row> {
  if (!hasCorpus()) return;
  for (const files of anatomyAlignments()) yield await repairRow(files, 5);
  for (const files of conferenceAlignments()) yield await repairRow(files);
}
