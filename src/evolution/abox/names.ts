import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import type { TermId } from '../../reasoning/dl-lite/abox/facts.ts';
import { isInverted, type Seed } from '../../reasoning/dl-lite/abox/seeds.ts';

/** What to call a role or an attribute in a sentence. */
export function nameOfRole({ ontology, vocabulary }: ABox, role: Seed): string {
  const name = ontology.lexicon.displayName(vocabulary.symbols.predicateOf(role).iri);
  return isInverted(role) ? `${name}⁻` : name;
}

/** What to call an individual or a value in a sentence. */
export function nameOfTerm({ ontology, vocabulary }: ABox, id: TermId): string {
  const term = vocabulary.term(id);
  if (term.kind === 'NamedIndividual') return ontology.lexicon.displayName(term.iri);
  return term.kind === 'Literal' ? term.lexical : `_:${term.id}`;
}
