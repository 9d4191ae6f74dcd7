import { readFile } from 'node:fs/promises';
import { readDocument } from '../formats/load.ts';
import type { Document } from '../model/document.ts';
import type { Ontology } from '../model/ontology.ts';
import { openFiles } from '../operations/open.ts';
import { corpusBytes, corpusPath } from './corpus.ts';

/** Files as one ontology, with no import followed. */
export async function openPaths(...paths: string[]): Promise<Ontology> {
  const sources = await Promise.all(
    paths.map(async (name) => ({ name, bytes: await readFile(name) })),
  );
  return (await openFiles(sources)).ontology;
}

export function openCorpus(...paths: string[]): Promise<Ontology> {
  return openPaths(...paths.map(corpusPath));
}

export function corpusDocument(path: string): Promise<Document> {
  return readDocument({ name: path, bytes: corpusBytes(path) });
}
