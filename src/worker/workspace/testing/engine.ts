import { Budget } from '../../../model/budget.ts';
import { Context } from '../../context.ts';
import { handlerOf } from '../../requests.ts';
import { Session } from '../session.ts';
import type { WorkspaceSummary } from '../summary.ts';

/** The live worker without a worker. Node has no IndexedDB, so it runs as in a browser that refuses storage. */
export class LiveEngine {
  summary!: WorkspaceSummary;
  readonly session = new Session(({ summary }) => (this.summary = summary));
  private strokes = 0;

  async call(name: string, args: unknown = {}): Promise<unknown> {
    return (await handlerOf(name))(new Context(this.session, new Budget(), () => undefined), args);
  }

  /** Types text at the start of a line. */
  type(file: string, line: number, text: string): Promise<unknown> {
    const range = { startLineNumber: line, startColumn: 1, endLineNumber: line, endColumn: 1 };
    return this.call('workspace.type', { file, edits: [{ range, text }], stroke: ++this.strokes });
  }

  async savedTexts(): Promise<Record<string, string>> {
    const texts: Record<string, string> = {};
    for (const { id, name } of this.summary.files) {
      const { bytes } = (await this.call('files.save', { file: id })) as { bytes: Uint8Array };
      texts[name] = new TextDecoder().decode(bytes);
    }
    return texts;
  }
}
