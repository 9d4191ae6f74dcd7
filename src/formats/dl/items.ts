import { isLogical, type LogicalAxiom } from '../../model/axioms.ts';
import { isBlockHere } from './blocks.ts';
import type { Reading } from './reading.ts';
import { attempt } from './recovery.ts';
import { readStatement } from './statements.ts';

/** The items between braces, one a line or with `;` between them. A mistake costs one item only. */
export function readItems<Item>(reading: Reading, readItem: (reading: Reading) => Item): Item[] {
  const opener = reading.expect('{', 'Put the items between { and }');
  const items: Item[] = [];
  for (;;) {
    while (reading.token.kind === 'newline' || reading.at(';')) reading.take();
    if (reading.accept('}')) return items;
    if (reading.token.kind === 'end' || reading.at('?') || isBlockHere(reading))
      reading.fail(opener, 'This "{" is never closed', 'Add "}"');
    const item = attempt(reading, readItem, '}');
    if (item !== undefined) items.push(item);
  }
}

export function readAxiomItem(reading: Reading): LogicalAxiom[] {
  const { start } = reading.token;
  const meaning = readStatement(reading);
  if (!('kind' in meaning)) return meaning.map(({ axiom }) => axiom).filter(isLogical);
  const place = { start, end: reading.taken };
  reading.report(place, 'This block holds axioms only, without time', 'Move this line out of it');
  return [];
}
