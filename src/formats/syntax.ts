import type { Budget } from '../model/budget.ts';
import type { Content, Document, DocumentEdit, Parsed } from '../model/document.ts';
import type { Entity } from '../model/entities.ts';
import type { Iri } from '../model/vocabulary.ts';

/** What a reader may know about the files that its text is read with. */
export interface Surroundings {
  /** The entities that this IRI names elsewhere: a data file need not declare its properties. */
  named(iri: Iri): readonly Entity[];
  /** The entities with this local name, for plain names in `.dl` and column headings in tables. */
  withLocalName(name: string): readonly Entity[];
  withLabel(label: string): readonly Entity[];
  /** The entities whose local name or label is this one, but for case, spaces, `_` and `-`. */
  withNameLike(name: string): readonly Entity[];
  /** The datatypes to which axioms confine the values of this data property. */
  rangesOf(iri: Iri): readonly Entity[];
  /** The known local names that are one typo away from this one. */
  similarNames(name: string): readonly string[];
  readonly prefixes: ReadonlyMap<string, Iri>;
  /** Where a new plain name goes. */
  readonly namespace: Iri;
}

export interface ReadContext {
  /** For diagnostics. */
  readonly name: string;
  /** For progress and cancellation. */
  readonly budget: Budget;
  /** Goes before each blank-node label, so that two files never share an anonymous individual. */
  readonly blankPrefix: string;
  readonly surroundings?: Surroundings;
  /** The text of a remote document, such as a JSON-LD context, if the user has supplied or allowed it. */
  readonly remote?: (url: string) => Promise<string | undefined>;
}

/** Something that a syntax cannot hold. */
export interface Loss {
  readonly what: string;
  readonly why: string;
}

export interface Written {
  readonly text: string;
  readonly losses: readonly Loss[];
}

/** One file format. Nothing in it does I/O. */
export interface Syntax {
  /**
   * Reads all that it can. A part that it skips is an error among the diagnostics, and is kept as
   * unmapped text. Throws `InputError` only when nothing after the fault can be trusted.
   */
  read(text: string, context: ReadContext): Parsed | Promise<Parsed>;
  write(content: Content): Written | Promise<Written>;
  /**
   * The document's text with only the blocks that the edit touches rewritten, or `undefined` if that
   * cannot be done. The caller reads the result back and compares before it trusts it.
   */
  patch?(
    document: Document,
    edit: DocumentEdit,
    context: ReadContext,
  ): string | undefined | Promise<string | undefined>;
}
