import type { Surroundings } from '../../formats/syntax.ts';
import { ENTITY_KINDS, type Entity } from '../../model/entities.ts';
import type { Ontology } from '../../model/ontology.ts';
import { localName, PLAIN } from '../../model/vocabulary.ts';

/** An ontology's names, found by going through all of them. */
export function surroundingsOf({ lexicon, files }: Ontology): Surroundings {
  const all = (): Entity[] => ENTITY_KINDS.flatMap((kind) => lexicon.entities(kind) as Entity[]);
  const prefixes = files.at(0)?.document.header.prefixes ?? new Map<string, string>();
  return {
    named: (iri) => lexicon.named(iri),
    withLocalName: (name) => all().filter(({ iri }) => localName(iri) === name),
    withLabel: (label) => all().filter(({ iri }) => lexicon.label(iri) === label),
    similarNames: () => [],
    prefixes,
    namespace: prefixes.get('') ?? PLAIN,
  };
}
