// The operators of time and action, as the first pass sees them.
import {
  TREE_OPERATORS,
  UNBOUNDED,
  type Bounds,
  type Program,
  type TreeOperator,
} from '../../model/sentences.ts';
import type { Span } from '../../model/source.ts';
import { isName } from './cursor.ts';
import { parseExpression, type Expression } from './expressions.ts';
import { readProgram } from './programs.ts';
import type { Reading } from './reading.ts';
import { FACETS, formsOf } from './spelling.ts';

export type Modality = Span & { readonly kind: 'modality' } & (
    | { readonly operator: 'next' | 'eventually' | 'always' | 'until'; readonly bounds: Bounds }
    | { readonly operator: 'somerun' | 'allruns' | TreeOperator }
    | { readonly operator: 'box' | 'diamond' | 'throughout'; readonly program: Program }
    | { readonly operator: 'EU' | 'AU'; readonly program: Program | undefined }
  ) & { readonly operands: readonly Expression[] };

type Prefix = Exclude<Modality['operator'], 'until' | 'EU' | 'AU'>;

const PREFIXES: ReadonlyMap<string, Prefix> = new Map<string, Prefix>([
  ...(['next', 'eventually', 'always'] as const).flatMap((sign) =>
    formsOf(sign).map((form) => [form, sign] as const),
  ),
  ...(['somerun', 'allruns', 'throughout', ...TREE_OPERATORS] as const).map(
    (word) => [word, word] as const,
  ),
  ['[', 'box'],
  ['⟨', 'diamond'],
  ['<', 'diamond'],
]);

export function isTemporalSign(text: string): boolean {
  const operator = PREFIXES.get(text);
  return operator === 'next' || operator === 'eventually' || operator === 'always';
}

/** A prefix operator with what it governs, if one starts here. */
export function parseModality(
  reading: Reading,
  parseOperand: (reading: Reading) => Expression,
): Modality | undefined {
  const { text, start } = reading.token;
  if (text === 'A' || text === 'E')
    return isPathQuantifier(reading) ? parsePathQuantifier(reading) : undefined;
  const operator = PREFIXES.get(text);
  if (operator === undefined || (text === '<' && !/>/.test(reading.restOfLine))) return undefined;
  reading.modalities++;
  reading.descend();
  const head = parseHead(reading, operator);
  const operands = [parseOperand(reading)];
  reading.ascend();
  return { kind: 'modality', ...head, operands, start, end: reading.taken };
}

type Head<Each = Modality> = Each extends unknown
  ? Omit<Each, 'kind' | 'operands' | keyof Span>
  : never;

function parseHead(reading: Reading, operator: Prefix): Head {
  if (operator === 'box' || operator === 'diamond')
    return { operator, program: parseBracketedProgram(reading) };
  const sign = reading.take();
  if (
    sign.kind === 'word' &&
    (reading.atStatementEnd || /^(?:[⊑≡⊓⊔),]|<=|==)$/.test(reading.token.text))
  )
    reading.fail(
      sign,
      `"${sign.text}" is an operator, and has no operand`,
      `To use the word as a name, write :${sign.text}`,
    );
  if (operator === 'throughout') {
    if (!reading.at('[')) reading.unexpected('"["', 'Write it as in: throughout[a; b] A(x)');
    return { operator, program: parseBracketedProgram(reading) };
  }
  if (operator === 'next') return { operator, bounds: UNBOUNDED };
  return operator === 'eventually' || operator === 'always'
    ? { operator, bounds: parseBounds(reading) }
    : { operator };
}

function parseBracketedProgram(reading: Reading): Program {
  if (!reading.accept('<')) return reading.enclosed(() => readProgram(reading));
  const program = readProgram(reading);
  reading.expect('>', 'Write it as in <a; b>A(x)');
  return program;
}

/** `[m,n]`, if it stands here. */
export function parseBounds(reading: Reading): Bounds {
  if (!reading.at('[') || reading.peek().kind !== 'number') return UNBOUNDED;
  const { start } = reading.token;
  const remedy = 'Write it as in [1,3] or [1,∞]';
  const bounds = reading.enclosed(() => {
    const from = reading.count(remedy);
    reading.expect(',', remedy);
    return {
      from,
      to: reading.accept('∞') || reading.accept('inf') ? Infinity : reading.count(remedy),
    };
  });
  if (bounds.from > bounds.to)
    reading.report(
      { start, end: reading.taken },
      'This interval is empty',
      'Put the smaller bound first',
    );
  return bounds;
}

/** `A(x)` and `E(x, y)` are assertions, and `A[>= 1]` is a datatype. */
function isPathQuantifier(reading: Reading): boolean {
  const bracket = reading.peek();
  if (bracket.text !== '(' && bracket.text !== '[') return false;
  const inside = reading.aside(bracket.end);
  if (bracket.text === '[') return !FACETS.has(inside.token.text);
  const isTerm = isName(inside.token) && [')', ','].includes(inside.peek().text);
  return !isTerm && !inside.at('?') && /\buntil\b/.test(reading.restOfLine);
}

function parsePathQuantifier(reading: Reading): Modality {
  const { start, text } = reading.take();
  const remedy = `Write it as in ${text}(A(x) until B(x))`;
  reading.descend();
  const program = reading.at('[') ? parseBracketedProgram(reading) : undefined;
  if (!reading.at('(')) reading.unexpected('"("', remedy);
  const until = reading.enclosed(() => parseExpression(reading));
  reading.ascend();
  if (until.kind !== 'modality' || until.operator !== 'until' || until.bounds !== UNBOUNDED)
    return reading.fail(
      until,
      `${text}(…) holds one "until", without bounds`,
      `${remedy}, with brackets round each side`,
    );
  return {
    kind: 'modality',
    operator: text === 'E' ? 'EU' : 'AU',
    program,
    operands: until.operands,
    start,
    end: reading.taken,
  };
}
