import type { Located } from '../../../worker/requests/editor.ts';
import { call, failureOf } from '../../engine/engine.ts';
import { revealPlace, selectEntity } from '../../state/selection.ts';
import { mutate } from '../../state/workspace.ts';
import { toast } from '../../ui/toasts.tsx';
import { sentence } from '../../ui/words.ts';
import { fileOf, modelOf } from '../models.ts';
import type { monaco } from '../monaco.ts';
import { pointOf } from './points.ts';

async function locations(places: readonly Located[]): Promise<monaco.languages.Location[]> {
  const uris = new Map<string, monaco.Uri>();
  for (const { file } of places) if (!uris.has(file)) uris.set(file, (await modelOf(file)).uri);
  return places.flatMap(({ file, range }) => {
    const uri = uris.get(file);
    return uri === undefined ? [] : { uri, range };
  });
}

export const DEFINITION: monaco.languages.DefinitionProvider = {
  async provideDefinition(model, position) {
    const found = await call('language.name', pointOf(model, position));
    const place = await (found
      ? call('language.definition', { file: fileOf(model), entity: found.entity })
      : call('language.block', pointOf(model, position)));
    return place && locations([place]);
  },
};

export const REFERENCES: monaco.languages.ReferenceProvider = {
  async provideReferences(model, position) {
    const found = await call('language.name', pointOf(model, position));
    if (found === undefined) return undefined;
    return locations(
      await call('language.references', { file: fileOf(model), entity: found.entity }),
    );
  },
};

/** Follows a definition or a reference into another file. */
export const OPENER: monaco.editor.ICodeEditorOpener = {
  openCodeEditor(source, { authority: file }, target = { lineNumber: 1, column: 1 }) {
    const model = source.getModel();
    if (model !== null && fileOf(model) === file) return false;
    const [line, column] =
      'lineNumber' in target
        ? [target.lineNumber, target.column]
        : [target.startLineNumber, target.startColumn];
    revealPlace({ file, line, column });
    return true;
  },
};

/** The engine edits every file and the page follows, so Monaco is left with no edits to make. */
export const RENAME: monaco.languages.RenameProvider = {
  async resolveRenameLocation(model, position) {
    const found = await call('language.name', pointOf(model, position));
    if (found !== undefined) return { range: found.range, text: found.name };
    const { lineNumber, column } = position;
    const range = {
      startLineNumber: lineNumber,
      startColumn: column,
      endLineNumber: lineNumber,
      endColumn: column,
    };
    return { range, text: '', rejectReason: 'Put the cursor on a name to rename it.' };
  },
  async provideRenameEdits(model, position, name) {
    const found = await call('language.name', pointOf(model, position));
    try {
      if (found !== undefined) {
        const { entity, part, name: old } = found;
        selectEntity(await mutate('entityEdits.rename', { entity, part, old, name }), {
          reveal: false,
        });
      }
    } catch (error) {
      const { message, remedy = '' } = failureOf(error);
      toast({ tone: 'conflict', text: `${sentence(message)} ${remedy && sentence(remedy)}` });
    }
    return { edits: [] };
  },
};
