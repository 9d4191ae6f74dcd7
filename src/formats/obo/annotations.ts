import { NO_ANNOTATIONS, type Annotation, type AnnotationValue } from '../../model/axioms.ts';
import {
  EntityPool,
  literal,
  type AnnotationProperty,
  type IriReference,
} from '../../model/entities.ts';
import { RDFS_LABEL, XSD_STRING, type Iri } from '../../model/vocabulary.ts';
import { literalOf } from '../literals.ts';
import type { Identifiers } from './identifiers.ts';
import type { Qualifier, ValueReader, Xref } from './values.ts';
import {
  LANGUAGE_QUALIFIER,
  propertyOfTag,
  STANZA_TAGS,
  SYNONYM_SCOPES,
  SYNONYM_TYPE,
  XREF,
  XSD_BOOLEAN,
} from './vocabulary.ts';

/** Reads the lines that are annotations, in the header and in stanzas alike. */
export class AnnotationReader {
  readonly pool = new EntityPool();
  private readonly tagProperties = new Map<string, AnnotationProperty>();
  private readonly references = new Map<string, IriReference>();
  /** A few curators and papers are cited all over a file. */
  private readonly citations = new Map<string, Annotation>();

  constructor(readonly identifiers: Identifiers) {}

  /** `writtenTag` differs from `tag` in old files, where it gives a synonym's scope. */
  read(tag: string, value: ValueReader, writtenTag = tag): Annotation {
    const property = this.propertyOf(tag);
    switch (STANZA_TAGS.get(tag)) {
      case 'boolean':
        return this.flag(tag, value.boolean(), value);
      case 'reference':
        return this.finished(property, this.reference(value.word()), value);
      case 'definition':
        return this.finished(property, literal(value.quoted()), value, this.cited(value.xrefs()));
      case 'xref': {
        const { id, description } = value.xref();
        return this.finished(property, literal(id), value, this.described(description));
      }
      case 'synonym':
        return this.synonym(value, writtenTag);
      case 'pair':
        return this.pair(value);
      default:
        return this.finished(property, literal(value.unquoted()), value);
    }
  }

  flag(tag: string, isSet: boolean, rest: ValueReader): Annotation {
    return this.finished(this.propertyOf(tag), literal(String(isSet), XSD_BOOLEAN), rest);
  }

  of(property: Iri, value: AnnotationValue, annotations = NO_ANNOTATIONS): Annotation {
    return { kind: 'Annotation', annotations, property: this.property(property), value };
  }

  property(iri: Iri): AnnotationProperty {
    return this.pool.of('AnnotationProperty', iri);
  }

  reference(id: string): IriReference {
    let reference = this.references.get(id);
    if (reference === undefined)
      this.references.set(id, (reference = { kind: 'Iri', iri: this.identifiers.iriOf(id) }));
    return reference;
  }

  ofQualifiers(qualifiers: readonly Qualifier[]): readonly Annotation[] {
    if (qualifiers.length === 0) return NO_ANNOTATIONS;
    return qualifiers.map(([key, value]) =>
      this.of(key.includes(':') ? this.identifiers.iriOf(key) : propertyOfTag(key), literal(value)),
    );
  }

  private propertyOf(tag: string): AnnotationProperty {
    let property = this.tagProperties.get(tag);
    if (property === undefined)
      this.tagProperties.set(tag, (property = this.property(propertyOfTag(tag))));
    return property;
  }

  private synonym(value: ValueReader, writtenTag: string): Annotation {
    const text = literal(value.quoted());
    const first = value.optionalWord();
    const stated = SYNONYM_SCOPES.get(first ?? '');
    const type = stated === undefined ? first : value.optionalWord();
    const scope =
      stated ??
      SYNONYM_SCOPES.get(
        writtenTag === 'synonym' ? 'RELATED' : writtenTag.split('_')[0].toUpperCase(),
      );
    const cited = this.cited(value.xrefs());
    const about =
      type === undefined ? cited : [...cited, this.of(SYNONYM_TYPE, this.reference(type))];
    return this.finished(this.property(scope ?? ''), text, value, about);
  }

  private pair(value: ValueReader): Annotation {
    // OBO 1.2 tools put a colon after the relation.
    const property = this.property(
      this.identifiers.iriOf(value.word('a relation').replace(/:$/, '')),
    );
    const isQuoted = value.peek() === '"';
    const text = isQuoted ? value.quoted() : value.word('a value');
    const datatype = value.optionalWord();
    if (!isQuoted && datatype === undefined)
      return this.finished(property, this.reference(text), value);
    return this.finished(
      property,
      literalOf(text, datatype && this.identifiers.iriOf(datatype)),
      value,
    );
  }

  private described(description: string | undefined): readonly Annotation[] {
    return description === undefined ? NO_ANNOTATIONS : [this.of(RDFS_LABEL, literal(description))];
  }

  private cited(xrefs: readonly Xref[]): readonly Annotation[] {
    if (xrefs.length === 0) return NO_ANNOTATIONS;
    return xrefs.map(({ id, description }) => {
      if (description !== undefined) return this.of(XREF, literal(id), this.described(description));
      let citation = this.citations.get(id);
      if (citation === undefined) this.citations.set(id, (citation = this.of(XREF, literal(id))));
      return citation;
    });
  }

  private finished(
    property: AnnotationProperty,
    value: AnnotationValue,
    rest: ValueReader,
    about = NO_ANNOTATIONS,
  ): Annotation {
    const qualifiers = rest.finish();
    if (qualifiers.length === 0) return { kind: 'Annotation', annotations: about, property, value };
    const language = qualifiers.find(([key]) => key === LANGUAGE_QUALIFIER);
    const others = this.ofQualifiers(qualifiers.filter((qualifier) => qualifier !== language));
    const tagged =
      language && value.kind === 'Literal'
        ? literal(value.lexical, XSD_STRING, language[1])
        : value;
    return this.of(property.iri, tagged, [...about, ...others]);
  }
}
