import { BLOCK_FORMS } from '../../formats/dl/blocks.ts';
import { QUESTION_FORMS } from '../../formats/dl/questions.ts';
import { STATEMENT_FORMS } from '../../formats/dl/statements.ts';
import { scan, type Token } from '../../formats/dl/tokens.ts';
import { SHORT_DATATYPES } from '../../formats/dl/values.ts';
import { lineStart } from '../../formats/splicing.ts';
import type { Entity, EntityKind } from '../../model/entities.ts';
import type { Span } from '../../model/source.ts';
import { searchEntities } from '../entities/search.ts';
import { dynamicPlace, type Place } from './dynamic-completion.ts';
import type { LiveDocument } from './live-document.ts';

export interface Completion {
  /** What goes into the text. */
  readonly text: string;
  /** Absent for a keyword. */
  readonly entity?: Entity;
}

/** The best few completions, for the stretch of text that they would replace. */
export interface Completions extends Span {
  readonly items: readonly Completion[];
}

/** What may stand at a place. */
interface Expectation {
  readonly kinds: readonly EntityKind[];
  readonly words: readonly string[];
}

const MOST_ITEMS = 60;
const PROPERTIES: readonly EntityKind[] = ['ObjectProperty', 'DataProperty'];
const PREDICATES: readonly EntityKind[] = ['Class', ...PROPERTIES];
const BEFORE_OPERAND = 'not exists forall atleast atmost inverse top bottom'.split(' ');
const AFTER_OPERAND =
  'SubClassOf EquivalentTo DisjointWith and or some only value min max exactly Self'.split(' ');
const IN_QUESTION = 'expect entails by using equivalent consistent where under over extra'.split(
  ' ',
);
const INTRODUCING_ROLE = new Set('∃ ∀ exists forall inverse role funct trans range ∘'.split(' '));
const COUNTING = new Set('≥ ≤ atleast atmost'.split(' '));
const INTRODUCING_INDIVIDUAL = new Set('value = ≠ != @'.split(' '));
const INTRODUCING = new Set([...BEFORE_OPERAND, ...AFTER_OPERAND, ...IN_QUESTION]);

/** `operators` are the names that may follow `using`. */
export function completionsAt(
  live: LiveDocument,
  offset: number,
  operators: readonly string[],
): Completions {
  const { text } = live;
  const before: Token[] = [];
  let token = scan(text, lineStart(text, offset));
  for (
    ;
    token.end < offset || (token.end === offset && token.kind === 'symbol');
    token = scan(text, token.end)
  ) {
    if (token.text === ';' && before.at(0)?.text !== '?') before.length = 0;
    else before.push(token);
  }
  const isWithin = token.start < offset;
  const start = isWithin ? token.start : offset;
  const isLabel = isWithin && token.text.startsWith("'");
  const isName = isLabel || token.kind === 'word' || token.kind === 'prefixed';
  const passed = text.slice(before.at(-1)?.end ?? lineStart(text, offset), start);
  if ((isWithin && !isName) || (!isWithin && passed.includes('#')))
    return { start, end: offset, items: [] };

  const typed = text.slice(start, offset);
  const place = dynamicPlace(text, start, before, live.script.definitions);
  const { kinds, words } = place
    ? expectationIn(place, before)
    : expectationAfter(before, live, operators);
  const keywords = words.filter((word) => word.toLowerCase().startsWith(typed.toLowerCase()));
  const query = typed.replace(/^'|'$/g, '').replace(isLabel ? /^$/ : /^[^:]*:(?=\D|$)/, '');
  const names = namesFor(live, kinds, query, typed);
  const items = [...names, ...keywords.map((word) => ({ text: word }))];
  const exact = (item: Completion): number => Number(item.text !== typed);
  const end = isWithin && token.kind === 'label' ? token.end : offset;
  return { start, end, items: items.sort((left, right) => exact(left) - exact(right)) };
}

function namesFor(
  live: LiveDocument,
  kinds: readonly EntityKind[],
  query: string,
  typed: string,
): Completion[] {
  const { ontology, parsed } = live;
  // The word under the cursor is an entity by now, but no reason to suggest itself.
  const own = parsed.scope.spelt.get(typed) ?? parsed.scope.name(parsed.scope.namespace + typed);
  const isBeingTyped =
    own.elsewhere.length === 0 && own.uses.reduce((sum, use) => sum + use.count, 0) < 2;
  const printer = live.printer();
  return searchEntities(ontology, kinds, query, MOST_ITEMS)
    .filter(({ iri }) => !(isBeingTyped && iri === own.iri))
    .map((entity) => ({ text: printer.entity(entity), entity }));
}

