/** A variable with a sign. */
export type Literal = number & { readonly brand: 'Literal' };

/** Variable 0 is true in every solver. */
export const TRUE = 0 as Literal;
export const FALSE = 1 as Literal;

export function positive(variable: number): Literal {
  return (variable << 1) as Literal;
}

export function negate(literal: Literal): Literal {
  return (literal ^ 1) as Literal;
}

export function variableOf(literal: Literal): number {
  return literal >> 1;
}

export function isNegative(literal: Literal): boolean {
  return (literal & 1) === 1;
}
