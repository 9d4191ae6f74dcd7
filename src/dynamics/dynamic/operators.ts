// Tells the operators of dynamic logic and CTL from those of linear time.
import type { Definition } from '../../model/definitions.ts';
import type { Script } from '../../model/script.ts';
import {
  isTemporalConcept,
  operandsOf,
  TREE_OPERATORS,
  type Sentence,
} from '../../model/sentences.ts';
import { signatureOf } from '../../model/traversal.ts';

export type Statement = Definition & { kind: 'sentence' };

const MODAL = new Set<string>(['box', 'diamond', 'throughout', 'EU', 'AU', ...TREE_OPERATORS]);
const LINEAR = new Set(['next', 'eventually', 'always', 'until']);

/** Does a modality or a CTL operator occur in it? */
export function isModal(sentence: Sentence): boolean {
  return MODAL.has(sentence.kind) || operandsOf(sentence).some(isModal);
}

/** Does an operator of linear time occur in it, outside its programs? */
export function isLinear(sentence: Sentence): boolean {
  if (sentence.kind === 'atom') return signatureOf([sentence.axiom]).some(isTemporalConcept);
  return LINEAR.has(sentence.kind) || operandsOf(sentence).some(isLinear);
}

/** The statements of a document that speak of time or of programs. */
export function statementsOf({ definitions }: Script): Statement[] {
  return definitions.filter((definition) => definition.kind === 'sentence');
}
