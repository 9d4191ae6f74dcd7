import type { Spelling } from '../../formats/dl/spelling.ts';
import type { Definition } from '../../model/definitions.ts';
import type { FormatId } from '../../model/document.ts';
import type { FileRole, Origin, VersionHead } from './stored.ts';
import type { TextEdit } from './text.ts';

export interface FileSummary {
  readonly id: string;
  readonly name: string;
  readonly format: FormatId;
  readonly role: FileRole;
  /** Its place in `Ontology.files`, if it is part of the ontology. The main file has 0. */
  readonly index?: number;
  readonly unsaved: boolean;
  readonly origin?: Origin;
  /** How many `?` lines it has. */
  readonly questions: number;
  /** The kinds of thing that it says about actions and time. */
  readonly blocks: readonly Definition['kind'][];
}

/** All that the page knows of the workspace without asking. */
export interface WorkspaceSummary {
  readonly id: string;
  readonly name: string;
  readonly example?: string;
  /** Changes with every edit. */
  readonly version: number;
  /** Changes when the files are read anew, and the editor must fetch its texts again. */
  readonly generation: number;
  readonly files: readonly FileSummary[];
  readonly versions: readonly VersionHead[];
  readonly missingImports: readonly string[];
  readonly uniqueNames: boolean;
  readonly spelling: Spelling;
  /** What would be undone and redone, in words that can follow "Undo". */
  readonly undo?: string;
  readonly redo?: string;
  /** The number of the last keystroke that is safely stored. */
  readonly storedStroke: number;
  /** Why the workspace cannot be stored, while it cannot. */
  readonly storageTrouble?: string;
}

/** Edits that the engine made to a text. Their ranges refer to the text before them. */
export interface TextUpdate {
  readonly file: string;
  readonly edits: readonly TextEdit[];
}

export interface WorkspaceUpdate {
  readonly summary: WorkspaceSummary;
  readonly texts: readonly TextUpdate[];
}
