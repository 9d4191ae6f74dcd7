import type { Splice } from '../../../model/source.ts';
import type { Iri } from '../../../model/vocabulary.ts';
import type { ReadGraph } from '../graph.ts';
import type { Frame, Mention, Place } from '../layout.ts';
import type { Description, OutlineOptions, Property } from '../outline.ts';

export interface Addition {
  readonly property: Property;
  /** The place of the same frame that it takes, if that is cut, or else follows. */
  readonly at: Place | undefined;
}

export interface FrameEdit {
  readonly cut: Set<Place>;
  readonly additions: Addition[];
}

/** How one syntax edits one text. What it writes has `\n` between lines. */
export interface Dialect<Scope> {
  readonly read: ReadGraph;
  readonly nesting: OutlineOptions['nesting'];
  /** Where a block goes in a text that has none, if there is such a place. */
  readonly firstPlace: number | undefined;
  /** What may follow a block on its line and belongs with it, as a sticky pattern. */
  readonly trailer?: RegExp;
  edit(frame: Frame<Scope>, edit: FrameEdit): Splice[];
  /** A new block. `scope` is that of a block beside it, or `undefined` for the first. */
  block(description: Description, indent: string, scope: Scope | undefined): string;
  /** Another IRI in place of a mention, if it can be spelled there. */
  respell(mention: Mention<Scope>, iri: Iri): string | undefined;
}
