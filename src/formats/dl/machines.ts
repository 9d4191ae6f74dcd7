// The blocks that describe states and steps: automata, systems and traces.
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Automaton, System, Trace, TraceStep } from '../../model/definitions.ts';
import { readAxiomItem, readItems } from './items.ts';
import { readCall } from './programs.ts';
import type { Reading } from './reading.ts';
import { composed, unquoted, type Token } from './tokens.ts';

function readState(reading: Reading): Token {
  const token = reading.name('a state', 'Name it, as in: s0');
  return { ...token, text: composed(token.text) };
}

function readStates(reading: Reading): Token[] {
  return reading.list(() => readState(reading));
}

function namesOf(states: readonly Token[]): string[] {
  return [...new Set(states.map(({ text }) => text))];
}

function isArrow(text: string): boolean {
  return text === '->' || text === '→';
}

/** Takes the keyword, unless it is the name of a state from which an edge leaves. */
function acceptKeyword(reading: Reading, word: string): boolean {
  return !isArrow(reading.peek().text) && reading.accept(word);
}

function readEdges(reading: Reading, remedy: string): { from: Token; to: Token }[] {
  const from = readState(reading);
  if (!isArrow(reading.token.text)) reading.unexpected('"->"', remedy);
  reading.take();
  return readStates(reading).map((to) => ({ from, to }));
}

function checkInitial(
  reading: Reading,
  opener: Token,
  name: string,
  initial: readonly Token[],
): void {
  if (initial.length === 0 && reading.problems.length === 0)
    reading.report(opener, `${name} has no initial state`, 'Add a line such as: initial s0');
}

export function readAutomaton(reading: Reading, name: string): Automaton {
  const opener = reading.token;
  const remedy = 'Write: initial p, or: accept q, or: p -> q on a(x) | b';
  const initial: Token[] = [];
  const accepting: Token[] = [];
  const transitions: Automaton['transitions'][number][] = [];
  readItems(reading, () => {
    if (acceptKeyword(reading, 'initial')) return initial.push(...readStates(reading));
    if (acceptKeyword(reading, 'accept')) return accepting.push(...readStates(reading));
    const edges = readEdges(reading, remedy);
    reading.expect('on', remedy);
    do {
      const call = readCall(reading);
      transitions.push(...edges.map(({ from, to }) => ({ from: from.text, to: to.text, call })));
    } while (reading.accept('|'));
    return undefined;
  });
  checkInitial(reading, opener, name, initial);
  return {
    kind: 'automaton',
    name,
    initial: namesOf(initial),
    accepting: namesOf(accepting),
    transitions,
  };
}

function readLabel(reading: Reading): LogicalAxiom[] {
  return readItems(reading, readAxiomItem).flat();
}

export function readSystem(reading: Reading, name: string): System {
  const opener = reading.token;
  const states = new Map<string, { token: Token; label: LogicalAxiom[] }>();
  const initial: Token[] = [];
  const edges: { from: Token; to: Token }[] = [];
  const fairness: Token[][] = [];
  readItems(reading, () => {
    if (acceptKeyword(reading, 'initial')) initial.push(...readStates(reading));
    else if (acceptKeyword(reading, 'fair')) fairness.push(readStates(reading));
    else if (acceptKeyword(reading, 'state')) {
      const token = readState(reading);
      if (states.has(token.text))
        reading.report(
          token,
          `The state ${token.text} is described twice`,
          'Merge the two, or rename one',
        );
      states.set(token.text, { token, label: reading.at('{') ? readLabel(reading) : [] });
    } else
      edges.push(
        ...readEdges(reading, 'Write: state s { A(a) }, or: initial s, or: s -> t, or: fair s'),
      );
  });

  const wasSound = reading.problems.length === 0;
  checkInitial(reading, opener, name, initial);
  const mentioned = [
    ...initial,
    ...fairness.flat(),
    ...edges.flatMap(({ from, to }) => [from, to]),
  ];
  const left = new Set(edges.map(({ from }) => from.text));
  for (const token of wasSound ? mentioned.filter(({ text }) => !states.has(text)) : [])
    reading.report(
      token,
      `${name} has no state ${token.text}`,
      `Add a line such as: state ${token.text} { }`,
    );
  for (const [state, { token }] of wasSound ? states : []) {
    if (!left.has(state))
      reading.report(
        token,
        `The state ${state} has no successor`,
        `Time goes on for ever: add an edge such as ${state} -> ${state}`,
      );
  }
  return {
    kind: 'system',
    name,
    states: Array.from(states, ([state, { label }]) => ({ name: state, label })),
    initial: namesOf(initial),
    edges: edges.map(({ from, to }) => ({ from: from.text, to: to.text })),
    fairness: fairness.map(namesOf),
  };
}

export function readTrace(reading: Reading, name: string): Trace {
  const readStep = (): TraceStep => {
    reading.expect('step', 'Write: step { A(a) }, or: step "v2.owl"');
    return reading.token.kind === 'string'
      ? { file: unquoted(reading.take()) }
      : { label: readLabel(reading) };
  };
  return { kind: 'trace', name, steps: readItems(reading, readStep) };
}
