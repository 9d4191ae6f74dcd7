import { isComplete } from '../../evolution/abox/scope.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Ontology } from '../../model/ontology.ts';
import { gapsOf } from '../../reasoning/limits.ts';
import { counted } from '../report.ts';

/** What was left unread, in words that can follow "because"; `undefined` if nothing was. */
export function gapIn(ontology: Ontology, ignored: readonly LogicalAxiom[]): string | undefined {
  if (isComplete(ontology, ignored)) return undefined;
  if (ignored.length > 0)
    return `only the DL-Lite part of ${counted(ignored.length, 'axiom')} was used`;
  return gapsOf(ontology).join(', and ');
}
