// The files that `step "v2.owl"` names. They are rival theories, so they are no part of the ontology.
import type { TraceStep } from '../../model/definitions.ts';
import type { Document } from '../../model/document.ts';
import { InputError, type Diagnostic } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { folderOf, localPath } from './paths.ts';

type FileStep = Extract<TraceStep, { file: string }>;

/** `undefined` if there is no such file. */
type Open = (
  path: string,
) => Promise<{ ontology: Ontology; diagnostics: readonly Diagnostic[] } | undefined>;

/** What could not be read is an error only for the question that needs it. */
const attached = new WeakMap<FileStep, Ontology | InputError | undefined>();

/** The ontology of a step, as it was read when its document was opened. Throws `InputError`. */
export function versionAt(step: FileStep): Ontology {
  const version = attached.get(step);
  if (version instanceof InputError) throw version;
  if (version !== undefined) return version;
  throw new InputError({
    message: `The file ${step.file} of a step was not found`,
    remedy: 'Give its path from the folder of this document',
  });
}

function fileStepsOf({ script, name }: Document): { step: FileStep; path: string }[] {
  return script.definitions
    .flatMap((definition) => (definition.kind === 'trace' ? definition.steps : []))
    .filter((step) => 'file' in step)
    .map((step) => ({ step, path: localPath(step.file, folderOf(name)) ?? step.file }));
}

export class Versions {
  private readonly byPath = new Map<string, Ontology | InputError | undefined>();

  async read(documents: readonly Document[], open: Open): Promise<void> {
    for (const { path } of documents.flatMap(fileStepsOf)) {
      if (this.byPath.has(path)) continue;
      try {
        const opened = await open(path);
        const errors = opened?.diagnostics.filter(({ severity }) => severity === 'error') ?? [];
        this.byPath.set(
          path,
          errors.length > 0 ? new InputError(...errors.slice(0, 100)) : opened?.ontology,
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        this.byPath.set(path, error);
      }
    }
  }

  /** A rule names the classes of its versions as it would those of an import. */
  lendingNamesTo(document: Document): Document[] {
    const versions = new Set(fileStepsOf(document).map(({ path }) => this.byPath.get(path)));
    return [...versions].flatMap((version) =>
      version === undefined || version instanceof InputError
        ? []
        : version.files.map((file) => file.document),
    );
  }

  attachTo(document: Document): void {
    for (const { step, path } of fileStepsOf(document)) attached.set(step, this.byPath.get(path));
  }
}
