import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Defined, Effect } from '../../model/definitions.ts';
import { readAction, readCondition, readFormula } from './actions.ts';
import { readAxiomItem, readItems } from './items.ts';
import { readAutomaton, readSystem, readTrace } from './machines.ts';
import type { Directive } from './meaning.ts';
import { readProgram } from './programs.ts';
import type { Reading } from './reading.ts';
import { composed, scan } from './tokens.ts';

/** The blocks `KIND name { item; item }`. Each reader starts after the name. */
export const BLOCK_FORMS = new Map<string, (reading: Reading, name: string) => Directive>([
  ['change', readChange],
  ['action', (reading, name) => defining(readAction(reading, name))],
  ['program', (reading, name) => defining(readNamedProgram(reading, name))],
  ['automaton', (reading, name) => defining(readAutomaton(reading, name))],
  ['system', (reading, name) => defining(readSystem(reading, name))],
  ['trace', (reading, name) => defining(readTrace(reading, name))],
]);

function defining(defined: Defined): Directive {
  return { kind: 'definition', defined };
}

export function isBlockHere(reading: Reading): boolean {
  if (!BLOCK_FORMS.has(reading.token.text)) return false;
  const name = reading.peek();
  if (name.text === '{') return true;
  const next = scan(reading.text, name.end);
  const hasParameters =
    reading.at('action') && next.text === '(' && /\)\s*(\{|$)/.test(reading.restOfLine);
  return (
    name.kind === 'word' &&
    (next.text === '{' || next.kind === 'newline' || next.kind === 'end' || hasParameters)
  );
}

export function readBlock(reading: Reading): Directive | undefined {
  const { text: kind } = reading.take();
  const name = reading.name('a name', `Write it as in: ${kind} name { … }`);
  return BLOCK_FORMS.get(kind)?.(reading, composed(name.text));
}

function readChange(reading: Reading, name: string): Directive {
  const axioms: LogicalAxiom[] = [];
  const conditional: Effect[] = [];
  readItems(reading, () => {
    const condition = readCondition(reading);
    if (condition === undefined) axioms.push(...readAxiomItem(reading));
    else conditional.push(...reading.list(() => ({ condition, effect: readFormula(reading) })));
  });
  return { kind: 'change', name, axioms, conditional };
}

function readNamedProgram(reading: Reading, name: string): Defined {
  if (!reading.at('{')) reading.unexpected('"{"', 'Put the program between { and }');
  const { start, end } = reading.token;
  const body = reading.enclosed(() => (reading.at('}') ? undefined : readProgram(reading)));
  return { kind: 'program', name, body: body ?? { kind: 'skip', start, end } };
}
