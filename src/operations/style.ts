import { printerOf, type Printer } from '../formats/dl/printer.ts';
import type { Spelling } from '../formats/dl/spelling.ts';
import type { LogicalAxiom } from '../model/axioms.ts';
import type { Ontology } from '../model/ontology.ts';

/** How a picture writes axioms: with the labels of this ontology, in the user's spelling. */
export interface Style {
  readonly ontology: Ontology;
  readonly spelling: Spelling;
}

export function printerFor(
  { ontology, spelling }: Style,
  also: readonly LogicalAxiom[] = [],
): Printer {
  return printerOf(ontology, { spelling, labels: true, also });
}
