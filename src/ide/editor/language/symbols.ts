export interface SymbolKey {
  readonly symbol: string;
  readonly meaning: string;
  /** What to type after a backslash. The first is the one that is advertised. */
  readonly shortcuts: readonly string[];
  /** Does it stand between two operands, with a space on each side? */
  readonly isInfix?: boolean;
}

function infix(symbol: string, meaning: string, shortcuts: string): SymbolKey {
  return { symbol, meaning, shortcuts: shortcuts.split(' '), isInfix: true };
}

function tight(symbol: string, meaning: string, shortcuts: string): SymbolKey {
  return { symbol, meaning, shortcuts: shortcuts.split(' ') };
}

/** In the groups of the symbol bar. LaTeX's names work too. */
export const SYMBOL_GROUPS: readonly (readonly SymbolKey[])[] = [
  [infix('⊑', 'is included in', 'sub sqsubseteq'), infix('≡', 'is equivalent to', 'equiv')],
  [
    infix('⊓', 'and, between concepts', 'and sqcap cap'),
    infix('⊔', 'or, between concepts', 'or sqcup cup'),
    tight('¬', 'not', 'not neg lnot'),
    tight('∃', 'some', 'exists some'),
    tight('∀', 'only', 'forall only all'),
    tight('≥', 'at least', 'geq ge min'),
    tight('≤', 'at most', 'leq le max'),
    tight('⊤', 'everything', 'top'),
    tight('⊥', 'nothing', 'bot bottom'),
  ],
  [tight('⁻', 'the inverse of a role', 'inv inverse'), infix('∘', 'a chain of roles', 'circ o')],
  [
    infix('∧', 'and, between statements', 'wedge land'),
    infix('∨', 'or, between statements', 'vee lor'),
    infix('→', 'implies', 'to implies rightarrow'),
    infix('↔', 'if and only if', 'iff leftrightarrow'),
    infix('≠', 'is different from', 'neq ne'),
  ],
];

/** The bar shows these only for a document that speaks of actions or time. */
export const TIME_SYMBOLS: readonly SymbolKey[] = [
  tight('○', 'in the next state', 'next bigcirc'),
  tight('◇', 'eventually', 'eventually Diamond diamond'),
  tight('□', 'always', 'always Box box'),
  tight('⟨', 'opens ⟨π⟩: after some run', 'langle'),
  tight('⟩', 'closes ⟨π⟩', 'rangle'),
  infix('∥', 'interleaved with', 'parallel interleave'),
  tight('∞', 'no upper bound', 'infty inf'),
];

export const SYMBOL_KEYS = [...SYMBOL_GROUPS.flat(), ...TIME_SYMBOLS];

/** The backslash word at the end of a line's text, unless that lies in a quotation or a comment. */
export function shortcutEnding(before: string): string | undefined {
  const code = before.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|<\w+:[^\s>]*>/g, ' ');
  return /["'#]/.test(code) ? undefined : /\\([A-Za-z]*)$/.exec(code)?.[1];
}

/**
 * What a shortcut becomes once a character that is no letter has been typed after it. A space only ends
 * the word where the symbol goes with what follows.
 */
export function expansion(
  before: string,
  typed: string,
): { length: number; text: string } | undefined {
  const word = /^[^A-Za-z]/.test(typed) ? shortcutEnding(before) : undefined;
  const key = SYMBOL_KEYS.find(({ shortcuts }) => shortcuts.includes(word ?? ''));
  if (word === undefined || key === undefined) return undefined;
  const swallows = typed === ' ' && '¬∃∀≥≤○◇□⟨⟩'.includes(key.symbol);
  return { length: 1 + word.length, text: key.symbol + (swallows ? '' : typed) };
}
