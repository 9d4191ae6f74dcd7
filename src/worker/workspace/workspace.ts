import type { Spelling } from '../../formats/dl/spelling.ts';
import type { Budget } from '../../model/budget.ts';
import {
  isEmptyEdit,
  type Document,
  type DocumentEdit,
  type Header,
} from '../../model/document.ts';
import { InputError } from '../../model/errors.ts';
import type { Splice } from '../../model/source.ts';
import { assemble, isActive, Originals, type Assembly } from './assembly.ts';
import { Autosave, type Storing } from './autosave.ts';
import { OpenFile } from './open-file.ts';
import { Reading } from './reading.ts';
import type { Bundle } from './store.ts';
import {
  freshId,
  type Arrangement,
  type OnDisk,
  type StoredWorkspace,
  type VersionHead,
} from './stored.ts';
import type { FileSummary, TextUpdate, WorkspaceUpdate } from './summary.ts';
import type { TextEdit } from './text.ts';
import { isDesk, TYPING, UndoStack, type Desk, type Move } from './undo.ts';

/** No two states of any workspaces in this worker, or in one that it replaced, share a number. */
let clock = Date.now();

export interface Keystroke {
  readonly file: string;
  readonly edits: readonly TextEdit[];
  /** Grows with each one. */
  readonly stroke: number;
}

/** The open files and every edit to them. It tells the page of each change, and stores itself. */
export class Workspace extends Reading {
  version = ++clock;
  spelling: Spelling;
  versions: readonly VersionHead[];
  readonly autosave: Autosave;

  private readonly opened: StoredWorkspace;
  private generation = this.version;
  private desk: Desk;
  private disk: StoredWorkspace['disk'];
  private stroke: number;
  private readonly history: Map<string, Arrangement>;
  private readonly undoStack = new UndoStack();
  private readonly texts: TextUpdate[] = [];

  private constructor(
    bundle: Bundle,
    readonly originals: Originals,
    assembly: Assembly,
    storage: Storing,
    private readonly tell: (update: WorkspaceUpdate) => void,
  ) {
    super();
    this.opened = bundle.workspace;
    this.spelling = this.opened.spelling;
    this.versions = this.opened.versions;
    this.disk = this.opened.disk;
    this.stroke = this.opened.stroke;
    this.history = new Map(bundle.versions);
    this.desk = this.deskOf(assembly);
    this.autosave = new Autosave(
      () => this.bundle(),
      () => this.announce(),
      storage,
    );
  }

  static async open(
    bundle: Bundle,
    storage: Storing,
    budget: Budget,
    tell: (update: WorkspaceUpdate) => void,
  ): Promise<Workspace> {
    const originals = new Originals((id) =>
      Promise.reject(new Error(`The original ${id} is lost`)),
    );
    for (const [id, bytes] of bundle.originals) originals.bytes.set(id, bytes);
    const assembly = await assemble(bundle.workspace.arrangement, originals, budget);
    return new Workspace(bundle, originals, assembly, storage, tell);
  }

  get id(): string {
    return this.opened.id;
  }

  /** An example keeps its title; any other workspace is called after its main file. */
  get name(): string {
    const main = this.opened.example === undefined ? this.activeFiles.at(0) : undefined;
    return main?.document.name ?? this.opened.name;
  }

  get assembly(): Assembly {
    return this.desk.assembly;
  }

  get files(): readonly OpenFile[] {
    return this.desk.files;
  }

  /** The files of the ontology, in the order of `ontology.files`. */
  get activeFiles(): OpenFile[] {
    return this.files.filter(({ assembled }) => isActive(assembled));
  }

  openFile(id: string): OpenFile {
    return this.files[this.assembly.files.indexOf(this.file(id))];
  }

  override contentOf(id: string): Document {
    const file = this.openFile(id);
    return file.hasText ? file.live.content() : super.contentOf(id);
  }

  get current(): Arrangement {
    const { shelf, uniqueNames } = this.assembly;
    return { files: this.files.map(({ record }) => record), shelf, uniqueNames };
  }

  async arrangement(version?: string): Promise<Arrangement> {
    const arrangement = version === undefined ? this.current : this.history.get(version);
    if (arrangement === undefined) throw new InputError({ message: 'There is no such version' });
    return arrangement;
  }

  async type({ file: id, edits, stroke }: Keystroke, budget: Budget): Promise<void> {
    const file = this.openFile(id);
    const before = settingsIn(file.live.header);
    // The page's journal can only be replayed on a stored text, and a projection has none until now.
    const startsText = file.live.isProjection && !file.isTypedIn;
    const splices = edits.map((edit) => file.map.spliceOf(edit));
    const moves: Move[] = [file.edit((live) => live.type(splices))];
    file.isTypedIn = true;
    this.stroke = stroke;
    this.version = ++clock;
    try {
      if (settingsIn(file.live.header) !== before)
        moves.push(await this.reread(this.current, budget));
    } finally {
      this.undoStack.record(
        { label: TYPING, moves },
        { endsRun: edits.some(({ text }) => text.includes('\n')) },
      );
      this.autosave.soon(startsText ? 0 : undefined);
      this.announce();
    }
  }

