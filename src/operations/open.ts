import { digest } from '../formats/blank-labels.ts';
import { decode } from '../formats/encoding.ts';
import {
  decodeFile,
  hasErrors,
  parseFile,
  readDocument,
  type ReadOptions,
  type SourceFile,
  type TextFile,
} from '../formats/load.ts';
import { formatOfName } from '../formats/registry.ts';
import { saveDocument, type Saved, type SaveOptions } from '../formats/save.ts';
import { Source } from '../formats/source.ts';
import { surroundingsOf } from '../formats/surroundings.ts';
import { Budget } from '../model/budget.ts';
import {
  isMappingFormat,
  type Document,
  type DocumentEdit,
  type FormatId,
} from '../model/document.ts';
import { InputError, type Diagnostic } from '../model/errors.ts';
import { Ontology, type OntologyFile } from '../model/ontology.ts';
import { ImportFinder, isBuiltInImport, type FileAccess } from './files/imports.ts';
import { Neighbours, type Answers } from './files/neighbours.ts';
import { lendingNamesTo, readVersions } from './files/versions.ts';

/** A file, or a document from an earlier opening, which is parsed again only if it would read otherwise. */
export type OpenSource = (
  (SourceFile & Pick<ReadOptions, 'format' | 'blankPrefix'>) | { readonly document: Document }
) & {
  /** By default `trusted` if another file imports it or an edited mapping is open, else `edited`. */
  readonly role?: OntologyFile['role'];
};

export interface OpenOptions extends FileAccess {
  readonly budget?: Budget;
  readonly uniqueNames?: boolean;
  /** Finds the files that the steps of traces name. By default `readFile`. */
  readonly readVersion?: FileAccess['readFile'];
}

export interface ResolvedImport {
  /** As the importing file has it: an IRI or a path. */
  readonly reference: string;
  /** An index into `Ontology.files`, as is `file`. */
  readonly importer: number;
  /** `undefined` if the import is missing. */
  readonly file: number | undefined;
}

export interface Opened {
  /** Its files are the sources in their order, and then the imports. */
  readonly ontology: Ontology;
  /** An error stands for a part of a file that was skipped. */
  readonly diagnostics: readonly Diagnostic[];
  readonly imports: readonly ResolvedImport[];
}

/** Formats that say what each name is come first, since the others may need to be told. */
const READING_ORDER: readonly (readonly (FormatId | undefined)[])[] = [
  ['functional', 'owlxml', 'obo'],
  ['rdfxml', 'turtle', 'ntriples', 'jsonld', 'manchester'],
  ['dl', undefined],
  ['alignment', 'sssom', 'csv'],
];

function turnOf({ format }: Pick<TextFile, 'format'>): number {
  return READING_ORDER.findIndex((formats) => formats.includes(format));
}

interface Reading {
  readonly file: TextFile;
  readonly answers?: Answers;
}

/** What each document was read with. */
const readings = new WeakMap<Document, Reading>();

/** Reads several files and their imports as one ontology. The first is the main one. */
export async function openFiles(
  sources: readonly OpenSource[],
  options: OpenOptions = {},
): Promise<Opened> {
  const opening = new Opening(options);
  await opening.readSources(sources);
  await opening.followImports();
  await opening.readVersions();
  await opening.readAgainWhereNeeded();

  const { documents, imports, warnings, versions } = opening;
  const editsMapping = sources.some(
    ({ role }, index) => role !== 'trusted' && isMappingFormat(documents[index].format),
  );
  const files = documents.map((document, index): OntologyFile => {
    const isMapped = editsMapping && !isMappingFormat(document.format);
    const isImported =
      index > 0 && imports.some(({ file, importer }) => file === index && importer !== index);
    return {
      document,
      role: sources.at(index)?.role ?? (isImported || isMapped ? 'trusted' : 'edited'),
    };
  });
  const missingImports = [
    ...new Set(imports.filter(({ file }) => file === undefined).map(({ reference }) => reference)),
  ];
  options.budget?.report('Indexing the axioms');
  return {
    ontology: new Ontology(files, { uniqueNames: options.uniqueNames, missingImports, versions }),
    diagnostics: [...documents.flatMap(({ diagnostics }) => diagnostics), ...warnings],
    imports,
  };
}

/** Reads a further file, such as a change, whose names refer to an open ontology. */
export function readAgainst(
  ontology: Ontology,
  file: SourceFile,
  options: ReadOptions = {},
): Promise<Document> {
  const blankPrefix = `new${digest(file.name)}-`;
  return readDocument(file, { blankPrefix, ...options, surroundings: surroundingsOf(ontology) });
}

/** `saveDocument` for one of an ontology's files, which is read back as it was read: among the others. */
export function saveFile(
  ontology: Ontology,
  file: number,
  edit: DocumentEdit,
  options: SaveOptions = {},
): Promise<Saved> {
  const { document } = ontology.files[file];
  const others = ontology.files.map((each) => each.document).filter((each) => each !== document);
  const surroundings = others.length > 0 ? new Neighbours(others) : undefined;
  return saveDocument(document, edit, { surroundings, ...options });
}

class Opening {
  readonly documents: Document[] = [];
  readonly imports: ResolvedImport[] = [];
  readonly warnings: Diagnostic[] = [];
  versions: Ontology['versions'] = new Map();
  private readonly budget: Budget;
  private sourceCount = 0;

