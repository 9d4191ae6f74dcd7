import { statementDifference } from '../formats/difference.ts';
import { writeContent, type Saved, type SaveOptions } from '../formats/save.ts';
import { NO_EDIT, type Content, type FormatId, type Statement } from '../model/document.ts';
import { termKey } from '../model/identity.ts';
import type { Ontology } from '../model/ontology.ts';
import { folderOf, localPath, normalised } from './files/paths.ts';
import { saveFile } from './open.ts';

export interface ConvertOptions extends Pick<SaveOptions, 'gzip' | 'budget'> {
  readonly format: FormatId;
  /** Indexes into `Ontology.files`; by default the edited ones. */
  readonly files?: readonly number[];
}

export function editedFiles({ files }: Ontology): number[] {
  return [...files.keys()].filter((file) => files[file].role === 'edited');
}

/** One file in another format, or several merged into one. A file in its own format comes back as it is. */
export function convertFiles(
  ontology: Ontology,
  { files = editedFiles(ontology), ...options }: ConvertOptions,
): Promise<Saved> {
  const isAsRead =
    files.length === 1 &&
    ontology.statementsOf(files[0]) === ontology.files[files[0]].document.statements;
  if (isAsRead) return saveFile(ontology, files[0], NO_EDIT, { gzip: false, ...options });
  return writeContent(mergedContent(ontology, files), options.format, options);
}

/** What some files say together. It has the first one's name, and imports none of the files themselves. */
export function mergedContent(ontology: Ontology, files: readonly number[]): Content {
  const documents = files.map((file) => ontology.files[file].document);
  const headers = documents.map(({ header }) => header);
  const own = new Set(
    documents.flatMap(({ name, header }) => [header.iri, header.versionIri, normalised(name)]),
  );
  const imports = documents.flatMap(({ name, header }) =>
    header.imports.filter(
      (each) => files.length === 1 || !own.has(localPath(each, folderOf(name)) ?? each),
    ),
  );
  const annotations = new Map(
    headers.flatMap((header) => header.annotations.map((each) => [termKey(each), each])),
  );
  const prefixes = new Map<string, string>();
  for (const [prefix, namespace] of headers.flatMap((header) => [...header.prefixes]))
    if (!prefixes.has(prefix)) prefixes.set(prefix, namespace);
  const statements = files
    .map((file) => ontology.statementsOf(file))
    .reduce(
      (soFar: readonly Statement[], next) =>
        soFar.length === 0 ? next : soFar.concat(statementDifference(soFar, next).added),
      [],
    );
  return {
    header: {
      ...headers[0],
      imports: [...new Set(imports)],
      annotations: [...annotations.values()],
      prefixes,
      uniqueNames: ontology.uniqueNames,
    },
    statements,
    unmapped: documents.flatMap(({ unmapped }) => unmapped),
    axiomNames: documents.flatMap(({ axiomNames = [] }) => axiomNames),
    script: {
      changes: documents.flatMap(({ script }) => script.changes),
      definitions: documents.flatMap(({ script }) => script.definitions),
      questions: documents.flatMap(({ script }) => script.questions),
    },
  };
}
