import { subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { and } from '../../model/concepts.ts';
import { idiomatic } from '../../model/idioms.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { shrink } from '../../reasoning/justifications.ts';
import type { Axioms } from './full-check.ts';
import { isGroup, subgroup } from './inclusions.ts';

/**
 * For each axiom of a minimal set, the parts of it that the set needs: one conjunct, one direction,
 * one pair of a long disjointness. An axiom that is needed whole is its own only part.
 */
export function blamedParts(axioms: Axioms, holds: (axioms: Axioms) => boolean): Axioms[] {
  const blamed: Axioms[] = axioms.map((axiom) => [axiom]);
  axioms.forEach((axiom, position) => {
    const all = partsOf(axiom);
    if (all.length === 1 && !isGroup(axiom)) return;
    const isEnough = (parts: Axioms): boolean => holds(blamed.with(position, parts).flat());
    const parts = all.length === 1 ? all : shrink(all, isEnough);
    let isWhole = parts.length === all.length;
    parts.forEach((part, i) => {
      parts[i] = narrowed(part, (smaller) => isEnough(parts.with(i, smaller)));
      isWhole &&= parts[i] === part;
    });
    if (!isWhole) blamed[position] = rejoined(parts).map(idiomatic);
  });
  return blamed;
}

/** Conjuncts of one right side, put together again. */
function rejoined(parts: Axioms): Axioms {
  const inclusions = parts.filter((part) => part.kind === 'SubClassOf');
  if (inclusions.length < parts.length || inclusions.some(({ sub }) => sub !== inclusions[0].sub))
    return parts;
  return inclusions
    .slice(0, 1)
    .map(({ sub }) => subClassOf(sub, and(inclusions.map(({ sup }) => sup))));
}

function narrowed(part: LogicalAxiom, isEnough: (part: LogicalAxiom) => boolean): LogicalAxiom {
  if (!isGroup(part)) return part;
  const places = shrink(
    [...part.operands.keys()],
    (some) =>
      some.length > 1 &&
      isEnough(
        subgroup(
          part,
          some.toSorted((a, b) => a - b),
        ),
      ),
  );
  return places.length === part.operands.length ? part : subgroup(part, places);
}
