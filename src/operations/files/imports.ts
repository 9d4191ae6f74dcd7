import { decodeFile, type SourceFile, type TextFile } from '../../formats/load.ts';
import { resolveIri } from '../../formats/rdf/iri.ts';
import { extensionOf, FORMATS } from '../../formats/registry.ts';
import type { Document } from '../../model/document.ts';
import { InputError, type Diagnostic } from '../../model/errors.ts';
import { STANDARD_PREFIXES } from '../../model/vocabulary.ts';
import { Catalog, CATALOG_NAME } from './catalog.ts';
import { baseName, folderOf, isUrl, localPath, normalised, unescaped } from './paths.ts';

/** How the engine reaches files beyond those that it was given. Each part is optional. */
export interface FileAccess {
  /** The bytes at a path made from an importing file's name, or `undefined` if there is no such file. */
  readonly readFile?: (path: string) => Promise<Uint8Array | undefined>;
  /** The names of the files in a folder, which is empty or ends in a slash. */
  readonly listFolder?: (folder: string) => Promise<readonly string[]>;
  /** Downloads an import or a JSON-LD context. Pass it only if the user has asked for that. */
  readonly fetchImport?: (url: string) => Promise<Uint8Array | undefined>;
}

/** How much of a file is searched for an ontology's IRI before it is worth parsing. */
const HEAD_SIZE = 32 * 1024;

/** Equal for the spellings by which people refer to one ontology. */
function looseForm(iri: string): string {
  const bare = iri.replace(/^https?:\/\//, '').replace(/[#/]$/, '');
  return bare.slice(0, bare.length - (extensionOf(bare)?.length ?? 0));
}

function isCalled({ header }: Document, reference: string): boolean {
  return [header.iri, header.versionIri].some(
    (iri) => iri !== undefined && looseForm(iri) === looseForm(reference),
  );
}

/** OWL's own vocabularies say nothing that a reasoner does not know. */
export function isBuiltInImport(reference: string): boolean {
  return [...STANDARD_PREFIXES.values()].some((each) => looseForm(each) === looseForm(reference));
}

function fileNameIn(reference: string): string {
  return unescaped(baseName(reference.replace(/[#/]$/, '')));
}

/** Finds the document that an import stands for. */
export class ImportFinder {
  readonly warnings: Diagnostic[] = [];
  private readonly catalogs = new Map<string, Catalog | undefined>();
  private readonly heads = new Map<string, string>();

  constructor(
    private readonly access: FileAccess,
    private readonly parse: (file: TextFile) => Promise<Document>,
  ) {}

  /**
   * Looks among the open documents, in the catalogs, in the importer's folder, and last on the web.
   * The result is one of `open`, or a new document. Throws `InputError` if the file is unreadable.
   */
  async find(
    reference: string,
    importer: Document,
    open: readonly Document[],
  ): Promise<Document | undefined> {
    const folder = folderOf(importer.name);
    const named =
      open.find(({ header }) => header.versionIri === reference) ??
      open.find(({ header }) => header.iri === reference) ??
      open.find(({ name }) => isUrl(name) && name === reference);
    if (named !== undefined) return named;

    const others = open.filter((each) => each !== importer);
    const mapped = await this.mapped(reference, [folder, folderOf(open[0].name)]);
    // A downloaded file may point further into the web, but not at the disk.
    const beside = isUrl(folder)
      ? resolveIri(reference, importer.name)
      : localPath(reference, folder);
    const places = [mapped, beside].filter((place) => place !== undefined);
    for (const place of places) {
      const found = open.find(({ name }) => normalised(name) === place) ?? (await this.read(place));
      if (found !== undefined) return found;
    }
    const fileNames = [reference, ...places].map(fileNameIn);
    return (
      others.find((each) => isCalled(each, reference)) ??
      (await this.searchFolder(reference, folder, open)) ??
      others.find(
        ({ name }) => !isUrl(name) && fileNames.includes(baseName(name).replace(/\.gz$/, '')),
      ) ??
      (await this.download(places.find(isUrl) ?? reference))
    );
  }

  private async mapped(reference: string, folders: readonly string[]): Promise<string | undefined> {
    const paths = new Set(folders.map((folder) => normalised(folder + CATALOG_NAME)));
    for (const path of paths) {
      if (!this.catalogs.has(path)) this.catalogs.set(path, await this.readCatalog(path));
      const place = this.catalogs.get(path)?.placeOf(reference);
      if (place !== undefined) return isUrl(place) ? place : normalised(place);
      for (const next of this.catalogs.get(path)?.next ?? []) paths.add(next);
    }
    return undefined;
  }

  private async readCatalog(path: string): Promise<Catalog | undefined> {
    const file = await this.local(path);
    try {
      return file && new Catalog(file);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error.diagnostics)
        this.warnings.push({
          ...fault,
          severity: 'warning',
          message: `The catalog was ignored. ${fault.message}`,
        });
      return undefined;
    }
  }

  /** A file counts if it is the ontology of that IRI, or has no IRI and the right file name. */
  private async searchFolder(
    reference: string,
    folder: string,
    open: readonly Document[],
  ): Promise<Document | undefined> {
    if (isUrl(folder)) return undefined;
    const fileName = fileNameIn(reference);
    const stem = looseForm(fileName);
    const guesses = [
      fileName,
      `${fileName}.gz`,
      ...FORMATS.map(({ extensions }) => stem + extensions[0]),
    ];
    const listed = await this.access.listFolder?.(folder);
    const candidates = new Set([
      ...guesses.filter((name) => listed?.includes(name) ?? true),
      ...(listed ?? []).filter((name) => extensionOf(name) !== undefined),
    ]);
    const unreadable: InputError[] = [];
    for (const name of candidates) {
      const path = normalised(folder + name);
      if (open.some((each) => normalised(each.name) === path)) continue;
      const isGuess = guesses.includes(name);
      try {
        const found =
          isGuess || (await this.headOf(path)).includes(stem) ? await this.read(path) : undefined;
        if (found && (isCalled(found, reference) || (isGuess && found.header.iri === undefined)))
          return found;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (isGuess) unreadable.push(error);
      }
    }
    if (unreadable.length > 0) throw unreadable[0];
    return undefined;
  }

  private async headOf(path: string): Promise<string> {
    if (!this.heads.has(path)) {
      this.heads.set(path, '');
      const file = await this.local(path);
      // Joined afresh, since a slice would keep the whole text alive.
      if (file) this.heads.set(path, [...decodeFile(file).text.slice(0, HEAD_SIZE)].join(''));
    }
    return this.heads.get(path) ?? '';
  }

  private async local(path: string): Promise<SourceFile | undefined> {
    const bytes = isUrl(path) ? undefined : await this.access.readFile?.(path);
    return bytes && { name: path, bytes };
  }

  private async read(path: string): Promise<Document | undefined> {
    const file = await this.local(path);
    return file && this.parse(decodeFile(file));
  }

  private async download(url: string): Promise<Document | undefined> {
    const bytes = /^https?:/i.test(url) ? await this.access.fetchImport?.(url) : undefined;
    return bytes && this.parse(decodeFile({ name: url, bytes }));
  }
}
