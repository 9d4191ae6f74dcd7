/** A full IRI. */
export type Iri = string;

export const OWL = 'http://www.w3.org/2002/07/owl#';
export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const RDFS = 'http://www.w3.org/2000/01/rdf-schema#';
export const XSD = 'http://www.w3.org/2001/XMLSchema#';

/** The namespace of plain names in a `.dl` document that declares no `prefix :`. */
export const PLAIN = 'urn:espalier:plain#';

/** Prefixes that every document may use without declaring them. */
export const STANDARD_PREFIXES: ReadonlyMap<string, Iri> = new Map([
  ['owl', OWL],
  ['rdf', RDF],
  ['rdfs', RDFS],
  ['xsd', XSD],
]);

export const RDFS_LABEL = `${RDFS}label`;
export const RDFS_COMMENT = `${RDFS}comment`;
export const XSD_STRING = `${XSD}string`;
export const XSD_INTEGER = `${XSD}integer`;
export const RDF_LANG_STRING = `${RDF}langString`;

/** What follows the last `#` or `/` (or, failing both, the last `:`). */
export function localName(iri: Iri): string {
  const cut = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'));
  return iri.slice((cut >= 0 ? cut : iri.lastIndexOf(':')) + 1);
}

export function namespaceOf(iri: Iri): string {
  return iri.slice(0, iri.length - localName(iri).length);
}

/** How reports name an entity: its full IRI, or its plain name if the document gives it none. */
export function reportedName(iri: Iri): string {
  return iri.startsWith(PLAIN) ? iri.slice(PLAIN.length) : iri;
}
