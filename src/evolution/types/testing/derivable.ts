import type { LogicalAxiom } from '../../../model/axioms.ts';
import { inverse, some, type Concept, type Role } from '../../../model/concepts.ts';
import { THING } from '../../../model/entities.ts';
import { termKey } from '../../../model/identity.ts';
import { partsOf } from '../../../reasoning/dl-lite/parts.ts';
import type { Universe } from './oracle.ts';

/** The axioms that follow by chaining inclusions, without the step from an empty class to anything. */
export function derivable(universe: Universe, tbox: readonly LogicalAxiom[]): LogicalAxiom[] {
  const arcs: [string, string][] = universe.concepts.map((each) => [termKey(each), termKey(THING)]);
  const groups: string[][] = [];
  const arc = (sub: Concept | Role, sup: Concept | Role): number =>
    arcs.push([termKey(sub), termKey(sup)]);
  for (const part of tbox.flatMap(partsOf)) {
    if (part.kind === 'SubClassOf' && part.sup.kind === 'ObjectComplementOf')
      groups.push([part.sub, part.sup.operand].map(termKey));
    else if (part.kind === 'SubClassOf') arc(part.sub, part.sup);
    else if (part.kind === 'DisjointClasses') groups.push(part.operands.map(termKey));
    else if (part.kind === 'DisjointObjectProperties')
      groups.push(part.operands.map(termKey), part.operands.map(inverse).map(termKey));
    else if (part.kind === 'SubObjectPropertyOf') {
      for (const [sub, sup] of [
        [part.sub, part.sup],
        [inverse(part.sub), inverse(part.sup)],
      ]) {
        arc(sub, sup);
        arc(some(sub), some(sup));
      }
    }
  }
  const up = (start: Concept | Role): Set<string> => {
    const reached = new Set([termKey(start)]);
    for (const key of reached) for (const [sub, sup] of arcs) if (sub === key) reached.add(sup);
    return reached;
  };
  const apart = (one: Concept | Role, other: Concept | Role): boolean => {
    const [left, right] = [up(one), up(other)];
    const joins = (first: string, second: string): boolean => {
      const isWritten = first === termKey(one) && second === termKey(other);
      const emptiesBoth = left.has(second) && right.has(first);
      return left.has(first) && right.has(second) && (isWritten || !emptiesBoth);
    };
    return groups.some((group) =>
      group.some((first) => group.some((second) => second !== first && joins(first, second))),
    );
  };
  return universe.axioms.filter((axiom) => {
    if (axiom.kind === 'DisjointObjectProperties') {
      const [r, s] = axiom.operands;
      return apart(r, s) || apart(some(r), some(s)) || apart(some(inverse(r)), some(inverse(s)));
    }
    if (axiom.kind !== 'SubClassOf' && axiom.kind !== 'SubObjectPropertyOf') return false;
    if (axiom.kind === 'SubClassOf' && axiom.sup.kind === 'ObjectComplementOf')
      return apart(axiom.sub, axiom.sup.operand);
    return up(axiom.sub).has(termKey(axiom.sup));
  });
}