  constructor(private readonly options: OpenOptions) {
    this.budget = options.budget ?? new Budget();
  }

  async readSources(sources: readonly OpenSource[]): Promise<void> {
    this.sourceCount = sources.length;
    const taken = new Set<string>();
    const asked = sources.map((source) => ('document' in source ? undefined : source.blankPrefix));
    const files = sources.map((source) => {
      if (!('document' in source)) return decodeFile(source, source.format);
      const { blankPrefix = '' } = source.document;
      const clashes = taken.has(blankPrefix);
      taken.add(blankPrefix);
      return (clashes ? readings.get(source.document)?.file : undefined) ?? source.document;
    });
    const read = new Map<number, Document>();
    for (const [index, file] of [...files.entries()].sort(
      ([, left], [, right]) => turnOf(left) - turnOf(right),
    )) {
      const isFirst = index === 0 && !taken.has('') && !asked.includes('');
      const blankPrefix = asked[index] ?? (isFirst ? '' : `f${digest(`${index} ${file.name}`)}-`);
      const earlier = files.flatMap((_, other) => read.get(other) ?? []);
      // Asking about each of a million names costs a quarter of the time, and alone there is nobody to ask.
      const isAlone = files.length === 1 && (file.format ?? formatOfName(file.name)) === 'dl';
      read.set(
        index,
        'statements' in file
          ? file
          : await this.parse(file, blankPrefix, isAlone ? undefined : earlier),
      );
    }
    for (const [index, document] of read) this.documents[index] = document;
  }

  async followImports(): Promise<void> {
    const finder = new ImportFinder(this.options, (file) =>
      this.parse(file, `i${digest(file.name)}-`, []),
    );
    // The list grows as imports are found; each file enters it once, so cycles end.
    for (const [importer, document] of this.documents.entries()) {
      for (const reference of new Set(document.header.imports)) {
        if (isBuiltInImport(reference)) continue;
        const found = await this.findImport(finder, reference, document);
        if (found !== undefined && !this.documents.includes(found)) this.documents.push(found);
        this.imports.push({ reference, importer, file: found && this.documents.indexOf(found) });
      }
    }
    this.warnings.push(...finder.warnings);
  }

  async readVersions(): Promise<void> {
    const { readFile, readVersion = readFile } = this.options;
    const alone = { ...this.options, readVersion: () => Promise.resolve(undefined) };
    this.versions = await readVersions(this.documents, async (name) => {
      const bytes = await readVersion?.(name);
      return bytes && openFiles([{ name, bytes }], alone);
    });
  }

  async readAgainWhereNeeded(): Promise<void> {
    const { documents } = this;
    for (const [index, document] of [...documents.entries()].sort(
      ([, left], [, right]) => turnOf(left) - turnOf(right),
    )) {
      // An import does not borrow the plain names of the file that imports it.
      const isVisible = (other: Document, at: number): boolean =>
        at !== index &&
        (index < this.sourceCount || at >= this.sourceCount || other.format !== 'dl');
      const others = [...documents.filter(isVisible), ...lendingNamesTo(document, this.versions)];
      const reading = turnOf(document) === 0 ? undefined : await this.readingOf(document, others);
      if (reading?.answers === undefined) continue;
      const mayMend = others.length > 0 && hasErrors(document);
      if (mayMend || new Neighbours(others).mightChange(document, reading.answers))
        documents[index] = await this.parse(reading.file, document.blankPrefix ?? '', others);
    }
  }

  /** A `.dl` file that was read alone asked nothing. Once it has company, it is read again to learn what it would ask. */
  private async readingOf(
    document: Document,
    others: readonly Document[],
  ): Promise<Reading | undefined> {
    const reading = readings.get(document);
    if (reading === undefined || reading.answers !== undefined || others.length === 0)
      return reading;
    const asking = await this.parse(reading.file, document.blankPrefix ?? '', []);
    return readings.set(document, readings.get(asking) ?? reading).get(document);
  }

  private async findImport(
    finder: ImportFinder,
    reference: string,
    importer: Document,
  ): Promise<Document | undefined> {
    const known = this.imports.find(
      (each) => each.reference === reference && each.file === undefined,
    );
    let cause = 'was not found';
    let remedy = 'Supply its file, map it in catalog-v001.xml, or fetch it';
    try {
      const found = await finder.find(reference, importer, this.documents);
      if (found !== undefined || known !== undefined) return found;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      cause = 'could not be read';
      remedy = error.message.replace(/\.$/, '');
    }
    const offset = Math.max(importer.text.indexOf(reference), 0);
    const source = new Source(importer.text.slice(0, offset), importer.name);
    const message = `The import ${reference} ${cause}, so no answer is complete`;
    source.report('warning', offset, message, remedy);
    this.warnings.push(...source.diagnostics);
    return undefined;
  }

  private async parse(
    file: TextFile,
    blankPrefix: string,
    others: readonly Document[] | undefined,
  ): Promise<Document> {
    const neighbours = others && new Neighbours(others);
    const remote = async (url: string): Promise<string | undefined> => {
      const bytes = await this.options.fetchImport?.(url);
      return bytes && decode(bytes, url).text;
    };
    const document = await parseFile(file, {
      budget: this.budget,
      blankPrefix,
      surroundings: neighbours,
      remote,
    });
    readings.set(document, { file, answers: neighbours?.answers });
    return document;
  }
}
