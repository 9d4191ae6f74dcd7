/** An exact fraction in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function rational(numerator: bigint, denominator = 1n): Rational {
  let divisor = denominator;
  let rest = numerator < 0n ? -numerator : numerator;
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return { numerator: numerator / divisor, denominator: denominator / divisor };
}

/** Reads `-12.50`, `3` or `.5`. */
export function parseDecimal(text: string): Rational | undefined {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(text)) return undefined;
  const [whole, fraction = ''] = text.split('.');
  return rational(BigInt(whole + fraction), 10n ** BigInt(fraction.length));
}

export function compare(left: Rational, right: Rational): number {
  const difference = left.numerator * right.denominator - right.numerator * left.denominator;
  return difference === 0n ? 0 : difference < 0n ? -1 : 1;
}

export function plus({ numerator, denominator }: Rational, whole: bigint): Rational {
  return { numerator: numerator + whole * denominator, denominator };
}

export function floor({ numerator, denominator }: Rational): bigint {
  const quotient = numerator / denominator;
  return quotient * denominator > numerator ? quotient - 1n : quotient;
}

export function isInteger({ denominator }: Rational): boolean {
  return denominator === 1n;
}

/** Can it be written with finitely many decimal digits? */
export function isDecimal({ denominator }: Rational): boolean {
  return 10n ** BigInt(denominator.toString(2).length) % denominator === 0n;
}
