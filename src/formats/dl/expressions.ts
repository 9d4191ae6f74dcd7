import type { Node } from '../../model/concepts.ts';
import type { Span } from '../../model/source.ts';
import { isName, isReserved } from './cursor.ts';
import { isTemporalSign, parseBounds, parseModality, type Modality } from './modalities.ts';
import { parsePatches, type PatchedRole } from './patches.ts';
import type { Reading } from './reading.ts';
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
  | Modality
  | PatchedRole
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
type PrefixOperator = (reading: Reading, operand: (reading: Reading) => Expression) => Expression;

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

export function parseExpression(reading: Reading, level = 0): Expression {
  let left = parseUntil(reading);
  for (;;) {
    const operator = INFIX.get(reading.token.text);
    if (operator === undefined || operator.level < level) return left;
    const { connective, groups } = operator;
    const signs: Token[] = [];
    const operands = [left];
    if (groups === 'right') reading.descend();
    do {
      signs.push(reading.take());
      operands.push(parseExpression(reading, operator.level + (groups === 'right' ? 0 : 1)));
    } while (groups === 'flat' && INFIX.get(reading.token.text)?.connective === connective);
    if (groups === 'right') reading.ascend();
    if (groups === 'never' && INFIX.get(reading.token.text)?.level === operator.level)
      reading.fail(reading.token, 'A statement relates two sides only', 'Write one for each pair');
    left = { kind: 'infix', connective, signs, operands, start: left.start, end: reading.taken };
  }
}

/** `until` binds tighter than every connective, and groups to the right. */
function parseUntil(reading: Reading): Expression {
  const left = parseAtom(reading);
  if (!reading.accept('until')) return left;
  reading.modalities++;
  const bounds = parseBounds(reading);
  reading.descend();
  const operands = [left, parseUntil(reading)];
  reading.ascend();
  return {
    kind: 'modality',
    operator: 'until',
    bounds,
    operands,
    start: left.start,
    end: reading.taken,
  };
}

/** An operand, which may be applied to individuals or compared with one. */
function parseAtom(reading: Reading): Expression {
  const prefix = PREFIX.get(reading.token.text);
  if (prefix !== undefined) return prefix(reading, parseAtom);
  const modality = parseModality(reading, parseAtom);
  if (modality !== undefined) return modality;
  const head = parseOperand(reading);
  const { start } = head;
  if (reading.at('(') && !(head.kind === 'constant' && reading.isOnNewLine)) {
    const terms = reading.enclosed(() => reading.list(() => parseTerm(reading)));
    return { kind: 'application', head, terms, start, end: reading.taken };
  }
  if (!reading.at('=') && !reading.at('≠') && !reading.at('!=')) return head;
  const sign = reading.take();
  const operands = [head, isName(reading.token) ? parseTerm(reading) : parseOperand(reading)];
  const connective = sign.text === '=' ? 'same' : 'different';
  return { kind: 'infix', connective, signs: [sign], operands, start, end: reading.taken };
}

function parseNegation(reading: Reading, parse: (reading: Reading) => Expression): Expression {
  const { start } = reading.take();
  reading.descend();
  const operand = parse(reading);
  reading.ascend();
  return { kind: 'not', operand, start, end: reading.taken };
}

/** A concept or data range without an infix operator outside brackets. */
function parseOperand(reading: Reading): Expression {
  const { text, start } = reading.token;
  const prefix = PREFIX.get(text);
  if (prefix !== undefined) return prefix(reading, parseOperand);
  const temporal = isTemporalSign(text) ? parseModality(reading, parseOperand) : undefined;
  if (temporal !== undefined) return temporal;
  const quantifier = QUANTIFIERS_BEFORE.get(text);
  if (quantifier !== undefined) return parseQuantified(reading, quantifier);
  if (!reading.accept('@')) return parseManchester(reading, parsePrimary(reading));
  const individual = parseTerm(reading);
  return { kind: 'at', individual, operand: parseFiller(reading), start, end: reading.taken };
}

function parseFiller(reading: Reading): Expression {
  reading.descend();
  const filler = parseOperand(reading);
  reading.ascend();
  return filler;
}

function parseQuantified(reading: Reading, quantifier: Quantifier): Expression {
  const { start, text } = reading.take();
  const counted = quantifier === 'min' || quantifier === 'max';
  const count = counted ? reading.count(`Write it as in ${text} 2 r.C`) : 0;
  const role = parseRole(reading);
  if (quantifier === 'only' && !reading.at('.'))
    reading.unexpected('"." and a concept', 'Write it as in ∀r.C');
  const filler = reading.accept('.') ? parseFiller(reading) : undefined;
  return { kind: 'restriction', quantifier, count, role, filler, start, end: reading.taken };
}

