import { AxiomTable } from '../model/axiom-table.ts';
import { isLogical, type Annotation, type Axiom } from '../model/axioms.ts';
import type { Content, Header, Statement, Unmapped } from '../model/document.ts';
import { EntityMap, type Entity } from '../model/entities.ts';
import { isCopy, sameAnnotations, termKey } from '../model/identity.ts';
import { build, fieldsOf, valueOf, type Compound, type Term } from '../model/shapes.ts';
import { forEachEntity } from '../model/traversal.ts';
import { withComposedText } from './accents.ts';
import { blankIds, withCanonicalLabels } from './blank-labels.ts';
import { FunctionalPrinter } from './functional/printer.ts';
import { impliedByStanzas } from './obo/implied.ts';
import { FORMAT_VERSION } from './obo/vocabulary.ts';
import { pairwise } from './rdf/pairwise.ts';
import { isReserved } from './rdf/terms.ts';

export interface Difference<Item> {
  readonly removed: readonly Item[];
  readonly added: readonly Item[];
}

export interface ContentDifference {
  readonly statements: Difference<Statement>;
  /** The ontology's name, version, imports and annotations, and the parts that are no axiom. */
  readonly others: Difference<string>;
}

export function sizeOf({ removed, added }: Difference<unknown>): number {
  return removed.length + added.length;
}

export function contentDifference(left: Content, right: Content): ContentDifference {
  const [before, after] = [left, right].map(otherParts);
  const only = (these: Map<string, string>, those: Map<string, string>): string[] =>
    [...these].filter(([key]) => !those.has(key)).map(([, text]) => text);
  const { removed, added } = statementDifference(left.statements, right.statements, [
    left.header,
    right.header,
  ]);
  const [impliedBefore, impliedAfter] = [left, right].map(({ header }) => impliedByStanzas(header));
  return {
    statements: {
      removed: removed.filter((each) => !impliedAfter(each)),
      added: added.filter((each) => !impliedBefore(each)),
    },
    others: { removed: only(before, after), added: only(after, before) },
  };
}

/** How each part is shown, by its identity. */
function otherParts({ header, unmapped }: Content): Map<string, string> {
  const printer = new FunctionalPrinter(header.prefixes);
  const plain = [
    ...(header.iri === undefined ? [] : [`Ontology(<${header.iri}>)`]),
    ...(header.versionIri === undefined ? [] : [`Version(<${header.versionIri}>)`]),
    ...header.imports.map((iri) => `Import(<${iri}>)`),
  ];
  return new Map([
    ...plain.map((text) => [text, text] as const),
    ...header.annotations
      .filter(({ property }) => property.iri !== FORMAT_VERSION)
      .map((each) => [unlabelled(termKey(each)), printer.term(each)] as const),
    ...unmapped.map((part) => [unmappedKey(part), part.text.trim()] as const),
  ]);
}

function unmappedKey({ kind, text }: Unmapped): string {
  return kind === 'triple' ? unlabelled(text.trim()) : text.trim().replace(/\s+/g, ' ');
}

function unlabelled(text: string): string {
  return text.replace(/_:[^\s),]+/g, '_:');
}

/**
 * The statements that only one side makes, annotations included. No difference is made by order,
 * repetition, blank-node labels, a bare declaration of an entity that the other side mentions, or
 * stating an equivalence in pairs, as RDF must.
 */
export function statementDifference(
  left: readonly Statement[],
  right: readonly Statement[],
  headers: readonly Header[] = [],
): Difference<Statement> {
  const significant = ({ removed, added }: Difference<Statement>): Difference<Statement> => ({
    removed: withoutImpliedDeclarations(removed, right, headers.at(1)),
    added: withoutImpliedDeclarations(added, left, headers.at(0)),
  });
  // A file that was patched or written reads back mostly in its old order, which is quick to confirm.
  const { removed, added } = outOfStep(left, right);
  if (removed.length < left.length / 4) {
    const rest = significant(unmatched(removed, added));
    if (sizeOf(rest) === 0) return rest;
  }
  let difference = unmatched(left, right);
  if (
    [difference.removed, difference.added].every((side) =>
      side.some((each) => blankIds(each).length > 0),
    )
  ) {
    const relabelled = unmatched(left, right, withCanonicalLabels);
    if (sizeOf(relabelled) <= sizeOf(difference)) difference = relabelled;
  }
  return significant(difference);
}

