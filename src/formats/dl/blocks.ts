import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import type { Directive } from './meaning.ts';
import type { Reading } from './reading.ts';
import { attempt } from './recovery.ts';
import { readStatement } from './statements.ts';
import { composed, scan } from './tokens.ts';

/** The blocks `KIND name { item; item }`. Each reader starts after the name. */
export const BLOCK_FORMS = new Map<string, (reading: Reading, name: string) => Directive>([
  ['change', readChange],
]);

export function isBlockHere(reading: Reading): boolean {
  if (!BLOCK_FORMS.has(reading.token.text)) return false;
  const name = reading.peek();
  if (name.text === '{') return true;
  const next = scan(reading.text, name.end);
  return (
    name.kind === 'word' && (next.text === '{' || next.kind === 'newline' || next.kind === 'end')
  );
}

export function readBlock(reading: Reading): Directive | undefined {
  const { text: kind } = reading.take();
  const name = reading.name('a name', `Write it as in: ${kind} name { … }`);
  return BLOCK_FORMS.get(kind)?.(reading, composed(name.text));
}

/** The items between braces, one a line or with `;` between them. A mistake costs one item only. */
function readItems<Item>(reading: Reading, readItem: (reading: Reading) => Item): Item[] {
  const opener = reading.expect('{', 'Put the items between { and }');
  const items: Item[] = [];
  for (;;) {
    while (reading.token.kind === 'newline' || reading.at(';')) reading.take();
    if (reading.accept('}')) return items;
    if (reading.token.kind === 'end' || reading.at('?') || isBlockHere(reading))
      reading.fail(opener, 'This "{" is never closed', 'Add "}"', { closer: '}' });
    const item = attempt(reading, readItem, '}');
    if (item !== undefined) items.push(item);
  }
}

function readChange(reading: Reading, name: string): Directive {
  return { kind: 'change', name, axioms: readItems(reading, readChangeItem).flat() };
}

function readChangeItem(reading: Reading): LogicalAxiom[] {
  const { start } = reading.token;
  const meaning = readStatement(reading);
  if (!('kind' in meaning)) return meaning.map(({ axiom }) => axiom).filter(isLogical);
  const place = { start, end: reading.taken };
  reading.report(place, 'A change holds axioms only', 'Move this line out of the block');
  return [];
}
