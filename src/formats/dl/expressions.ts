import type { Node } from '../../model/concepts.ts';
import type { Span } from '../../model/source.ts';
import { isName, isReserved, type Cursor } from './cursor.ts';
import { FACETS, formsOf } from './spelling.ts';
import type { Token } from './tokens.ts';

export type Quantifier = 'some' | 'only' | 'min' | 'max' | 'exactly' | 'value';
export type Relation = 'inclusion' | 'equivalence' | 'disjointness';
export type Connective = Relation | 'iff' | 'implies' | 'or' | 'and' | 'same' | 'different';

export interface Restriction extends Span {
  readonly kind: 'restriction';
  readonly quantifier: Quantifier;
  readonly count: number;
  readonly role: Expression;
  readonly filler: Expression | undefined;
}

export interface Infix extends Span {
  readonly kind: 'infix';
  readonly connective: Connective;
  /** The signs as written, one between each two operands. */
  readonly signs: readonly Token[];
  readonly operands: readonly Expression[];
}

export interface Application extends Span {
  readonly kind: 'application';
  readonly head: Expression;
  readonly terms: readonly Expression[];
}

/** Concepts, roles, data ranges and formulas share one tree. A second pass tells them apart. */
export type Expression =
  | Restriction
  | Infix
  | Application
  | Node<'name' | 'variable', Span & { token: Token }>
  | Node<'constant', Span & { value: 'top' | 'bottom' | 'true' | 'false' | 'Self' }>
  | Node<'literal', Span & { token: Token; datatype: Token | undefined }>
  | Node<'group' | 'not' | 'inverse', Span & { operand: Expression }>
  | Node<'at', Span & { individual: Expression; operand: Expression }>
  | Node<'set', Span & { members: readonly Expression[] }>
  | Node<'facets', Span & { datatype: Token; facets: readonly [string, Expression][] }>;

interface InfixOperator {
  readonly connective: Connective;
  readonly forms: readonly string[];
  /** `flat` gathers a run of operands in one node. */
  readonly groups: 'flat' | 'right' | 'never';
}

/** By precedence, loosest first. */
const INFIX_LEVELS: readonly (readonly InfixOperator[])[] = [
  [
    { connective: 'inclusion', forms: formsOf('inclusion'), groups: 'never' },
    { connective: 'equivalence', forms: formsOf('equivalence'), groups: 'never' },
    { connective: 'disjointness', forms: ['DisjointWith'], groups: 'never' },
  ],
  [{ connective: 'iff', forms: formsOf('iff'), groups: 'right' }],
  [{ connective: 'implies', forms: formsOf('implies'), groups: 'right' }],
  [{ connective: 'or', forms: [...formsOf('or'), '⊔'], groups: 'flat' }],
  [{ connective: 'and', forms: [...formsOf('and'), '⊓'], groups: 'flat' }],
];

const INFIX = new Map(
  INFIX_LEVELS.flatMap((operators, level) =>
    operators.flatMap((operator) => operator.forms.map((form) => [form, { ...operator, level }])),
  ),
);

/** Parses what an operator governs. `operand` parses the next operand in the current position. */
type PrefixOperator = (cursor: Cursor, operand: (cursor: Cursor) => Expression) => Expression;

/** Operators that serve concepts and formulas alike: `¬A(a)` is the negation of `A(a)`. */
const PREFIX: ReadonlyMap<string, PrefixOperator> = new Map(
  formsOf('not').map((form) => [form, parseNegation]),
);

const QUANTIFIERS_BEFORE = new Map(
  (['some', 'only', 'min', 'max'] as const).flatMap((quantifier) =>
    formsOf(quantifier)
      .slice(0, 2)
      .map((form) => [form, quantifier]),
  ),
);

const QUANTIFIERS_AFTER = new Map<string, Quantifier>(
  (['some', 'only', 'min', 'max', 'exactly', 'value'] as const).map((word) => [word, word]),
);

const CONSTANTS = new Map<string, (Expression & { kind: 'constant' })['value']>([
  ['⊤', 'top'],
  ['⊥', 'bottom'],
  ...(['top', 'bottom', 'true', 'false', 'Self'] as const).map((word) => [word, word] as const),
]);

/** The level of an expression that holds no inclusion, unless in parentheses. */
export const BELOW_RELATIONS = 1;

