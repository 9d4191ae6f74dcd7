import { ENTITY_KINDS } from '../../../model/entities.ts';
import { localName, type Iri } from '../../../model/vocabulary.ts';
import { isBroken } from '../entries.ts';
import { isPlainName, nameWithin, type Naming } from '../naming.ts';
import { Reading } from '../reading.ts';
import type { Scope } from '../scope.ts';
import type { Name } from '../usage.ts';

/**
 * Names for text that is put into a document: each is tried on the document's own scope.
 * `preferred` suggests one, such as a label in quotes.
 */
export function namingIn(scope: Scope, preferred?: (iri: Iri) => string | undefined): Naming {
  const standsFor = (name: string | undefined, iri: Iri): boolean => {
    if (name === undefined) return false;
    const reading = new Reading(name, 0, scope);
    return reading.resolve(reading.token, ENTITY_KINDS).iri === iri && !isBroken(reading);
  };
  const nearProperty = new Map<Name, boolean>();
  return {
    prefixes: scope.prefixes,
    blankPrefix: scope.blankPrefix,
    shortName(iri) {
      const local = localName(iri);
      const plain = isPlainName(local) ? local : nameWithin(scope.namespace, iri);
      return [preferred?.(iri), plain].find((name) => standsFor(name, iri));
    },
    isAttribute: ({ iri }) => scope.name(iri).isAttribute,
    isProperty(iri) {
      const name = scope.name(iri);
      if (!nearProperty.has(name))
        nearProperty.set(
          name,
          mayBeProperty(name) || (name.partners?.some(mayBeProperty) ?? false),
        );
      return nearProperty.get(name) === true;
    },
  };
}

function mayBeProperty(name: Name): boolean {
  return name.isProperty || name.isSurelyProperty;
}
