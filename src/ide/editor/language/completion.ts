import type { EntityKind } from '../../../model/entities.ts';
import { call } from '../../engine/engine.ts';
import { monaco } from '../monaco.ts';
import { pointOf, verbatim } from './points.ts';
import { shortcutEnding, SYMBOL_KEYS } from './symbols.ts';

const { Class, Property, Field, Variable, Keyword, Operator, Struct } =
  monaco.languages.CompletionItemKind;

const ICONS: Record<EntityKind, monaco.languages.CompletionItemKind> = {
  Class,
  ObjectProperty: Property,
  DataProperty: Field,
  AnnotationProperty: Field,
  NamedIndividual: Variable,
  Datatype: Struct,
};

function symbolSuggestions(
  word: string,
  { lineNumber, column }: monaco.IPosition,
): monaco.languages.CompletionItem[] {
  const range = new monaco.Range(lineNumber, column - word.length - 1, lineNumber, column);
  return SYMBOL_KEYS.flatMap(({ symbol, meaning, shortcuts, isInfix }, index) => {
    const shortcut = shortcuts.find((each) => each.startsWith(word));
    if (shortcut === undefined) return [];
    return {
      label: { label: `\\${shortcut}`, detail: `  ${symbol}`, description: meaning },
      kind: Operator,
      insertText: isInfix ? `${symbol} ` : symbol,
      sortText: String(100 + index),
      range,
    };
  });
}

export const COMPLETION: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['\\', "'"],
  async provideCompletionItems(model, position) {
    const before = model.getLineContent(position.lineNumber).slice(0, position.column - 1);
    const word = shortcutEnding(before);
    if (word !== undefined)
      return { suggestions: symbolSuggestions(word, position), incomplete: true };
    // Typing goes on while a worker that died is replaced.
    const found = await call('language.completions', pointOf(model, position)).catch(
      () => undefined,
    );
    if (found === undefined) return undefined;
    const { range, items } = found;
    const typed = before.slice(range.startColumn - 1);
    const suggestions = items.map(({ text, kind, otherName, definition }, index) => ({
      label: { label: text, description: otherName },
      kind: kind === undefined ? Keyword : ICONS[kind],
      documentation: definition === undefined ? undefined : { value: verbatim(definition) },
      insertText: text,
      // The engine has matched and ranked them, also by labels and synonyms that Monaco cannot see.
      filterText: text.toLowerCase().startsWith(typed.toLowerCase()) ? text : `${typed} ${text}`,
      sortText: String(1000 + index),
      range,
    }));
    return { suggestions, incomplete: true };
  },
};
