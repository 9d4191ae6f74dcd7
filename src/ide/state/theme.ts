import { create } from 'zustand';
import { recall, remember } from './preferences.ts';

export type Theme = 'light' | 'dark';

const SOURCE_COLOURS = 4;

const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  const chosen = recall('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ readonly theme: Theme }>(() => ({ theme: preferredTheme() }));

function setTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  remember('theme', theme);
  setTheme(theme);
}

/** A colour of `tokens.css` in the current theme, for what is drawn without CSS. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** The name of the colour that tells the file with this number from the others. */
export function sourceToken(file: number): string {
  return `source-${file % SOURCE_COLOURS}`;
}

setTheme(preferredTheme());
systemIsDark.addEventListener('change', () => setTheme(preferredTheme()));