export function parseExpression(cursor: Cursor, level = 0): Expression {
  let left = parseAtom(cursor);
  for (;;) {
    const operator = INFIX.get(cursor.token.text);
    if (operator === undefined || operator.level < level) return left;
    const { connective, groups } = operator;
    const signs: Token[] = [];
    const operands = [left];
    if (groups === 'right') cursor.descend();
    do {
      signs.push(cursor.take());
      operands.push(parseExpression(cursor, operator.level + (groups === 'right' ? 0 : 1)));
    } while (groups === 'flat' && INFIX.get(cursor.token.text)?.connective === connective);
    if (groups === 'right') cursor.ascend();
    if (groups === 'never' && INFIX.get(cursor.token.text)?.level === operator.level)
      cursor.fail(cursor.token, 'A statement relates two sides only', 'Write one for each pair');
    left = { kind: 'infix', connective, signs, operands, start: left.start, end: cursor.taken };
  }
}

/** An operand, which may be applied to individuals or compared with one. */
function parseAtom(cursor: Cursor): Expression {
  const prefix = PREFIX.get(cursor.token.text);
  if (prefix !== undefined) return prefix(cursor, parseAtom);
  const head = parseOperand(cursor);
  const { start } = head;
  if (cursor.at('(')) {
    const terms = cursor.enclosed(() => cursor.list(() => parseTerm(cursor)));
    return { kind: 'application', head, terms, start, end: cursor.taken };
  }
  if (!cursor.at('=') && !cursor.at('≠') && !cursor.at('!=')) return head;
  const sign = cursor.take();
  const operands = [head, isName(cursor.token) ? parseTerm(cursor) : parseOperand(cursor)];
  const connective = sign.text === '=' ? 'same' : 'different';
  return { kind: 'infix', connective, signs: [sign], operands, start, end: cursor.taken };
}

function parseNegation(cursor: Cursor, parse: (cursor: Cursor) => Expression): Expression {
  const { start } = cursor.take();
  cursor.descend();
  const operand = parse(cursor);
  cursor.ascend();
  return { kind: 'not', operand, start, end: cursor.taken };
}

/** A concept or data range without an infix operator outside brackets. */
function parseOperand(cursor: Cursor): Expression {
  const { text, start } = cursor.token;
  const prefix = PREFIX.get(text);
  if (prefix !== undefined) return prefix(cursor, parseOperand);
  const quantifier = QUANTIFIERS_BEFORE.get(text);
  if (quantifier !== undefined) return parseQuantified(cursor, quantifier);
  if (!cursor.accept('@')) return parseManchester(cursor, parsePrimary(cursor));
  const individual = parseTerm(cursor);
  return { kind: 'at', individual, operand: parseFiller(cursor), start, end: cursor.taken };
}

function parseFiller(cursor: Cursor): Expression {
  cursor.descend();
  const filler = parseOperand(cursor);
  cursor.ascend();
  return filler;
}

function parseQuantified(cursor: Cursor, quantifier: Quantifier): Expression {
  const { start, text } = cursor.take();
  const counted = quantifier === 'min' || quantifier === 'max';
  const count = counted ? cursor.count(`Write it as in ${text} 2 r.C`) : 0;
  const role = parseRole(cursor);
  if (quantifier === 'only' && !cursor.at('.'))
    cursor.unexpected('"." and a concept', 'Write it as in ∀r.C');
  const filler = cursor.accept('.') ? parseFiller(cursor) : undefined;
  return { kind: 'restriction', quantifier, count, role, filler, start, end: cursor.taken };
}

/** `r some C` and its kin, if such a word follows what has been read. */
function parseManchester(cursor: Cursor, role: Expression): Expression {
  if (cursor.token.kind !== 'word') return role;
  const quantifier = cursor.at('Self') ? 'some' : QUANTIFIERS_AFTER.get(cursor.token.text);
  if (quantifier === undefined) return role;
  if (!cursor.at('Self')) cursor.take();
  const counted = quantifier === 'min' || quantifier === 'max' || quantifier === 'exactly';
  const count = counted ? cursor.count(`Write it as in r ${quantifier} 2 C`) : 0;
  let filler: Expression | undefined;
  if (quantifier === 'value') filler = parseTerm(cursor);
  else if (!counted || startsOperand(cursor)) filler = parseFiller(cursor);
  const { start } = role;
  return { kind: 'restriction', quantifier, count, role, filler, start, end: cursor.taken };
}

