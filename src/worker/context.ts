import type { Spelling } from '../formats/dl/spelling.ts';
import type { LogicalAxiom } from '../model/axioms.ts';
import { namesOf } from '../formats/english/words.ts';
import type { Budget } from '../model/budget.ts';
import type { Entity } from '../model/entities.ts';
import type { Ontology } from '../model/ontology.ts';
import { toMarkdown } from '../operations/presenting/markdown.ts';
import { present } from '../operations/presenting/present.ts';
import type { Block } from '../operations/report.ts';
import {
  blockViews,
  viewerOf,
  type AxiomView,
  type BlockView,
  type EntityView,
  type Viewer,
} from './views.ts';
import type { Reading } from './workspace/reading.ts';
import { Session } from './workspace/session.ts';
import type { Workspace } from './workspace/workspace.ts';

const LONGEST_MARKDOWN_LIST = 200;

/** What a request works with, in either worker. Its functions may be passed around on their own. */
export class Context {
  private viewer: Viewer | undefined;

  constructor(
    private readonly side: Session | Reading,
    readonly budget: Budget,
    /** Sends a first result, of the same shape as the final one, while the work goes on. */
    readonly emit: (partial: unknown) => void,
  ) {}

  /** The open files, and the versions of the history. */
  get reading(): Reading {
    return this.side instanceof Session ? this.side.workspace : this.side;
  }

  get ontology(): Ontology {
    return this.reading.ontology;
  }

  get spelling(): Spelling {
    return this.reading.spelling;
  }

  /** The texts and their edits. Only the live worker has them. */
  get workspace(): Workspace {
    return this.session.workspace;
  }

  get session(): Session {
    if (this.side instanceof Session) return this.side;
    throw new Error('This request belongs in the live lane');
  }

  readonly view = (axiom: LogicalAxiom): AxiomView => (this.viewer ??= this.viewerWith([]))(axiom);

  /** `view`, for axioms with names that the ontology lacks. */
  readonly viewerWith = (also: readonly LogicalAxiom[]): Viewer =>
    viewerOf(this.ontology, this.spelling, also);

  readonly entityView = (entity: Entity): EntityView => ({
    entity,
    name: namesOf(this.ontology)(entity),
  });

  /** A report's blocks, for the `Blocks` component. */
  readonly blocks = (blocks: readonly Block[]): BlockView[] =>
    blockViews(blocks, this.ontology, this.view);

  readonly markdown = (blocks: readonly Block[]): string =>
    toMarkdown(present(blocks, this.ontology, { longestList: LONGEST_MARKDOWN_LIST }));
}
