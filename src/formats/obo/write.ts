import type { Annotation, AnnotationAssertion } from '../../model/axioms.ts';
import type { Content, Header, Statement } from '../../model/document.ts';
import { sameAnnotations, sameStatement } from '../../model/identity.ts';
import { RDFS_COMMENT, type Iri } from '../../model/vocabulary.ts';
import { describeStatement } from '../description.ts';
import { owlPart } from '../owl-part.ts';
import type { Written } from '../syntax.ts';
import { Drafts } from './drafts.ts';
import { HeaderReader } from './header.ts';
import { expansionOf, Identifiers, ontologyName, versionIri } from './identifiers.ts';
import { impliedByStanzas } from './implied.ts';
import { owlAxiomsLine, ownerOf, Placer, readsBack } from './placement.ts';
import { textOf } from './spelling.ts';
import { lineOf } from './stanzas.ts';
import { asQuoted, asText } from './values.ts';
import {
  DEFINITIONS,
  keyOf,
  OBO,
  OBO_IN_OWL,
  SCOPE,
  SHORTHAND,
  SYNONYM_SCOPES,
  tagOfProperty,
  XREF,
} from './vocabulary.ts';

const HEADER_TAGS =
  /^(?:format-version|date|saved-by|auto-generated-by|default-namespace|namespace-id-rule|treat-xrefs-as-[\w-]+)$/;

/** What has a stanza goes there, and everything else in `owl-axioms:`. */
export function writeObo(content: Content): Written {
  const { header } = content;
  const { statements: inOwl, losses } = owlPart(content);
  const about = bySubject(inOwl);
  const identifiers = identifiersFor(header, about);
  const placer = new Placer(identifiers, inOwl);
  const written = new Set<Statement>();
  const definitions = [...about].flatMap(([iri, statements]) =>
    definitionLine(iri, statements, placer, written),
  );
  const stanzas = new Drafts(placer, identifiers, inOwl, impliedByStanzas(header));
  const rest = inOwl.filter((each) => !written.has(each) && !stanzas.take(each));

  const overflow = rest.filter((each) => {
    const fits = !owlAxiomsLine([each], [])[0].includes('\r');
    if (!fits)
      losses.push({
        what: describeStatement(each),
        why: 'OBO has no way to write a carriage return',
      });
    return fits;
  });
  const remarks = header.annotations.map((annotation) => headerLine(annotation, placer));
  const version = remarks.find((line) => line?.startsWith('format-version:'));
  const lines = [
    version ?? 'format-version: 1.2',
    ...versionLine(header),
    ...definitions.sort(),
    ...header.imports.map((iri) => `import: ${asText(iri)}`),
    ...(header.iri === undefined ? [] : [`ontology: ${asText(ontologyName(header.iri))}`]),
    ...remarks.filter((line) => line !== undefined && line !== version),
    ...owlAxiomsLine(
      overflow,
      header.annotations.filter((_, i) => remarks[i] === undefined),
    ),
  ];
  return { text: `${[lines.join('\n'), ...stanzas.texts()].join('\n\n')}\n`, losses };
}

function bySubject(statements: readonly Statement[]): Map<Iri, Statement[]> {
  const groups = new Map<Iri, Statement[]>();
  for (const each of statements) {
    const owner = ownerOf(each.axiom);
    const iri = typeof owner === 'object' ? owner.iri : owner;
    if (iri === undefined) continue;
    const group = groups.get(iri);
    if (group === undefined) groups.set(iri, [each]);
    else group.push(each);
  }
  return groups;
}

function valuesOf(statements: readonly Statement[], property: Iri): AnnotationAssertion[] {
  return statements.flatMap(({ axiom }) =>
    axiom.kind === 'AnnotationAssertion' && axiom.property.iri === property ? [axiom] : [],
  );
}

