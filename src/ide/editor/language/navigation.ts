import type { ResultOf } from '../../../worker/requests.ts';
import type { Located } from '../../../worker/requests/editor.ts';
import { call } from '../../engine/engine.ts';
import { revealPlace, selectEntity } from '../../state/selection.ts';
import { mutate } from '../../state/workspace.ts';
import { tellFailure } from '../../ui/toasts.tsx';
import { fileOf, modelOf } from '../models.ts';
import type { Model, monaco } from '../monaco.ts';
import { pointOf } from './points.ts';

async function locations(places: readonly Located[]): Promise<monaco.languages.Location[]> {
  const uris = new Map<string, monaco.Uri>();
  for (const { file } of places) if (!uris.has(file)) uris.set(file, (await modelOf(file)).uri);
  return places.flatMap(({ file, range }) => {
    const uri = uris.get(file);
    return uri === undefined ? [] : { uri, range };
  });
}

function nameAt(model: Model, position: monaco.Position): Promise<ResultOf<'language.name'>> {
  return call('language.name', pointOf(model, position));
}

async function definition(model: Model, position: monaco.Position): Promise<Located[]> {
  const found = await nameAt(model, position);
  const place = await (found
    ? call('language.definition', { file: fileOf(model), entity: found.entity })
    : call('language.block', pointOf(model, position)));
  return place === undefined ? [] : [place];
}

async function references(model: Model, position: monaco.Position): Promise<readonly Located[]> {
  const found = await nameAt(model, position);
  return found === undefined
    ? []
    : call('language.references', { file: fileOf(model), entity: found.entity });
}

// Monaco turns a provider's rejection into an uncaught error, which the user would never see.
export const DEFINITION: monaco.languages.DefinitionProvider = {
  provideDefinition: (model, position) =>
    definition(model, position).then(locations).catch(tellFailure),
};

export const REFERENCES: monaco.languages.ReferenceProvider = {
  provideReferences: (model, position) =>
    references(model, position).then(locations).catch(tellFailure),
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
    const found = await nameAt(model, position).catch(tellFailure);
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
    try {
      const found = await nameAt(model, position);
      if (found !== undefined) {
        const { entity, part, name: old } = found;
        selectEntity(await mutate('entityEdits.rename', { entity, part, old, name }), {
          reveal: false,
        });
      }
    } catch (error) {
      tellFailure(error);
    }
    return { edits: [] };
  },
};
