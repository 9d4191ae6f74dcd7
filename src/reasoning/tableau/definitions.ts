import { Kind, unsigned, type ConceptId, type ConceptTable } from './concept-table.ts';
import { append } from './rules.ts';
import type { Inclusion } from './translation.ts';

/**
 * The atoms whose only inclusion is one half of an equivalence, each with its definition, and
 * each after those that its definition mentions. Cyclic ones, like `A ≡ ¬A`, are left out.
 */
export function acyclicDefinitions(
  concepts: ConceptTable,
  inclusions: readonly Inclusion[],
): Map<ConceptId, ConceptId> {
  const definitions = soleDefinitions(concepts, inclusions);
  const users = new Map<ConceptId, ConceptId[]>();
  const waitingFor = new Map<ConceptId, number>();
  const ordered = new Map<ConceptId, ConceptId>();
  for (const [atom, definition] of definitions) {
    const needed = [...partsOf(concepts, definition)].filter((part) => definitions.has(part));
    for (const part of needed) append(users, part, atom);
    waitingFor.set(atom, needed.length);
    if (needed.length === 0) ordered.set(atom, definition);
  }
  for (const atom of ordered.keys()) {
    for (const user of users.get(atom) ?? []) {
      const left = (waitingFor.get(user) ?? 0) - 1;
      waitingFor.set(user, left);
      if (left === 0) ordered.set(user, definitions.get(user) ?? user);
    }
  }
  return ordered;
}

function soleDefinitions(
  concepts: ConceptTable,
  inclusions: readonly Inclusion[],
): Map<ConceptId, ConceptId> {
  const above = new Map<ConceptId, ConceptId[]>();
  for (const [sub, sup] of inclusions) if (concepts.is(Kind.Atom, sub)) append(above, sub, sup);
  const definitions = new Map<ConceptId, ConceptId>();
  for (const [sub, sup] of inclusions) {
    const stated = above.get(sup);
    if (stated?.length === 1 && stated[0] === sub) definitions.set(sup, sub);
  }
  return definitions;
}

/** The concept and all that it is made of, without signs. */
function partsOf(concepts: ConceptTable, concept: ConceptId): Set<ConceptId> {
  const parts = new Set([unsigned(concept)]);
  for (const part of parts) {
    const { operand, operands } = concepts.entry(part);
    for (const each of [operand, ...operands]) parts.add(unsigned(each));
  }
  return parts;
}
