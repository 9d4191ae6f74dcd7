import { readdirSync } from 'node:fs';
import { corpusPath } from '../../../testing/corpus.ts';

/** An alignment of the corpus, and the two ontologies that it maps. */
export type AlignedFiles = readonly [alignment: string, first: string, second: string];

export function conferenceAlignments(): AlignedFiles[] {
  const ontologies = readdirSync(corpusPath('conference'));
  const named = (stem: string): string =>
    `conference/${ontologies.find((each) => each.toLowerCase() === `${stem}.owl`)}`;
  return readdirSync(corpusPath('conference/alignments')).map((name) => {
    const [, first, second] = name.split(/[-.]/);
    return [`conference/alignments/${name}`, named(first), named(second)];
  });
}

export function anatomyAlignments(): AlignedFiles[] {
  return readdirSync(corpusPath('anatomy/alignments')).map((name) => [
    `anatomy/alignments/${name}`,
    'anatomy/mouse.owl.gz',
    'anatomy/human.owl.gz',
  ]);
}