function expectationAfter(
  before: readonly Token[],
  live: LiveDocument,
  operators: readonly string[],
): Expectation {
  const first = before.at(0)?.text;
  const last = before.at(-1);
  if (last === undefined)
    return {
      kinds: [...PREDICATES, 'NamedIndividual'],
      words: [...STATEMENT_FORMS.keys(), ...BLOCK_FORMS.keys(), ...BEFORE_OPERAND],
    };
  const words = first === '?' ? wordsInQuestion(before, live, operators) : wordsInHeader(before);
  if (words !== undefined) return { kinds: [], words };
  const kinds = kindsAfter(before);
  if (kinds !== undefined) return { kinds, words: [] };
  const isKeyword =
    INTRODUCING.has(last.text) ||
    (before.length === (first === '?' ? 2 : 1) && (first === '?' || first === 'disjoint'));
  if (endsOperand(last) && !isKeyword)
    return { kinds: [], words: first === '?' ? [...IN_QUESTION, ...AFTER_OPERAND] : AFTER_OPERAND };
  return { kinds: first === 'role' ? PROPERTIES : PREDICATES, words: BEFORE_OPERAND };
}

function endsOperand({ kind, text }: Token): boolean {
  return kind === 'symbol' ? /^(?:[)}⁻⊤⊥]|\^-)$/.test(text) : kind !== 'number';
}

function expectationIn(place: Place, before: readonly Token[]): Expectation {
  const formula = 'only' in place ? before : before.slice(place.from);
  const last = formula.at(-1);
  const isArgument = last !== undefined && '(,'.includes(last.text) && isAmongArguments(formula);
  if ('only' in place)
    return isArgument
      ? { kinds: ['NamedIndividual'], words: [] }
      : { kinds: [], words: place.only };
  const kinds = last && kindsAfter(formula);
  if (kinds !== undefined) return { kinds, words: [] };
  return last !== undefined && endsOperand(last) && !INTRODUCING.has(last.text)
    ? { kinds: [], words: [...place.after, ...AFTER_OPERAND] }
    : { kinds: PREDICATES, words: [...place.before, ...BEFORE_OPERAND] };
}

function wordsInQuestion(
  before: readonly Token[],
  live: LiveDocument,
  operators: readonly string[],
): readonly string[] | undefined {
  const last = before[before.length - 1].text;
  if (before.length === 1) return [...QUESTION_FORMS.keys()];
  if (last === 'using') return operators;
  if (last === 'under') return ['classical', 'iar', 'icar'];
  if (last === 'expect') return ['yes', 'no', 'unknown', 'refused'];
  if (['by', 'explore', 'prototypes', 'negation'].includes(last))
    return live.script.changes.map(({ name }) => name);
  return before.length === 2 && !['entails', 'satisfiable', 'instances'].includes(last)
    ? IN_QUESTION
    : undefined;
}

function wordsInHeader(before: readonly Token[]): readonly string[] | undefined {
  const [{ text: first }] = before;
  if (first === 'option') return before.length === 1 ? ['unique-names'] : ['on', 'off'];
  if (first === 'range' && before.length === 2) return [...SHORT_DATATYPES.keys()];
  const isNaming = before.length === 1 && BLOCK_FORMS.has(first);
  return isNaming || ['prefix', 'import', 'concept', 'individual', 'attribute'].includes(first)
    ? []
    : undefined;
}

function kindsAfter(before: readonly Token[]): readonly EntityKind[] | undefined {
  const [last, previous] = [before[before.length - 1].text, before.at(-2)?.text ?? ''];
  if (INTRODUCING_ROLE.has(last) || COUNTING.has(previous)) return PROPERTIES;
  if (before.length === 1 && last === 'label') return [...PREDICATES, 'NamedIndividual'];
  const takesIndividual =
    INTRODUCING_INDIVIDUAL.has(last) || ('({,'.includes(last) && isAmongArguments(before));
  return takesIndividual ? ['NamedIndividual'] : undefined;
}

/** Is the innermost open bracket that of `A(` or of a set? */
function isAmongArguments(before: readonly Token[]): boolean {
  let depth = 0;
  for (let i = before.length - 1; i >= 0; i--) {
    const { text, start } = before[i];
    if (text === ')' || text === '}') depth++;
    if ((text !== '(' && text !== '{') || depth-- > 0) continue;
    const head = i > 0 ? before[i - 1] : undefined;
    if (text === '{') return !BLOCK_FORMS.has(before[0].text) || i !== 2;
    return head?.end === start && (head.kind !== 'symbol' || /^[)⁻]$/.test(head.text));
  }
  return false;
}
