import type { Axiom } from '../../model/axioms.ts';
import {
  statement,
  type DocumentEdit,
  type NewStatement,
  type Statement,
} from '../../model/document.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Splice } from '../../model/source.ts';

/** For each file of an ontology, a change to its statements or, for a `.dl` file, perhaps to its text. */
export type FileEdits = (DocumentEdit | Splice[])[];

/** Gathers an edit to each of an ontology's files. */
export class Edits {
  private readonly byFile: { removed: Statement[]; added: NewStatement[] }[];

  constructor(ontology: Ontology) {
    this.byFile = ontology.files.map(() => ({ removed: [], added: [] }));
  }

  /** Additions go to the main file. */
  add(axiom: Axiom): void {
    this.byFile[0].added.push(statement(axiom));
  }

  remove(file: number, old: Statement): void {
    this.byFile[file].removed.push(old);
  }

  /** The new statement keeps the place, the weight and by default the annotations of the old one. */
  replace(file: number, old: Statement, axiom: Axiom, annotations = old.annotations): void {
    this.remove(file, old);
    const weight = old.weight === undefined ? {} : { weight: old.weight };
    this.byFile[file].added.push({ ...statement(axiom, annotations), ...weight, replaces: old });
  }

  get all(): DocumentEdit[] {
    return this.byFile;
  }
}

export function isEditable(ontology: Ontology, file: number): boolean {
  return ontology.files[file].role === 'edited';
}
