// What may stand inside the blocks and questions about actions, programs and time.
import type { Token } from '../../formats/dl/tokens.ts';
import type { Definition } from '../../model/definitions.ts';
import { TREE_OPERATORS } from '../../model/sentences.ts';

/** Either these words alone, or an ordinary formula that starts with the token `from` and may have these words too. */
export type Place =
  | { readonly only: readonly string[] }
  | {
      readonly from: number;
      readonly before: readonly string[];
      readonly after: readonly string[];
    };

type Kind = Definition['kind'];

/** A block is looked for no further back than this. */
const LONGEST_BLOCK = 20_000;
const BLOCK_HEAD =
  /(?:^|;)\s*(action|program|automaton|system|trace)\s+[^\s{(]+\s*(?:\([^)]*\))?\s*\{/gm;

const ITEMS: Readonly<Record<string, readonly string[]>> = {
  action: ['pre', 'post', 'occlude', 'duration'],
  automaton: ['initial', 'accept'],
  system: ['initial', 'state', 'fair'],
  trace: ['step'],
};
const STEP_WORDS = ['test', 'if', 'while', 'skip', 'any'];
const LINEAR = ['next', 'eventually', 'always'];
const ABOUT_PROGRAMS = ['somerun', 'allruns', 'terminated', 'failed'];
const BEFORE_CALL = /^(?:executable|after|conflict-free|(?:weakly|strongly)-consistent)$/;
const BEFORE_STEP = /^(?:[;|∥⟨[]|then|else|do|interleave)$/;
const BEFORE_FORMULA =
  /^(?:pre|post|occlude|if|then|gain|lose|in|from|to|while|test|until|valid|verify|monitor|achieves|[⟩\]])$/;

/** `before` are the tokens of the line, or of its last item. Nothing if the place is an ordinary one. */
export function dynamicPlace(
  text: string,
  offset: number,
  before: readonly Token[],
  definitions: readonly Definition[],
): Place | undefined {
  const named = (...kinds: Kind[]): string[] =>
    definitions.flatMap((each) => ('name' in each && kinds.includes(each.kind) ? each.name : []));
  const steps = { only: [...new Set([...named('action', 'program'), ...STEP_WORDS])] };
  if (before.at(0)?.text === '?') return inQuestion(before, named, steps, definitions.length > 0);
  const block = enclosingBlock(text, offset);
  if (block === undefined) return undefined;
  const inner = before.filter(({ start }) => start >= block.start);
  const last = inner.at(-1)?.text;
  const from = Math.max(formulaStart(before), before.length - inner.length);
  if (block.kind === 'program') {
    const opener = inner.findLast((token) => token.text !== '(');
    if (opener === undefined || BEFORE_STEP.test(opener.text)) return steps;
    return { from, before: [], after: ['then', 'else', 'do', 'interleave'] };
  }
  if (last === undefined) return { only: ITEMS[block.kind] };
  if (block.kind === 'automaton')
    return { only: last === 'on' || last === '|' ? named('action') : ['on'] };
  if (block.kind !== 'action') {
    const label = before.findLastIndex((token) => token.text === '{' && token.start >= block.start);
    return label < 0 ? { only: [] } : { from: label + 1, before: [], after: [] };
  }
  const isOcclusion = inner[0].text === 'occlude';
  const opening = {
    post: ['if'],
    occlude: ['if', 'gain', 'lose'],
    then: isOcclusion ? ['gain', 'lose'] : [],
  }[last];
  return {
    from,
    before: opening ?? [],
    after: isOcclusion ? ['then', 'in', 'from', 'to'] : ['then'],
  };
}

function inQuestion(
  before: readonly Token[],
  named: (...kinds: Kind[]) => string[],
  steps: Place,
  hasBlocks: boolean,
): Place | undefined {
  const [form, last] = [before.at(1)?.text ?? '', before[before.length - 1].text];
  const takesCalls = BEFORE_CALL.test(form) || form === 'achieves';
  const isCall =
    (takesCalls && last === ';') ||
    (form === 'achieves' ? last === 'by' : before.length === 2 && takesCalls);
  if (isCall) return { only: named('action') };
  if (last === 'expect' && form === 'verify')
    return { only: ['yes', 'no', 'ill-defined', 'inconsistent', 'unknown', 'refused'] };
  if (last === 'expect') return undefined;
  if (takesCalls)
    return {
      from: formulaStart(before, ['entails']),
      before: [],
      after: ['entails', 'by', 'expect'],
    };
  const isOnRuns = form === 'verify' || form === 'monitor';
  if (!isOnRuns && form !== 'valid' && !(hasBlocks && ['entails', 'satisfiable'].includes(form)))
    return undefined;
  const isAfterOperand = /^[)⟩]$|^\p{L}/u.test(before.at(-2)?.text ?? '') && before.length > 3;
  if (last === 'on' && isAfterOperand)
    return { only: named('program', 'automaton', 'system', 'trace') };
  if (BEFORE_STEP.test(last)) return steps;
  return {
    from: formulaStart(before, [form, ...LINEAR, ...TREE_OPERATORS, 'somerun', 'allruns']),
    before: [...LINEAR, ...(isOnRuns ? ABOUT_PROGRAMS : ['throughout', ...TREE_OPERATORS])],
    after: ['until', 'on', 'expect', ...(isOnRuns ? ['closed', 'after'] : [])],
  };
}

/** The index of the token after the last word that introduces a formula. `in(a, b)` is no such word. */
function formulaStart(before: readonly Token[], further: readonly string[] = []): number {
  const introduces = ({ text, end, kind }: Token, index: number): boolean =>
    (BEFORE_FORMULA.test(text) || further.includes(text)) &&
    (kind === 'symbol' || before.at(index + 1)?.start !== end);
  return before.findLastIndex(introduces) + 1;
}

/** The kind of the block that is open at the offset, and where its items start. */
function enclosingBlock(text: string, offset: number): { kind: string; start: number } | undefined {
  const base = Math.max(0, offset - LONGEST_BLOCK);
  const passed = text.slice(base, offset).replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const head = [...passed.matchAll(BLOCK_HEAD)].at(-1);
  if (head === undefined) return undefined;
  const start = head.index + head[0].length;
  let depth = 1;
  for (const [brace] of passed.slice(start).matchAll(/[{}]/g)) {
    depth += brace === '{' ? 1 : -1;
    if (depth === 0) return undefined;
  }
  return { kind: head[1], start: base + start };
}
