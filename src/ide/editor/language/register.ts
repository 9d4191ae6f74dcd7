import { LANGUAGE, monaco } from '../monaco.ts';
import { COMPLETION } from './completion.ts';
import { CONFIGURATION, GRAMMAR } from './grammar.ts';
import { HOVER } from './hover.ts';
import { DEFINITION, OPENER, REFERENCES, RENAME } from './navigation.ts';
import { QUICK_FIXES, SHOW_QUICK_FIXES } from './quick-fixes.ts';

/** Teaches Monaco the notation. All but the colours comes from the live worker. */
export function registerLanguage(): void {
  const { languages, editor } = monaco;
  languages.setLanguageConfiguration(LANGUAGE, CONFIGURATION);
  languages.setMonarchTokensProvider(LANGUAGE, GRAMMAR);
  languages.registerCompletionItemProvider(LANGUAGE, COMPLETION);
  languages.registerHoverProvider(LANGUAGE, HOVER);
  languages.registerDefinitionProvider(LANGUAGE, DEFINITION);
  languages.registerReferenceProvider(LANGUAGE, REFERENCES);
  languages.registerRenameProvider(LANGUAGE, RENAME);
  languages.registerCodeActionProvider(LANGUAGE, QUICK_FIXES);
  editor.addEditorAction(SHOW_QUICK_FIXES);
  editor.registerEditorOpener(OPENER);
  // No suggestion is picked unasked, so Tab is what takes the first.
  editor.addKeybindingRule({
    keybinding: monaco.KeyCode.Tab,
    command: 'focusAndAcceptSuggestion',
    when: 'suggestWidgetVisible && textInputFocus && !suggestWidgetHasFocusedSuggestion',
  });
}
