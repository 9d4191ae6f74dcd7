import { scan, unquoted, type Token } from './tokens.ts';

const COMMANDS: Readonly<Partial<Record<string, string>>> = {
  '⊑': '\\sqsubseteq',
  '≡': '\\equiv',
  '⊓': '\\sqcap',
  '⊔': '\\sqcup',
  '¬': '\\lnot ',
  '∃': '\\exists ',
  '∀': '\\forall ',
  '≥': '{\\geq}',
  '≤': '{\\leq}',
  '⊤': '\\top',
  '⊥': '\\bot',
  '⁻': '^{-}',
  '∘': '\\circ',
  '≠': '\\neq',
  '∧': '\\land',
  '∨': '\\lor',
  '→': '\\to',
  '↔': '\\leftrightarrow',
  '{': '\\{',
  '}': '\\}',
  '>=': '\\geq',
  '<=': '\\leq',
  '^^': '\\text{\\textasciicircum\\textasciicircum}',
};

const SPECIAL: Readonly<Partial<Record<string, string>>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
};

function escaped(text: string): string {
  return text.replace(/[\\^~<>{}$&#_%]/g, (character) => SPECIAL[character] ?? `\\${character}`);
}

function latexOf(token: Token): string {
  if (token.kind === 'number') return token.text;
  if (token.kind === 'symbol') return COMMANDS[token.text] ?? escaped(token.text);
  if (token.kind === 'string') return `\\texttt{${escaped(token.text)}}`;
  return `\\textsf{${escaped(token.kind === 'label' ? unquoted(token).replace(/\s+/g, ' ') : token.text)}}`;
}

function lineOf(text: string): string {
  let latex = '';
  let previous: Token | undefined;
  for (let token = scan(text, 0); token.kind !== 'end'; token = scan(text, token.end)) {
    const isSpaced = previous !== undefined && token.start > previous.end;
    // Mathematics ignores spaces, but two words in a row need one.
    const space = previous?.kind !== 'symbol' && token.kind !== 'symbol' ? '\\;' : ' ';
    latex += (isSpaced ? space : '') + latexOf(token);
    previous = token;
  }
  return latex;
}

/** Axioms, printed in symbols, as inline mathematics or as an `align*` of `amsmath`. */
export function toLatex(axioms: readonly string[]): string {
  if (axioms.length === 1) return `$${lineOf(axioms[0])}$`;
  return [
    '\\begin{align*}',
    axioms.map((axiom) => `  & ${lineOf(axiom)}`).join(' \\\\\n'),
    '\\end{align*}',
    '',
  ].join('\n');
}
