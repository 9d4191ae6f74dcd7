import type { Spelling } from '../../formats/dl/spelling.ts';
import type { Document } from '../../model/document.ts';
import { LiveDocument, type Step } from '../../operations/editing/live-document.ts';
import type { AssembledFile } from './assembly.ts';
import { freshId, type FileRecord } from './stored.ts';
import type { TextUpdate } from './summary.ts';
import { TextMap } from './text.ts';

/** One edit to one file: what the editor must do to follow it, and how to take it back. */
export interface FileStep {
  readonly file: OpenFile;
  readonly step: Step;
  readonly revisionBefore: string;
}

/** A file of the live workspace. Its text is made when it is first shown or edited. */
export class OpenFile {
  isTypedIn = false;

  private revisionNow: string;
  private made: LiveDocument | undefined;
  private knownMap: TextMap | undefined;
  private knownRecord: FileRecord | undefined;

  constructor(
    readonly assembled: AssembledFile,
    private readonly spelling: () => Spelling,
  ) {
    this.knownRecord = assembled.record;
    this.revisionNow = assembled.record.revision;
  }

  get id(): string {
    return this.assembled.record.id;
  }

  get revision(): string {
    return this.revisionNow;
  }

  get hasText(): boolean {
    return this.made !== undefined;
  }

  get live(): LiveDocument {
    const { ontology, index, surroundings, record } = this.assembled;
    this.made ??= new LiveDocument(ontology, index, {
      spelling: this.spelling(),
      surroundings,
      state: record.state,
    });
    return this.made;
  }

  /** The document as it was when the files were last read together. */
  get document(): Document {
    return this.assembled.ontology.files[this.assembled.index].document;
  }

  get map(): TextMap {
    return (this.knownMap ??= new TextMap(this.live.parsed.lines));
  }

  get record(): FileRecord {
    return (this.knownRecord ??= {
      ...this.assembled.record,
      state: this.live.state(),
      revision: this.revisionNow,
    });
  }

  /** Makes an edit. `texts` takes what the editor must do to follow it, unless it made the edit itself. */
  edit(make: (live: LiveDocument) => Step, texts?: TextUpdate[], revision = freshId()): FileStep {
    const map = texts && this.map;
    const step = make(this.live);
    const revisionBefore = this.revisionNow;
    if (map !== undefined)
      texts?.push({ file: this.id, edits: step.splices.map((splice) => map.editOf(splice)) });
    this.revisionNow = revision;
    this.knownMap = undefined;
    this.knownRecord = undefined;
    return { file: this, step, revisionBefore };
  }
}
