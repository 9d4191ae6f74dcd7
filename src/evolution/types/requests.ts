import { AxiomTable } from '../../model/axiom-table.ts';
import { isAssertion, type Assertion, type LogicalAxiom } from '../../model/axioms.ts';
import { REQUESTED, type AddedAxiom } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import type { AxiomId } from '../../model/ontology.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import type { ChangeRequest } from '../operator.ts';
import { isPlainAssertion } from './facts.ts';
import type { StatedRule } from './rule-set.ts';
import { inclusion } from './rules.ts';
import { schemaOf, type Schema } from './schema.ts';

const MOST_BLAMED = 5;

export function schemaFor({ ontology, by, cut }: ChangeRequest): Schema {
  return schemaOf(ontology, by, cut);
}

export function isKept({ ontology, keep }: ChangeRequest, id: AxiomId): boolean {
  return keep?.has(id) === true || ontology.isTrusted(id);
}

export function keptRules(schema: Schema, request: ChangeRequest): StatedRule[] {
  return schema.rules.filter(({ id }) => isKept(request, id));
}

/** The axioms of the request that the ontology does not state yet. */
export function requested({ ontology, by }: ChangeRequest): AddedAxiom[] {
  const fresh = new AxiomTable(by.filter((axiom) => ontology.idOf(axiom) === undefined));
  return fresh.axioms.map((axiom) => ({ axiom, reason: REQUESTED }));
}

/** Is the request about the data? Refuses one that is about both the data and the schema. */
export function isAboutData({ by }: ChangeRequest): boolean {
  const parts = by.flatMap(partsOf);
  const assertions = parts.filter(isAssertion);
  if (assertions.length === 0 || assertions.length === parts.length) return assertions.length > 0;
  throw new Refusal(
    'unsupported',
    'The change mixes axioms and assertions',
    'Change the TBox and the ABox in two steps',
  );
}

function outsideTheLogic({ verb }: ChangeRequest, axioms: readonly LogicalAxiom[]): Refusal {
  const other = verb === 'revise' && axioms.some(isAssertion) ? 'naive' : 'hitting-set';
  return new Refusal(
    'unsupported',
    `${axioms.length === 1 ? 'This axiom is' : 'These axioms are'} outside the DL-Lite of type semantics`,
    `Use the operator ${other}, or leave the choice to Espalier`,
    axioms.map((axiom) => [axiom]),
  );
}

/** The request's axioms in normal form. Refuses any that is outside the logic. */
export function rulesAsked(schema: Schema, request: ChangeRequest): StatedRule[] {
  const read = request.by.map((source) => ({
    source,
    rules: partsOf(source).map((part) => schema.notation.read(part)),
  }));
  const unread = read.filter(({ rules }) => rules.includes(undefined));
  if (unread.length > 0)
    throw outsideTheLogic(
      request,
      unread.map(({ source }) => source),
    );
  return read.flatMap(({ source, rules }) =>
    rules.flatMap((rule) => (rule ? { ...rule, source } : [])),
  );
}

/** The request's assertions, one conjunct each. Refuses any that is outside the logic. */
export function assertionsAsked(request: ChangeRequest): Assertion[] {
  const unread = request.by.filter((axiom) => !partsOf(axiom).every(isPlainAssertion));
  if (unread.length > 0) throw outsideTheLogic(request, unread);
  return request.by.flatMap(partsOf).filter(isPlainAssertion);
}

export function requireCoherent(schema: Schema): void {
  if (schema.empty.size === 0) return;
  const { notation } = schema;
  const empty = notation.sortedNodes(schema.empty).filter((node) => !notation.isRole(node));
  throw new Refusal(
    'contradiction',
    'The TBox is incoherent, so it entails anything about its empty classes',
    'Run instances-least first (contract with no axioms), or repair it',
    empty.slice(0, MOST_BLAMED).map((node) => [notation.axiomOf(inclusion(node, notation.bottom))]),
  );
}

export function keepLeavesNoSolution(culprits: readonly LogicalAxiom[], remedy = ''): Refusal {
  return new Refusal(
    'contradiction',
    'The trusted axioms leave no solution',
    `Keep fewer of them${remedy}`,
    [[...new Set(culprits)]],
  );
}
