import { AxiomTable } from './axiom-table.ts';
import { isLogical, type Axiom, type LogicalAxiom } from './axioms.ts';
import {
  editedStatements,
  netEdit,
  type Document,
  type DocumentEdit,
  type Statement,
} from './document.ts';
import type { InputError } from './errors.ts';
import { Lexicon } from './lexicon.ts';

/** A logical axiom's number in its ontology. Numbers follow document order and are never reused. */
export type AxiomId = number & { readonly brand: 'AxiomId' };

export interface OntologyFile {
  readonly document: Document;
  /** No operator removes an axiom of a trusted file. */
  readonly role: 'edited' | 'trusted';
}

export interface Occurrence {
  /** An index into `Ontology.files`. */
  readonly file: number;
  readonly statement: Statement;
}

export interface OntologyOptions {
  /** By default what the main file says, and otherwise off. */
  readonly uniqueNames?: boolean;
  readonly missingImports?: readonly string[];
  readonly versions?: Ontology['versions'];
}

/**
 * Several files read as one set of axioms. The first file is the main one, and takes additions.
 * Operations only read it; an editing session keeps it up to date through `edit`.
 */
export class Ontology {
  readonly uniqueNames: boolean;
  /** Imports that nobody supplied. While there are any, no answer is complete. */
  readonly missingImports: readonly string[];
  /** The files that the steps of traces name, by path: rival theories, and no part of this one. */
  readonly versions: ReadonlyMap<string, Ontology | InputError>;

  private readonly table: AxiomTable<LogicalAxiom>;
  // Most axioms occur once, so the first occurrence lives in columns and the others in a map.
  private readonly firstStatement: (Statement | undefined)[] = [];
  private readonly firstFile: number[] = [];
  private readonly further = new Map<AxiomId, Occurrence[]>();
  private readonly journal: AxiomId[] = [];
  private readonly edits: { file: number; edit: DocumentEdit }[] = [];
  private readonly current: { statements: readonly Statement[]; pending: DocumentEdit[] }[];
  private readonly cache = new Map<unknown, unknown>();
  private knownLexicon: Lexicon | undefined;

  constructor(
    readonly files: readonly OntologyFile[],
    options: OntologyOptions = {},
  ) {
    this.uniqueNames = options.uniqueNames ?? files.at(0)?.document.header.uniqueNames ?? false;
    this.missingImports = options.missingImports ?? [];
    this.versions = options.versions ?? new Map();
    const stated = files.reduce((sum, { document }) => sum + document.statements.length, 0);
    this.table = new AxiomTable([], stated);
    this.current = files.map(({ document }) => ({ statements: document.statements, pending: [] }));
    files.forEach(({ document }, file) => {
      for (const statement of document.statements) this.state(file, statement);
    });
  }

  /** Every id is below this. */
  get idLimit(): number {
    return this.firstStatement.length;
  }

  /** The ids of the logical axioms. */
  get ids(): readonly AxiomId[] {
    return this.derived(liveIds);
  }

  /** The distinct logical axioms, in the order of `ids`. */
  get axioms(): readonly LogicalAxiom[] {
    return this.derived(liveAxioms);
  }

  /** The entities and what is said about them. Built when first needed. */
  get lexicon(): Lexicon {
    if (this.knownLexicon === undefined) {
      this.knownLexicon = new Lexicon();
      for (const [file, { document }] of this.files.entries()) {
        this.knownLexicon.edit(file, { removed: [], added: document.statements });
      }
    }
    for (const { file, edit } of this.edits.splice(0)) this.knownLexicon.edit(file, edit);
    return this.knownLexicon;
  }

  /** Everything that a file states now, annotations and declarations included. */
  statementsOf(file: number): readonly Statement[] {
    const current = this.current[file];
    current.statements = editedStatements(current.statements, netEdit(current.pending.splice(0)));
    return current.statements;
  }

  /** False once an edit has removed the axiom's last occurrence. */
  has(id: AxiomId): boolean {
    return this.firstStatement[id] !== undefined;
  }

