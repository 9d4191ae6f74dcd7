import type { Spelling } from '../../formats/dl/spelling.ts';
import type { Budget } from '../../model/budget.ts';
import type { Document } from '../../model/document.ts';
import { InputError } from '../../model/errors.ts';
import type { Ontology } from '../../model/ontology.ts';
import { assemble, type AssembledFile, type Assembly, type Originals } from './assembly.ts';
import type { Arrangement, VersionHead } from './stored.ts';

/** The workspace as both workers can read it. */
export abstract class Reading {
  abstract readonly version: number;
  abstract readonly spelling: Spelling;
  /** The history, oldest first. */
  abstract readonly versions: readonly VersionHead[];
  abstract readonly originals: Originals;
  abstract readonly assembly: Assembly;

  /** The files as they are now, or as they were in a version of the history. */
  abstract arrangement(version?: string): Promise<Arrangement>;

  get ontology(): Ontology {
    return this.assembly.ontology;
  }

  file(id: string): AssembledFile {
    const file = this.assembly.files.find(({ record }) => record.id === id);
    if (file === undefined) throw new InputError({ message: 'That file is no longer open' });
    return file;
  }

  /** What a file says now. */
  contentOf(id: string): Document {
    const { ontology, index } = this.file(id);
    return { ...ontology.files[index].document, statements: ontology.statementsOf(index) };
  }

  /** The ontology of a version of the history, or that of one file with what it imports. */
  async ontologyOf(
    source: { readonly version: string } | { readonly file: string },
    budget: Budget,
  ): Promise<Ontology> {
    if ('version' in source)
      return (await assemble(await this.arrangement(source.version), this.originals, budget))
        .ontology;
    const now = await this.arrangement();
    const isTrusted = (id: string): boolean =>
      id !== source.file && this.file(id).role === 'trusted';
    const files = [
      ...now.files
        .filter(({ id }) => id === source.file)
        .map((record) => ({ ...record, role: 'edited' as const })),
      ...now.files.filter(({ id, role }) => role === undefined && isTrusted(id)),
    ];
    return (await assemble({ ...now, files }, this.originals, budget)).ontology;
  }
}