  /** Edits the statements or the texts of files, in one undo step. `edits` is in the order of `ontology.files`. */
  async edit(
    edits: readonly (DocumentEdit | Splice[] | undefined)[],
    label: string,
  ): Promise<void> {
    const moves = this.activeFiles.flatMap((file, index) => {
      const edit = edits.at(index) ?? [];
      if (Array.isArray(edit) ? edit.length === 0 : isEmptyEdit(edit)) return [];
      return file.edit(
        (live) => (Array.isArray(edit) ? live.type(edit) : live.apply(edit)),
        this.texts,
      );
    });
    if (moves.length > 0) await this.settle(label, moves);
  }

  /** Edits a text on the user's behalf, in one undo step. */
  async retype(id: string, splices: readonly Splice[], label: string): Promise<void> {
    await this.settle(label, [this.openFile(id).edit((live) => live.type(splices), this.texts)]);
  }

  /** Writes a file's text in another spelling. For a projection that changes nothing to be saved. */
  async respell(id: string, spelling: Spelling): Promise<void> {
    this.spelling = spelling;
    const files = this.files.filter(
      (file) => file.id === id || (file.hasText && file.live.isProjection),
    );
    const moves = files.map((file) =>
      file.edit(
        (live) => live.respell(spelling),
        this.texts,
        file.live.isProjection ? file.revision : undefined,
      ),
    );
    await this.settle('the change of spelling', moves);
  }

  /** Reads the files anew in another arrangement, in one undo step. If that fails, nothing changes. */
  async rearrange(arrangement: Arrangement, label: string, budget: Budget): Promise<void> {
    await this.settle(label, [await this.reread(arrangement, budget)]);
  }

  async travel(direction: 'undo' | 'redo'): Promise<void> {
    const revert = (move: Move): Move =>
      isDesk(move)
        ? this.swap(move)
        : move.file.edit((live) => live.revert(move.step), this.texts, move.revisionBefore);
    if (!this.undoStack.travel(direction, revert)) return;
    this.version = ++clock;
    await this.store();
  }

  /** Keeps the files as they are now in the history. */
  async addVersion(name: string, kind: VersionHead['kind']): Promise<void> {
    const head = { id: freshId(), name, kind, time: Date.now() };
    this.history.set(head.id, this.current);
    this.versions = [...this.versions, head];
    await this.store();
  }

  /** Keeps the files in the history unless its last version is just the same. */
  async secure(name: string): Promise<void> {
    const stateOf = (arrangement?: Arrangement): string =>
      JSON.stringify(arrangement?.files.map(({ id, revision }) => [id, revision]));
    if (stateOf(this.history.get(this.versions.at(-1)?.id ?? '')) !== stateOf(this.current))
      await this.addVersion(name, 'named');
  }

  noteOnDisk(file: string, onDisk: Partial<OnDisk>): void {
    this.disk = { ...this.disk, [file]: { ...(this.disk[file] ?? { revision: '' }), ...onDisk } };
  }

  async store(): Promise<void> {
    this.announce();
    await this.autosave.now();
    this.announce();
  }

  bundle(): Bundle {
    const { spelling, versions, disk, stroke, current: arrangement } = this;
    const used = [arrangement, ...this.history.values()].flatMap(({ files, shelf }) => [
      ...files,
      ...shelf,
    ]);
    const ids = new Set(used.map(({ id }) => id));
    return {
      workspace: {
        ...this.opened,
        name: this.name,
        updated: Date.now(),
        spelling,
        versions,
        disk,
        stroke,
        arrangement,
      },
      originals: new Map([...this.originals.bytes].filter(([id]) => ids.has(id))),
      versions: this.history,
    };
  }

  announce(): void {
    const { id, example } = this.opened;
    const { name, version, generation, versions, spelling, ontology, autosave } = this;
    const files = this.files.map((file) => this.summaryOf(file));
    const summary = {
      id,
      name,
      example,
      version,
      generation,
      versions,
      spelling,
      files,
      ...this.undoStack.labels,
      missingImports: ontology.missingImports,
      uniqueNames: ontology.uniqueNames,
      storedStroke: autosave.stroke,
      storageTrouble: autosave.trouble,
    };
    this.tell({ summary, texts: this.texts.splice(0) });
  }

  private summaryOf(file: OpenFile): FileSummary {
    const { id, revision, document, assembled } = file;
    const { script } = file.hasText ? file.live : document;
    return {
      id,
      name: document.name,
      format: document.format,
      role: assembled.role,
      index: isActive(assembled) ? assembled.index : undefined,
      unsaved: revision !== (this.disk[id]?.revision ?? ''),
      origin: this.disk[id]?.origin,
      questions: script.questions.length,
      blocks: [...new Set(script.definitions.map(({ kind }) => kind))],
    };
  }

  private async settle(label: string, moves: Move[]): Promise<void> {
    this.undoStack.record({ label, moves });
    this.version = ++clock;
    await this.store();
  }

  private async reread(arrangement: Arrangement, budget: Budget): Promise<Desk> {
    return this.swap(this.deskOf(await assemble(arrangement, this.originals, budget)));
  }

  private swap(desk: Desk): Desk {
    const before = this.desk;
    this.desk = desk;
    this.generation = ++clock;
    return before;
  }

  private deskOf(assembly: Assembly): Desk {
    return {
      assembly,
      files: assembly.files.map((file) => new OpenFile(file, () => this.spelling)),
    };
  }
}

/** The part of a header that decides how the files are read together. */
function settingsIn({ imports, uniqueNames }: Header): string {
  return JSON.stringify([imports, uniqueNames]);
}