function startsOperand({ token, stopWord }: Cursor): boolean {
  return token.text !== stopWord && opensOperand(token);
}

export function opensOperand(token: Token): boolean {
  const { text } = token;
  if (isName(token) && !isReserved(token)) return true;
  if (PREFIX.has(text) || QUANTIFIERS_BEFORE.has(text)) return true;
  return ['(', '{', '@', 'inverse', '⊤', '⊥', 'top', 'bottom'].includes(text);
}

export function parseRole(cursor: Cursor): Expression {
  if (cursor.at('(') || cursor.at('inverse')) return parsePrimary(cursor);
  return parseInverses(cursor, named(cursor.name('a role', 'Name the role, as in ∃r.C')));
}

function parseInverses(cursor: Cursor, operand: Expression): Expression {
  let inverted = false;
  while (cursor.accept('⁻') || cursor.accept('^-')) inverted = !inverted;
  return inverted ? { kind: 'inverse', operand, start: operand.start, end: cursor.taken } : operand;
}

function named(token: Token): Expression {
  return { kind: 'name', token, start: token.start, end: token.end };
}

function parsePrimary(cursor: Cursor): Expression {
  const { token } = cursor;
  const { start, end } = token;
  if (isName(token) && !isReserved(token)) {
    cursor.take();
    if (cursor.at('[') && FACETS.has(cursor.peek().text)) return parseFacets(cursor, token);
    return parseInverses(cursor, named(token));
  }
  const value = CONSTANTS.get(token.text);
  if (value !== undefined) {
    cursor.take();
    return { kind: 'constant', value, start, end };
  }
  if (cursor.at('{')) {
    const members = cursor.enclosed(() =>
      cursor.at('}') ? [] : cursor.list(() => parseTerm(cursor)),
    );
    return { kind: 'set', members, start, end: cursor.taken };
  }
  if (cursor.at('(') || cursor.at('inverse')) return parseNested(cursor);
  const remedy = isReserved(token)
    ? `"${token.text}" is a reserved word: as a name, write :${token.text}`
    : 'Write a name, such as Penguin, or an expression, such as ∃eats.Fish';
  return cursor.unexpected('a concept or an assertion', remedy);
}

function parseNested(cursor: Cursor): Expression {
  const { start } = cursor.token;
  cursor.descend();
  const kind = cursor.accept('inverse') ? 'inverse' : 'group';
  const operand = kind === 'inverse' ? parseRole(cursor) : cursor.enclosed(() => parseGroup(cursor));
  cursor.ascend();
  return parseInverses(cursor, { kind, operand, start, end: cursor.taken });
}

export const ROLE_AXIOM_IN_FORMULA = [
  'A role axiom cannot stand inside a formula',
  'State it on a line of its own',
] as const;

function parseGroup(cursor: Cursor): Expression {
  if (cursor.at('role') || cursor.at('funct') || cursor.at('trans')) {
    const next = cursor.peek();
    if (isName(next) && !isReserved(next)) cursor.fail(cursor.token, ...ROLE_AXIOM_IN_FORMULA);
  }
  return parseExpression(cursor);
}

function parseFacets(cursor: Cursor, datatype: Token): Expression {
  const parseFacet = (): [string, Expression] => {
    const facet = FACETS.get(cursor.token.text);
    if (facet === undefined) cursor.unexpected('a facet', 'Write it as in integer[>= 0, < 18]');
    cursor.take();
    return [facet, parseTerm(cursor)];
  };
  const facets = cursor.enclosed(() => cursor.list(parseFacet));
  return { kind: 'facets', datatype, facets, start: datatype.start, end: cursor.taken };
}

/** An individual, a literal or a query's variable. */
export function parseTerm(cursor: Cursor): Expression {
  const { token } = cursor;
  const { kind, start } = token;
  if (kind === 'string' || kind === 'number' || cursor.at('true') || cursor.at('false')) {
    cursor.take();
    const datatype =
      kind === 'string' && cursor.accept('^^')
        ? cursor.name('a datatype', 'Write it as in "1990-01-31"^^xsd:date')
        : undefined;
    return { kind: 'literal', token, datatype, start, end: cursor.taken };
  }
  if (!cursor.accept('?'))
    return named(cursor.name('an individual or a value', 'Write it as in A(a), r(a, b) or {a, b}'));
  const variable = cursor.name('the name of a variable', 'Write it as in ?x');
  return { kind: 'variable', token: variable, start, end: cursor.taken };
}
