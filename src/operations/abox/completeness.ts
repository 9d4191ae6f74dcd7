import { isComplete } from '../../evolution/abox/scope.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Ontology } from '../../model/ontology.ts';
import { counted } from '../report.ts';

/** What was left unread, in words that can follow "because"; `undefined` if nothing was. */
export function gapIn(ontology: Ontology, ignored: readonly LogicalAxiom[]): string | undefined {
  if (isComplete(ontology, ignored)) return undefined;
  if (ignored.length > 0)
    return `only the DL-Lite part of ${counted(ignored.length, 'axiom')} was used`;
  return ontology.missingImports.length > 0
    ? 'an import is missing'
    : 'a part of a file could not be read as axioms';
}
