import { isLogical } from '../model/axioms.ts';
import { statement, type Content } from '../model/document.ts';
import { signatureOf } from '../model/traversal.ts';
import { needsReduction, Reduction, REDUCTION } from './reduction.ts';

export const REDUCTION_NOTE = `OWL has no Boolean formulas and no @, so they were written as axioms with the same consequences. Any helper names begin with ${REDUCTION}.`;

/**
 * The content with its formulas and `@` said in OWL, and its unique names stated, as their meaning
 * may rest on those. `undefined` if it has nothing to reduce.
 */
export function reducedContent(content: Content): Content | undefined {
  if (!content.statements.some(({ axiom }) => needsReduction(axiom))) return undefined;
  const axioms = content.statements.map(({ axiom }) => axiom).filter(isLogical);
  const reduction = new Reduction(axioms);
  const statements = content.statements.flatMap((each) =>
    needsReduction(each.axiom)
      ? reduction.reduce(each.axiom).map((axiom) => ({ ...each, axiom }))
      : [each],
  );
  const added = reduction.supportingAxioms;
  const names = signatureOf(axioms).filter((each) => each.kind === 'NamedIndividual');
  if (content.header.uniqueNames === true && names.length > 1)
    added.push({ kind: 'DifferentIndividuals', operands: names });
  return { ...content, statements: [...statements, ...added.map((axiom) => statement(axiom))] };
}
