import { STANDARD_PREFIXES, type Iri } from '../../model/vocabulary.ts';
import { OBO, OBO_IN_OWL } from './vocabulary.ts';

const URL = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:urn|mailto|file):)/i;
const CANONICAL = /^([A-Za-z][\w.-]*?)(?:#_(.+)|_([^_#/]+))$/;

function isUrl(id: string): boolean {
  return URL.test(id);
}

/** An ontology's short name has no colon. */
function isFullName(name: string): boolean {
  return name.includes(':');
}

/** The IRI that an `ontology` or `import` line stands for. */
export function ontologyIri(name: string): Iri {
  return isFullName(name) ? name : `${OBO}${name}.owl`;
}

export function ontologyName(iri: Iri): string {
  const name = iri.slice(OBO.length, -'.owl'.length);
  return ontologyIri(name) === iri ? name : iri;
}

export function versionIri(ontology: string, version: string): Iri {
  if (/^[a-z][a-z\d+.-]*:\S+$/i.test(version)) return version;
  return isFullName(ontology)
    ? `${ontology}/${version}`
    : `${OBO}${ontology}/${version}/${ontology}.owl`;
}

/** How one file's identifiers map to IRIs, and what its relations are. */
export class Identifiers {
  /** Where identifiers without a prefix go. */
  readonly localNamespace: Iri;
  /** Relations whose values are annotations. */
  readonly metadataTags = new Set<Iri>();
  /** Relations that hold between classes taken as individuals. */
  readonly classLevel = new Set<Iri>();
  private readonly idSpaces: ReadonlyMap<string, Iri>;
  private readonly iris = new Map<string, Iri>();
  private readonly ids = new Map<Iri, string>();

  constructor(ontology = 'TEMP', idSpaces: ReadonlyMap<string, Iri> = new Map()) {
    this.localNamespace = `${isFullName(ontology) ? ontology.replace(/#$/, '') : OBO + ontology}#`;
    this.idSpaces = new Map([...STANDARD_PREFIXES, ['oboInOwl', OBO_IN_OWL], ...idSpaces]);
  }

  /** Lets a relation's readable identifier, such as `part_of`, stand for its cross-reference. */
  addShorthand(id: string, iri: Iri): void {
    this.iris.set(id, iri);
    this.ids.set(iri, id);
  }

  iriOf(id: string): Iri {
    let iri = this.iris.get(id);
    if (iri === undefined) this.iris.set(id, (iri = this.expanded(id)));
    return iri;
  }

  /** The shortest identifier that reads back as this IRI, and failing that the IRI. */
  idOf(iri: Iri): string {
    let id = this.ids.get(iri);
    if (id === undefined)
      this.ids.set(
        iri,
        (id = this.candidates(iri).find((each) => this.iriOf(each) === iri) ?? iri),
      );
    return id;
  }

  private expanded(id: string): Iri {
    const colon = id.indexOf(':');
    if (colon < 0) return this.localNamespace + id;
    if (isUrl(id)) return id;
    const prefix = id.slice(0, colon);
    const local = id.slice(colon + 1);
    const idSpace = this.idSpaces.get(prefix);
    if (idSpace !== undefined) return idSpace + local;
    const encoded = local.replace(/[ "#%&+,/:;<=>?@[\\\]^`{|}]/g, encodeURIComponent);
    return `${OBO}${prefix}${local.includes('_') ? '#_' : '_'}${encoded}`;
  }

  private candidates(iri: Iri): string[] {
    const ids: string[] = [];
    const canonical = iri.startsWith(OBO) ? CANONICAL.exec(iri.slice(OBO.length)) : null;
    if (canonical !== null) ids.push(`${canonical[1]}:${canonical[2] ?? canonical[3]}`);
    for (const [prefix, namespace] of this.idSpaces)
      if (iri.startsWith(namespace)) ids.push(`${prefix}:${iri.slice(namespace.length)}`);
    // Tools disagree on what a bare identifier means in an ontology that is named by a URL.
    if (iri.startsWith(this.localNamespace) && iri.startsWith(OBO))
      ids.push(iri.slice(this.localNamespace.length));
    return ids.filter((id) => id !== '');
  }
}

/** Which of a relation's cross-references names it, if its own identifier has no prefix. */
export function expansionOf(id: string, xrefs: readonly string[]): string | undefined {
  if (id.includes(':')) return undefined;
  return (
    xrefs.findLast((xref) => /^(?:BFO|RO):/.test(xref)) ?? xrefs.find((xref) => xref.includes(':'))
  );
}
