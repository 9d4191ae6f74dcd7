import { expect, test } from 'vitest';
import { toLatex } from './latex.ts';

test('symbols become commands, and no name can', () => {
  expect(toLatex(['A ⊑ ≥2 r⁻.{a_1}'])).toBe(
    String.raw`$\textsf{A} \sqsubseteq {\geq}2\;\textsf{r}^{-}.\{\textsf{a\_1}\}$`,
  );
  expect(toLatex([String.raw`'50% \\input{x}' ⊑ ¬B`, 'funct r'])).toBe(String.raw`\begin{align*}
  & \textsf{50\% \textbackslash{}input\{x\}} \sqsubseteq \lnot \textsf{B} \\
  & \textsf{funct}\;\textsf{r}
\end{align*}
`);
});
