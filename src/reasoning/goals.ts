import { isAssertion, subClassOf, type LogicalAxiom } from '../model/axioms.ts';
import { and, inverse, nominal, some, type Concept, type Role } from '../model/concepts.ts';
import { ANY_LITERAL, entity, NOTHING, THING, TOP_ATTRIBUTE, TOP_ROLE } from '../model/entities.ts';
import type { Term } from '../model/shapes.ts';
import { forEachTerm } from '../model/traversal.ts';
import { conjunctsOf, disjunctsOf, partsOf } from './dl-lite/parts.ts';

/** What an inconsistent ontology entails, and no other. */
export const INCONSISTENCY = subClassOf(THING, NOTHING);

/** A class that no ontology mentions. */
export const FRESH = entity('Class', 'urn:espalier:fresh#Class');

export interface Inclusion {
  readonly sub: Concept;
  readonly sup: Concept;
}

/**
 * Inclusions that all follow just when the axiom does, in the form that suits saturation.
 * `undefined` if there are none such.
 */
export function inclusionsOf(axiom: LogicalAxiom): Inclusion[] | undefined {
  if (usesTopProperty(axiom)) return undefined;
  const inclusions: Inclusion[] = [];
  for (const part of partsOf(axiom)) {
    const reduced = reduce(part);
    if (reduced === undefined) return undefined;
    for (const inclusion of reduced) inclusions.push(...simplify(inclusion));
  }
  return inclusions;
}

function reduce(axiom: LogicalAxiom): Inclusion[] | undefined {
  switch (axiom.kind) {
    case 'SubClassOf':
      return [axiom];
    case 'DisjointClasses':
      return axiom.operands.flatMap((first, i) =>
        axiom.operands.slice(i + 1).map((second) => ({ sub: and([first, second]), sup: NOTHING })),
      );
    case 'ObjectPropertyDomain':
      return [{ sub: some(axiom.role), sup: axiom.concept }];
    case 'ObjectPropertyRange':
      return [{ sub: some(inverse(axiom.role)), sup: axiom.concept }];
    case 'DataPropertyDomain': {
      const { attribute, concept } = axiom;
      return [{ sub: { kind: 'DataSomeValuesFrom', attribute, range: ANY_LITERAL }, sup: concept }];
    }
    case 'SubObjectPropertyOf':
      return [pathInclusion([axiom.sub], axiom.sup)];
    case 'SubPropertyChainOf':
      return [pathInclusion(axiom.chain, axiom.sup)];
    case 'TransitiveObjectProperty':
      return [pathInclusion([axiom.role, axiom.role], axiom.role)];
    case 'SymmetricObjectProperty':
      return [pathInclusion([axiom.role], inverse(axiom.role))];
    case 'ReflexiveObjectProperty':
      return [pathInclusion([], axiom.role)];
    case 'ClassAssertion':
      return [{ sub: nominal(axiom.individual), sup: axiom.concept }];
    case 'ObjectPropertyAssertion':
      return [{ sub: nominal(axiom.subject), sup: some(axiom.role, nominal(axiom.object)) }];
    default:
      return undefined;
  }
}

/** A fresh class can be any one element, so this says that the path implies the role. */
function pathInclusion(path: readonly Role[], role: Role): Inclusion {
  const sub = path.reduceRight<Concept>((rest, step) => some(step, rest), FRESH);
  return { sub, sup: some(role, FRESH) };
}

/** Moves to the left what saturation can assert but cannot recognise. */
function simplify({ sub, sup }: Inclusion): Inclusion[] {
  return conjunctsOf(sup).flatMap((conjunct) => {
    if (conjunct.kind === 'ObjectComplementOf')
      return [{ sub: and([sub, conjunct.operand]), sup: NOTHING }];
    if (conjunct.kind === 'ObjectAllValuesFrom')
      return simplify({ sub: some(inverse(conjunct.role), sub), sup: conjunct.filler });
    return disjunctsOf(sub).map((disjunct) => ({ sub: disjunct, sup: conjunct }));
  });
}

function hasPart(term: Term, test: (part: Term) => boolean): boolean {
  let found = false;
  forEachTerm(term, (part) => (found ||= test(part)));
  return found;
}

export function usesTopProperty(term: Term): boolean {
  return hasPart(
    term,
    (part) => 'iri' in part && (part.iri === TOP_ROLE.iri || part.iri === TOP_ATTRIBUTE.iri),
  );
}

/** Is it true of two interpretations side by side whenever it is true of each? */
export function isTerminological(term: Term): boolean {
  return (
    !usesTopProperty(term) &&
    !hasPart(term, ({ kind }) => /Individual$|^(Not|Or|Implies|Iff)$/.test(kind))
  );
}

/**
 * The axioms without the assertions, if these can affect no terminological consequence of a
 * consistent ontology. Otherwise all the axioms.
 */
export function terminologyOf(axioms: readonly LogicalAxiom[]): readonly LogicalAxiom[] {
  if (!axioms.some(isAssertion)) return axioms;
  const separable = axioms.every((axiom) => {
    if (isAssertion(axiom)) return !usesTopProperty(axiom);
    if (axiom.kind === 'SubObjectPropertyOf' && 'iri' in axiom.sup)
      return isTerminological(axiom.sub);
    return axiom.kind === 'SubDataPropertyOf' || isTerminological(axiom);
  });
  return separable ? axioms.filter((axiom) => !isAssertion(axiom)) : axioms;
}
