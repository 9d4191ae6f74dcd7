// The files that `step "v2.owl"` names.
import type { Trace } from '../../model/definitions.ts';
import type { Document } from '../../model/document.ts';
import { InputError, type Diagnostic } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { folderOf, localPath } from './paths.ts';

type Versions = Ontology['versions'];

/** `undefined` if there is no such file. */
type Open = (
  path: string,
) => Promise<{ ontology: Ontology; diagnostics: readonly Diagnostic[] } | undefined>;

const MOST_ERRORS = 100;

function pathOf(file: string, { name }: Document): string {
  return localPath(file, folderOf(name)) ?? file;
}

function pathsIn(document: Document): string[] {
  return document.script.definitions
    .flatMap((definition) => (definition.kind === 'trace' ? definition.steps : []))
    .flatMap((step) => ('file' in step ? pathOf(step.file, document) : []));
}

/** What cannot be read is an error only for the question that needs it. */
export async function readVersions(documents: readonly Document[], open: Open): Promise<Versions> {
  const versions = new Map<string, Ontology | InputError>();
  for (const path of new Set(documents.flatMap(pathsIn))) {
    try {
      const opened = await open(path);
      if (opened === undefined) continue;
      const errors = opened.diagnostics.filter(({ severity }) => severity === 'error');
      versions.set(
        path,
        errors.length > 0 ? new InputError(...errors.slice(0, MOST_ERRORS)) : opened.ontology,
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      versions.set(path, error);
    }
  }
  return versions;
}

/** A rule names the classes of its versions as it would those of an import. */
export function lendingNamesTo(document: Document, versions: Versions): Document[] {
  return [...new Set(pathsIn(document))].flatMap((path) => {
    const version = versions.get(path);
    return version === undefined || version instanceof InputError
      ? []
      : version.files.map((file) => file.document);
  });
}

/** The ontology of a step of a trace. Throws `InputError`. */
export function versionAt(file: string, trace: Trace, { files, versions }: Ontology): Ontology {
  const { document } =
    files.find((each) => each.document.script.definitions.some((defined) => defined === trace)) ??
    files[0];
  const version = versions.get(pathOf(file, document));
  if (version instanceof InputError) throw version;
  if (version !== undefined) return version;
  throw new InputError({
    message: `The file ${file} of a step was not found`,
    remedy:
      'Give its path from the folder of this document; in the IDE, open it and make it inactive',
  });
}
