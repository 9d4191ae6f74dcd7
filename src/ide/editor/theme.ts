import { token, type Theme } from '../state/theme.ts';
import { monaco } from './monaco.ts';

/** The colour of `tokens.css` for each kind of token. */
const TOKEN_COLOURS = {
  '': 'text',
  comment: 'muted',
  keyword: 'accent',
  operator: 'accent',
  delimiter: 'muted',
  string: 'source-3',
  number: 'source-1',
  annotation: 'source-2',
};

/** Monaco takes only the long form of a colour, and the build shortens those that it can. */
function colour(name: string): string {
  const value = token(name);
  return value.length === 4 ? value.replace(/\w/g, '$&$&') : value;
}

/** Gives Monaco the colours of the current theme. */
export function applyTheme(theme: Theme): void {
  monaco.editor.defineTheme('espalier', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(TOKEN_COLOURS).map(([kind, name]) => ({
      token: kind,
      foreground: colour(name).slice(1),
    })),
    colors: {
      'editor.background': colour('background'),
      'editor.foreground': colour('text'),
      'editor.lineHighlightBackground': colour('surface'),
      'editor.lineHighlightBorder': colour('surface'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.dimmedForeground': colour('muted'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorError.foreground': colour('conflict'),
      'editorWarning.foreground': colour('unknown'),
      'editorWidget.background': colour('raised'),
      'editorWidget.border': colour('border'),
      'editorSuggestWidget.selectedBackground': colour('accent-soft'),
      'editorSuggestWidget.selectedForeground': colour('text'),
      'editorSuggestWidget.selectedIconForeground': colour('text'),
      'editorSuggestWidget.focusHighlightForeground': colour('accent'),
      'editorOverviewRuler.border': colour('background'),
      focusBorder: colour('accent'),
    },
  });
  monaco.editor.setTheme('espalier');
}
