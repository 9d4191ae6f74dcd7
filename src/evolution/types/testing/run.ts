import type { LogicalAxiom } from '../../../model/axioms.ts';
import { Budget } from '../../../model/budget.ts';
import { statement } from '../../../model/document.ts';
import { Ontology } from '../../../model/ontology.ts';
import type { Verb } from '../../../model/questions.ts';
import { signatureOf } from '../../../model/traversal.ts';
import { documentOf } from '../../../testing/dl.ts';
import type { ChangeRequest, Outcome } from '../../operator.ts';
import { TYPE_OPERATORS } from '../operators.ts';
import type { Universe } from './oracle.ts';

const BLANK = documentOf('');

/** An ontology of these axioms that declares every name of the universe. */
export function ontologyOver(
  universe: Universe | undefined,
  axioms: readonly LogicalAxiom[],
): Ontology {
  const declarations = signatureOf(universe?.concepts ?? []).map((entity) =>
    statement({ kind: 'Declaration', entity }),
  );
  const statements = [...declarations, ...axioms.map((axiom) => statement(axiom))];
  return new Ontology([{ document: { ...BLANK, statements }, role: 'edited' }]);
}

export function run(
  verb: Verb,
  id: string,
  ontology: Ontology,
  by: readonly LogicalAxiom[],
  options: Partial<ChangeRequest> = {},
): Outcome {
  const operator = TYPE_OPERATORS.find((each) => each.id === id)!;
  return operator.run({ verb, ontology, by, ...options }, new Budget());
}
