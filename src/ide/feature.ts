import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Definition } from '../model/definitions.ts';
import type { Entity } from '../model/entities.ts';
import type { ProposalView } from '../worker/requests/changes.ts';
import type { AnswerView } from '../worker/requests/questions.ts';
import type { AxiomView } from '../worker/views.ts';
import type { VersionHead } from '../worker/workspace/stored.ts';
import type { FileSummary } from '../worker/workspace/summary.ts';
import type { PreviewRequest } from './changes/preview.ts';
import type { Area } from './state/layout.ts';

/** A tab in one of the three areas. Only the pane in front is mounted. */
export interface Pane {
  readonly id: string;
  readonly area: Area;
  readonly title: string;
  /** Smaller comes first. */
  readonly order: number;
  /** Wrap it in `lazy`, so that the first screen does not wait for it. */
  readonly component: ComponentType;
  /** The tabs of the `side` area show only their icons. */
  readonly icon?: LucideIcon;
  /** Drawn after the title: usually a `Count`. */
  readonly badge?: ComponentType;
  /** A hook that says whether the tab is offered now. */
  readonly useOffered?: () => boolean;
}

/** Something to do, offered in the command palette. */
export interface Command {
  readonly id: string;
  readonly title: string;
  readonly group: 'File' | 'Edit' | 'Change' | 'Ask' | 'View' | 'Help';
  /** Such as `Mod+Shift+S`, where `Mod` is ⌘ or Ctrl. */
  readonly keys?: string;
  /** Keys that also work, and are not shown. */
  readonly otherKeys?: string;
  readonly icon?: LucideIcon;
  readonly enabled?: () => boolean;
  readonly run: () => unknown;
}

/** An item of the context menu of an axiom, an entity, a file or a version, wherever it is shown. */
export interface Action<Subject> {
  readonly title: string;
  readonly order: number;
  readonly icon?: LucideIcon;
  readonly appliesTo?: (subject: Subject) => boolean;
  readonly run: (subject: Subject) => unknown;
}

export interface LineAtCursor {
  readonly axiom?: AxiomView;
  /** The names on the line, with the one under the cursor first. */
  readonly entities: readonly Entity[];
}

export interface PreviewSectionProps {
  /** Absent when the change was made by hand. */
  readonly request?: PreviewRequest;
  readonly operator?: string;
  readonly proposal: ProposalView;
}

/** Draws the run behind an answer in the Time view, which it fills. */
export interface TimePicture {
  readonly appliesTo: (answer: AnswerView) => boolean;
  /** Wrap it in `lazy`. It gets no answer that is pending, unknown, refused or an error. */
  readonly component: ComponentType<{ readonly answer: AnswerView }>;
}

/** A usual question, with blanks to fill in. */
export interface QuestionTemplate {
  readonly title: string;
  /** It is offered if a document has a block of one of these kinds. By default always. */
  readonly needs?: readonly Definition['kind'][];
  readonly fields: readonly {
    readonly label: string;
    readonly placeholder?: string;
    readonly initial?: string;
    /** The blocks of these kinds are offered as its value. */
    readonly suggests?: readonly Definition['kind'][];
  }[];
  /** The line without its `?`, given the value of each field. */
  readonly question: (values: readonly string[]) => string;
  /** The same in plain words. */
  readonly reading?: (values: readonly string[]) => string;
}

/** What a folder of `ide/` adds to the IDE: the default export of its `feature.ts`. */
export interface Feature {
  readonly panes?: readonly Pane[];
  readonly commands?: readonly Command[];
  readonly axiomActions?: readonly Action<AxiomView>[];
  readonly entityActions?: readonly Action<Entity>[];
  readonly versionActions?: readonly Action<VersionHead>[];
  readonly fileActions?: readonly Action<FileSummary>[];
  /** What the editor's light bulb offers on a line. */
  readonly quickFixes?: readonly ((
    line: LineAtCursor,
  ) => readonly Pick<Command, 'title' | 'run'>[])[];
  /** Items at the left of the status bar. */
  readonly statusItems?: readonly { readonly order: number; readonly component: ComponentType }[];
  /** Asked at the start: each may open a workspace that the address names, and says if it did. */
  readonly openers?: readonly (() => Promise<boolean>)[];
  /** Always mounted: dialogs, and components that keep a store up to date and draw nothing. */
  readonly residents?: readonly ComponentType[];
  /** Drawn below the diff of the change preview. Each returns `null` where it has nothing to add. */
  readonly previewSections?: readonly ComponentType<PreviewSectionProps>[];
  readonly timePictures?: readonly TimePicture[];
  /** Offered in the Time view. `templateCommands` puts them in the palette too. */
  readonly questionTemplates?: readonly QuestionTemplate[];
  /** Drawn below an open answer of the Questions panel. Each returns `null` unless it knows the question. */
  readonly evidence?: readonly ComponentType<{ readonly answer: AnswerView }>[];
}