  /** The axiom in the form of its first occurrence. */
  axiom(id: AxiomId): LogicalAxiom {
    return (this.firstStatement[id]?.axiom as LogicalAxiom | undefined) ?? this.table.axioms[id];
  }

  idOf(axiom: Axiom): AxiomId | undefined {
    const id = this.table.idOf(axiom) as AxiomId | undefined;
    return id !== undefined && this.has(id) ? id : undefined;
  }

  occurrences(id: AxiomId): Occurrence[] {
    const statement = this.firstStatement[id];
    if (statement === undefined) return [];
    return [{ file: this.firstFile[id], statement }, ...(this.further.get(id) ?? [])];
  }

  /** Does a trusted file state it? */
  isTrusted(id: AxiomId): boolean {
    if (this.files[this.firstFile[id]].role === 'trusted') return true;
    return this.further.get(id)?.some(({ file }) => this.files[file].role === 'trusted') ?? false;
  }

  /** The cost of cutting it: its highest confidence, which is 1 outside alignments. */
  weight(id: AxiomId): number {
    let weight = this.firstStatement[id]?.weight ?? 1;
    for (const { statement } of this.further.get(id) ?? [])
      weight = Math.max(weight, statement.weight ?? 1);
    return weight;
  }

  /** Its weight, if a mapping gives it one. */
  confidence(id: AxiomId): number | undefined {
    const isMapped = this.occurrences(id).some(({ statement }) => statement.weight !== undefined);
    return isMapped ? this.weight(id) : undefined;
  }

  /** `compute(this)`, remembered until the next edit. Pass the same function each time. */
  derived<Value>(compute: (ontology: Ontology) => Value): Value {
    if (!this.cache.has(compute)) this.cache.set(compute, compute(this));
    return this.cache.get(compute) as Value;
  }

  /** Grows with each edit to the logical axioms. */
  get revision(): number {
    return this.journal.length;
  }

  /** The axioms that gained or lost an occurrence since then, so that an index can catch up. */
  touchedSince(revision: number): AxiomId[] {
    return [...new Set(this.journal.slice(revision))];
  }

  /** Follows an edit to a file. `files` keeps each document as it was read. */
  edit(file: number, edit: DocumentEdit): void {
    const touched = [
      ...edit.removed.map((statement) => this.unstate(file, statement)),
      ...edit.added.map((statement) => this.state(file, statement)),
    ];
    for (const id of touched) if (id !== undefined) this.journal.push(id);
    this.edits.push({ file, edit });
    this.current[file].pending.push(edit);
    this.cache.clear();
  }

  private state(file: number, statement: Statement): AxiomId | undefined {
    if (!isLogical(statement.axiom)) return undefined;
    const id = this.table.intern(statement.axiom) as AxiomId;
    if (this.has(id)) {
      const further = this.further.get(id);
      if (further === undefined) this.further.set(id, [{ file, statement }]);
      else further.push({ file, statement });
    } else {
      this.firstStatement[id] = statement;
      this.firstFile[id] = file;
    }
    return id;
  }

  private unstate(file: number, statement: Statement): AxiomId | undefined {
    const id = isLogical(statement.axiom) ? this.idOf(statement.axiom) : undefined;
    if (id === undefined) return undefined;
    const left = this.occurrences(id).filter(
      (each) => each.file !== file || each.statement !== statement,
    );
    const first = left.shift();
    this.firstStatement[id] = first?.statement;
    this.firstFile[id] = first?.file ?? file;
    if (left.length > 0) this.further.set(id, left);
    else this.further.delete(id);
    return id;
  }
}

/** Is the file that takes additions a spreadsheet? */
export function isTable({ files }: Ontology): boolean {
  return files.at(0)?.document.format === 'csv';
}

function liveIds(ontology: Ontology): AxiomId[] {
  const ids: AxiomId[] = [];
  for (let id = 0; id < ontology.idLimit; id++)
    if (ontology.has(id as AxiomId)) ids.push(id as AxiomId);
  return ids;
}

function liveAxioms(ontology: Ontology): LogicalAxiom[] {
  return ontology.ids.map((id) => ontology.axiom(id));
}