/** `r some C` and its kin, if such a word follows what has been read. */
function parseManchester(reading: Reading, role: Expression): Expression {
  if (reading.token.kind !== 'word') return role;
  const quantifier = reading.at('Self') ? 'some' : QUANTIFIERS_AFTER.get(reading.token.text);
  if (quantifier === undefined) return role;
  if (!reading.at('Self')) reading.take();
  const counted = quantifier === 'min' || quantifier === 'max' || quantifier === 'exactly';
  const count = counted ? reading.count(`Write it as in r ${quantifier} 2 C`) : 0;
  let filler: Expression | undefined;
  if (quantifier === 'value') filler = parseTerm(reading);
  else if (!counted || startsOperand(reading)) filler = parseFiller(reading);
  const { start } = role;
  return { kind: 'restriction', quantifier, count, role, filler, start, end: reading.taken };
}

function startsOperand({ token, stopWord }: Reading): boolean {
  return token.text !== stopWord && opensOperand(token);
}

export function opensOperand(token: Token): boolean {
  const { text } = token;
  if (isName(token) && !isReserved(token)) return true;
  if (PREFIX.has(text) || isTemporalSign(text) || QUANTIFIERS_BEFORE.has(text)) return true;
  return ['(', '{', '@', 'inverse', '⊤', '⊥', 'top', 'bottom'].includes(text);
}

export function parseRole(reading: Reading): Expression {
  if (reading.at('(') || reading.at('inverse')) return parsePrimary(reading);
  return parseInverses(reading, named(reading.name('a role', 'Name the role, as in ∃r.C')));
}

function parseInverses(reading: Reading, operand: Expression): Expression {
  let inverted = false;
  while (reading.accept('⁻') || reading.accept('^-')) inverted = !inverted;
  return inverted
    ? { kind: 'inverse', operand, start: operand.start, end: reading.taken }
    : operand;
}

function named(token: Token): Expression {
  return { kind: 'name', token, start: token.start, end: token.end };
}

function parsePrimary(reading: Reading): Expression {
  const { token } = reading;
  const { start, end } = token;
  if (isName(token) && !isReserved(token)) {
    reading.take();
    if (reading.at('[') && FACETS.has(reading.peek().text)) return parseFacets(reading, token);
    return parseInverses(reading, named(token));
  }
  const value = CONSTANTS.get(token.text);
  if (value !== undefined) {
    reading.take();
    return { kind: 'constant', value, start, end };
  }
  if (reading.at('{')) {
    const members = reading.enclosed(() =>
      reading.at('}') ? [] : reading.list(() => parseTerm(reading)),
    );
    return { kind: 'set', members, start, end: reading.taken };
  }
  if (reading.at('(') || reading.at('inverse')) return parseNested(reading);
  const remedy = isReserved(token)
    ? `"${token.text}" is a reserved word: as a name, write :${token.text}`
    : 'Write a name, such as Penguin, or an expression, such as ∃eats.Fish';
  return reading.unexpected('a concept or an assertion', remedy);
}

function parseNested(reading: Reading): Expression {
  const { start } = reading.token;
  reading.descend();
  const kind = reading.accept('inverse') ? 'inverse' : 'group';
  const operand =
    kind === 'inverse' ? parseRole(reading) : reading.enclosed(() => parseGroup(reading));
  reading.ascend();
  return parseInverses(reading, { kind, operand, start, end: reading.taken });
}

export const ROLE_AXIOM_IN_FORMULA = [
  'A role axiom cannot stand inside a formula',
  'State it on a line of its own',
] as const;

function parseGroup(reading: Reading): Expression {
  if (reading.at('role') || reading.at('funct') || reading.at('trans')) {
    const next = reading.peek();
    if (isName(next) && !isReserved(next)) reading.fail(reading.token, ...ROLE_AXIOM_IN_FORMULA);
  }
  return parsePatches(reading, parseExpression(reading), parseTerm);
}

function parseFacets(reading: Reading, datatype: Token): Expression {
  const parseFacet = (): [string, Expression] => {
    const facet = FACETS.get(reading.token.text);
    if (facet === undefined) reading.unexpected('a facet', 'Write it as in integer[>= 0, < 18]');
    reading.take();
    return [facet, parseTerm(reading)];
  };
  const facets = reading.enclosed(() => reading.list(parseFacet));
  return { kind: 'facets', datatype, facets, start: datatype.start, end: reading.taken };
}

/** An individual, a literal or a query's variable. */
export function parseTerm(reading: Reading): Expression {
  const { token } = reading;
  const { kind, start } = token;
  if (kind === 'string' || kind === 'number' || reading.at('true') || reading.at('false')) {
    reading.take();
    const datatype =
      kind === 'string' && reading.accept('^^')
        ? reading.name('a datatype', 'Write it as in "1990-01-31"^^xsd:date')
        : undefined;
    return { kind: 'literal', token, datatype, start, end: reading.taken };
  }
  if (!reading.accept('?'))
    return named(
      reading.name('an individual or a value', 'Write it as in A(a), r(a, b) or {a, b}'),
    );
  const variable = reading.name('the name of a variable', 'Write it as in ?x');
  return { kind: 'variable', token: variable, start, end: reading.taken };
}