/** What is left of both sides once the start of `left` has been found in `right`, in its order. */
function outOfStep(left: readonly Statement[], right: readonly Statement[]): Difference<Statement> {
  let found = 0;
  const added = right.filter(({ axiom, annotations }) => {
    const next = left.at(found);
    const isNext = next && isCopy(next.axiom, axiom) && isCopy(next.annotations, annotations);
    if (isNext) found++;
    return !isNext;
  });
  return { removed: left.slice(found), added };
}

const LEFT = 1;
const RIGHT = 2;

/** One way in which an axiom is annotated, and the sides that state it so. */
interface Variant {
  readonly annotations: readonly Annotation[];
  readonly next: Variant | undefined;
  sides: number;
}

function unmatched(
  left: readonly Statement[],
  right: readonly Statement[],
  relabel = (statements: readonly Statement[]) => statements,
): Difference<Statement> {
  const table = new AxiomTable();
  const variants: (Variant | undefined)[] = [];
  const enter = (statements: readonly Statement[], side: number): Variant[][] =>
    relabel(statements).map(({ axiom, annotations: asWritten }) =>
      comparableParts(axiom).map((part) => {
        const annotations = asWritten.length > 0 ? asWritten.map(withComposedText) : asWritten;
        const id = table.intern(part);
        let variant = variants[id];
        while (variant && !sameAnnotations(variant.annotations, annotations))
          variant = variant.next;
        variant ??= variants[id] = { annotations, next: variants[id], sides: 0 };
        variant.sides |= side;
        return variant;
      }),
    );
  const [leftParts, rightParts] = [enter(left, LEFT), enter(right, RIGHT)];
  for (const first of variants) if (first?.next !== undefined) excuseBareCopy(first);
  const reported = new Set<Variant>();
  const isNews = (parts: Variant[]): boolean => {
    const news = parts.filter((part) => part.sides !== (LEFT | RIGHT) && !reported.has(part));
    for (const part of news) reported.add(part);
    return news.length > 0;
  };
  return {
    removed: left.filter((_, i) => isNews(leftParts[i])),
    added: right.filter((_, i) => isNews(rightParts[i])),
  };
}

/** RDF cannot state an axiom both with and without annotations, and the bare copy adds nothing. */
function excuseBareCopy(first: Variant): void {
  const all: Variant[] = [];
  for (let each: Variant | undefined = first; each; each = each.next) all.push(each);
  const bare = all.find(({ annotations }) => annotations.length === 0);
  if (bare && all.some(({ sides }) => sides === (LEFT | RIGHT))) bare.sides = LEFT | RIGHT;
}

function comparableParts(axiom: Axiom): Axiom[] {
  if (axiom.kind === 'AnnotationAssertion') return [withComposedText(axiom)];
  return isLogical(axiom) ? pairwise(withoutLoneOperands(axiom) as Axiom) : [axiom];
}

/** Tools write the intersection or union of one thing as that thing, or by repeating it. */
function withoutLoneOperands(term: Term): Term {
  const fields = fieldsOf(term.kind) ?? [];
  let isChanged = false;
  const simplified = (part: Term): Term => {
    const simple = withoutLoneOperands(part);
    isChanged ||= simple !== part;
    return simple;
  };
  const values = fields.map((field) => {
    const value = valueOf(term, field);
    return typeof value !== 'object'
      ? value
      : 'kind' in value
        ? simplified(value)
        : value.map(simplified);
  });
  const operands = /(?:Intersection|Union)Of$/.test(term.kind) ? (values[0] as Term[]) : [];
  if (operands.length > 0 && operands.every((each) => isCopy(each, operands[0])))
    return operands[0];
  return isChanged ? build(term.kind as Compound['kind'], values) : term;
}

function withoutImpliedDeclarations(
  statements: readonly Statement[],
  otherSide: readonly Statement[],
  otherHeader: Header | undefined,
): readonly Statement[] {
  if (!statements.some(({ axiom }) => axiom.kind === 'Declaration')) return statements;
  const mentioned = new EntityMap<true>();
  const mention = (entity: Entity): void => mentioned.set(entity, true);
  for (const annotation of otherHeader?.annotations ?? []) forEachEntity(annotation, mention);
  for (const { axiom, annotations } of otherSide) {
    forEachEntity(axiom, mention);
    for (const annotation of annotations) forEachEntity(annotation, mention);
  }
  const isImplied = (entity: Entity): boolean => mentioned.get(entity) ?? isReserved(entity.iri);
  return statements.filter(
    ({ axiom, annotations }) =>
      axiom.kind !== 'Declaration' || annotations.length > 0 || !isImplied(axiom.entity),
  );
}
