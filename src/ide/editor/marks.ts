import type { Outline } from '../../worker/requests/editor.ts';
import type { TextRange } from '../../worker/workspace/text.ts';
import { call } from '../engine/engine.ts';
import { useHealth } from '../state/health.ts';
import { isSameEntity, useSelection } from '../state/selection.ts';
import { fileOf } from './models.ts';
import { monaco, type Editor } from './monaco.ts';

const LINES_BEYOND_SIGHT = 40;
const MILLISECONDS_OF_QUIET = 60;
const EMPTY: Outline = { names: [], axioms: [] };

type Decoration = monaco.editor.IModelDeltaDecoration;

/** Knows the names and axioms on the lines in sight, and marks them. Only those lines cost anything. */
export class Marks {
  private outline = EMPTY;
  /** False between an edit and the outline that follows it. */
  private isCurrent = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly decorations: monaco.editor.IEditorDecorationsCollection;

  constructor(private readonly editor: Editor) {
    this.decorations = editor.createDecorationsCollection();
    const outdate = (): void => {
      this.isCurrent = false;
      this.refreshSoon();
    };
    editor.onDidChangeModel(outdate);
    editor.onDidChangeModelContent(outdate);
    editor.onDidScrollChange(() => this.refreshSoon());
    editor.onDidLayoutChange(() => this.refreshSoon());
    const subscriptions = [
      useHealth.subscribe(() => this.draw()),
      useSelection.subscribe(() => this.draw()),
    ];
    editor.onDidDispose(() => subscriptions.forEach((unsubscribe) => unsubscribe()));
  }

  /** The name and the axiom at a place that is in sight. */
  at(position: monaco.IPosition): {
    name?: Outline['names'][number];
    line?: Outline['axioms'][number];
  } {
    if (!this.isCurrent) return {};
    const holds = ({ range }: { range: TextRange }): boolean =>
      monaco.Range.containsPosition(range, position);
    const { names, axioms } = this.outline;
    const onLine = axioms.find(({ range }) => range.startLineNumber === position.lineNumber);
    return { name: names.find(holds), line: axioms.find(holds) ?? onLine };
  }

  async refresh(): Promise<void> {
    const model = this.editor.getModel();
    const visible = this.editor.getVisibleRanges().at(0);
    if (model === null || visible === undefined) return;
    const edition = model.getVersionId();
    const last = Math.min(model.getLineCount(), visible.endLineNumber + LINES_BEYOND_SIGHT);
    const first = Math.max(1, visible.startLineNumber - LINES_BEYOND_SIGHT);
    const range = {
      startLineNumber: first,
      startColumn: 1,
      endLineNumber: last,
      endColumn: model.getLineMaxColumn(last),
    };
    const outline = await call('editor.outline', { file: fileOf(model), range }).catch(() => EMPTY);
    if (this.editor.getModel() !== model || model.getVersionId() !== edition) return;
    this.outline = outline;
    this.isCurrent = true;
    this.draw();
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.refresh(), MILLISECONDS_OF_QUIET);
  }

  private draw(): void {
    if (!this.isCurrent) return;
    const { unsatisfiable, blamed } = useHealth.getState();
    const { entity: chosen, hovered } = useSelection.getState();
    const decorations: Decoration[] = [];
    for (const { entity, range } of this.outline.names) {
      const status = entity.kind === 'NamedIndividual' ? undefined : unsatisfiable.get(entity.iri);
      if (status !== undefined)
        decorations.push({ range, options: { inlineClassName: `unsatisfiable ${status}` } });
      if (isSameEntity(entity, chosen))
        decorations.push({ range, options: { className: 'chosen-name' } });
    }
    for (const { axiom, range } of this.outline.axioms) {
      if (blamed.has(axiom.key))
        decorations.push({
          range,
          options: { isWholeLine: true, linesDecorationsClassName: 'blamed-line' },
        });
      if (axiom.key === hovered?.key)
        decorations.push({ range, options: { isWholeLine: true, className: 'lit-line' } });
    }
    this.decorations.set(decorations);
  }
}
