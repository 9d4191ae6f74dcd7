// Patched roles, as in `∃(r ∪ {(a, b)}).C` and `∀(r ∖ {(a, b)}).C`.
import type { Span } from '../../model/source.ts';
import type { Expression } from './expressions.ts';
import type { Reading } from './reading.ts';

type Pair = readonly [Expression, Expression];

export interface PatchedRole extends Span {
  readonly kind: 'patched';
  readonly operand: Expression;
  readonly holds: boolean;
  readonly pairs: readonly Pair[];
}

/** Whether each sign adds its pairs. */
const SIGNS = new Map([
  ['∪', true],
  ['plus', true],
  ['∖', false],
  ['\\', false],
  ['minus', false],
]);

const REMEDY = 'Write it as in ∃(r ∪ {(a, b)}).C';

/** The role with the patches that follow it, if any do. */
export function parsePatches(
  reading: Reading,
  role: Expression,
  parseTerm: (reading: Reading) => Expression,
): Expression {
  const holds = SIGNS.get(reading.token.text);
  if (holds === undefined) return role;
  const parsePair = (): Pair => {
    if (!reading.at('(')) reading.unexpected('a pair of individuals', REMEDY);
    return reading.enclosed(() => {
      const subject = parseTerm(reading);
      reading.expect(',', REMEDY);
      return [subject, parseTerm(reading)] as const;
    });
  };
  reading.take();
  if (!reading.at('{'))
    reading.unexpected('a set of pairs', `${REMEDY}. The union of two concepts is C ⊔ D`);
  const pairs = reading.enclosed(() => reading.list(parsePair));
  const { start } = role;
  const patched = {
    kind: 'patched',
    operand: role,
    holds,
    pairs,
    start,
    end: reading.taken,
  } as const;
  reading.descend();
  const whole = parsePatches(reading, patched, parseTerm);
  reading.ascend();
  return whole;
}

interface Unpatched {
  readonly role: Expression;
  /** In order, and in the direction of `role`. */
  readonly patches: readonly { readonly pair: Pair; readonly holds: boolean }[];
}

export function unpatched(role: Expression): Unpatched {
  if (role.kind !== 'patched' && role.kind !== 'group' && role.kind !== 'inverse')
    return { role, patches: [] };
  const inner = unpatched(role.operand);
  if (role.kind === 'patched') {
    const { holds, pairs } = role;
    return { ...inner, patches: [...inner.patches, ...pairs.map((pair) => ({ pair, holds }))] };
  }
  const patches = inner.patches.map(({ pair, holds }) => ({
    pair: role.kind === 'inverse' ? ([pair[1], pair[0]] as const) : pair,
    holds,
  }));
  return { role: { ...role, operand: inner.role }, patches };
}