/** The identifiers as the reader will work them out from the `[Typedef]` stanzas. */
function identifiersFor(
  { iri: ontology }: Header,
  about: ReadonlyMap<Iri, readonly Statement[]>,
): Identifiers {
  const identifiers = new Identifiers(ontology && ontologyName(ontology));
  for (const [iri, statements] of about) {
    const declared = statements.flatMap(({ axiom }) =>
      axiom.kind === 'Declaration' ? [axiom.entity.kind] : [],
    );
    if (declared.includes('Class')) continue;
    const texts = (property: Iri): string[] => valuesOf(statements, property).map(textOf);
    const isMetadata =
      declared.includes('AnnotationProperty') &&
      texts(`${OBO_IN_OWL}is_metadata_tag`).includes('true');
    if (isMetadata) identifiers.metadataTags.add(iri);
    if (texts(`${OBO_IN_OWL}is_class_level`).includes('true')) identifiers.classLevel.add(iri);
    const shorthand = texts(SHORTHAND).at(0);
    const expansion = expansionOf(shorthand ?? identifiers.idOf(iri), texts(XREF));
    if (expansion === undefined || !(isMetadata || declared.includes('ObjectProperty'))) continue;
    const isFree = shorthand !== undefined && !about.has(identifiers.iriOf(shorthand));
    // A bare identifier would be taken for its cross-reference, so such a relation keeps its full IRI.
    identifiers.addShorthand(
      isFree && identifiers.iriOf(expansion) === iri ? shorthand : fullId(identifiers, iri),
      iri,
    );
  }
  return identifiers;
}

function fullId(identifiers: Identifiers, iri: Iri): string {
  const id = identifiers.idOf(iri);
  return id.includes(':') ? id : iri;
}

function versionLine({ iri, versionIri: version }: Header): string[] {
  if (iri === undefined || version === undefined) return [];
  const name = ontologyName(iri);
  const short = version.slice(`${OBO}${name}/`.length, -`/${name}.owl`.length);
  return [
    `data-version: ${asText(short !== '' && versionIri(name, short) === version ? short : version)}`,
  ];
}

function headerLine(annotation: Annotation, { speller, annotations }: Placer): string | undefined {
  const tag =
    annotation.property.iri === RDFS_COMMENT
      ? 'remark'
      : (tagOfProperty(annotation.property.iri) ?? '');
  const usual =
    tag === 'remark' || HEADER_TAGS.test(tag) ? [speller.textLine(tag, annotation)] : [];
  return [...usual, speller.propertyValue(annotation)].find((text) => {
    const reader = new HeaderReader(annotations);
    return (
      !text.includes('\r') &&
      readsBack(() => {
        reader.read(lineOf(text));
        return sameAnnotations(reader.remarks, [annotation]);
      })
    );
  });
}

/** The `subsetdef` or `synonymtypedef` line of an annotation property. What it states joins `written`. */
function definitionLine(
  iri: Iri,
  statements: readonly Statement[],
  { speller, annotations }: Placer,
  written: Set<Statement>,
): string[] {
  for (const [tag, { parent, described }] of DEFINITIONS) {
    if (
      !statements.some(
        ({ axiom }) => axiom.kind === 'SubAnnotationPropertyOf' && axiom.sup.iri === parent,
      )
    )
      continue;
    const [text = ''] = valuesOf(statements, described).map(textOf);
    const scopes = valuesOf(statements, SCOPE).flatMap(
      (each) => keyOf(SYNONYM_SCOPES, textOf(each)) ?? [],
    );
    for (const words of [[asQuoted(text), ...scopes.slice(0, 1)], [asQuoted('')]]) {
      const line = `${tag}: ${speller.word(iri)} ${words.join(' ')}`;
      const reader = new HeaderReader(annotations);
      const isTrue = (stated: Statement): boolean =>
        stated.axiom.kind === 'Declaration' ||
        statements.some((each) => sameStatement(each, stated));
      const holds = readsBack(() => {
        reader.read(lineOf(line));
        return reader.statements.every(isTrue);
      });
      if (!holds || line.includes('\r')) continue;
      for (const each of statements)
        if (reader.statements.some((stated) => sameStatement(each, stated))) written.add(each);
      return [line];
    }
  }
  return [];
}
