import { isAssertion, isFormula, type LogicalAxiom } from '../axioms.ts';
import type { Concept } from '../concepts.ts';
import { isTopOrBottom } from '../entities.ts';
import { signatureOf } from '../traversal.ts';
import type { Iri } from '../vocabulary.ts';

export interface NameDefinition {
  readonly body: Concept;
  readonly axiom: LogicalAxiom;
}

/** A document's axioms, sorted by the part that each plays when the world changes. */
export interface Terminology {
  /** The defined names, each after those that its body uses. They follow their definitions. */
  readonly definitions: ReadonlyMap<Iri, NameDefinition>;
  /** The rest of the TBox, role axioms included. It holds in every state. */
  readonly constraints: readonly LogicalAxiom[];
  /** Assertions and formulas. They hold in the first state. */
  readonly facts: readonly LogicalAxiom[];
}

/** A name is defined if just one `A ≡ C` has it on the left, and it lies on no cycle of such statements. */
export function terminologyOf(axioms: readonly LogicalAxiom[]): Terminology {
  const candidates = new Map<Iri, NameDefinition>();
  const repeated = new Set<Iri>();
  for (const axiom of axioms) {
    if (axiom.kind !== 'EquivalentClasses' || axiom.operands.length !== 2) continue;
    const [name, body] =
      axiom.operands[0].kind === 'Class' ? axiom.operands : axiom.operands.toReversed();
    if (name.kind !== 'Class' || isTopOrBottom(name)) continue;
    if (candidates.has(name.iri)) repeated.add(name.iri);
    candidates.set(name.iri, { body, axiom });
  }
  for (const iri of repeated) candidates.delete(iri);

  const definitions = acyclicPart(candidates);
  const defining = new Set(Array.from(definitions.values(), ({ axiom }) => axiom));
  const isFact = (axiom: LogicalAxiom): boolean => isAssertion(axiom) || isFormula(axiom);
  return {
    definitions,
    constraints: axioms.filter((axiom) => !isFact(axiom) && !defining.has(axiom)),
    facts: axioms.filter(isFact),
  };
}

/** Kosaraju's two passes: a component of one name without a loop is a definition. */
function acyclicPart(candidates: ReadonlyMap<Iri, NameDefinition>): Map<Iri, NameDefinition> {
  const uses = new Map<Iri, Iri[]>();
  const users = new Map(Array.from(candidates.keys(), (iri): [Iri, Iri[]] => [iri, []]));
  for (const [iri, { body }] of candidates) {
    const used = signatureOf([body]).filter(
      (each) => each.kind === 'Class' && candidates.has(each.iri),
    );
    uses.set(
      iri,
      used.map((each) => each.iri),
    );
    for (const each of used) users.get(each.iri)?.push(iri);
  }
  const definitions = new Map<Iri, NameDefinition>();
  const visited = new Set<Iri>();
  const seen = new Set<Iri>();
  const order = [...candidates.keys()].flatMap((iri) => finishingOrder(iri, users, visited));
  for (const iri of order.reverse()) {
    const isAlone = finishingOrder(iri, uses, seen).length === 1 && !uses.get(iri)?.includes(iri);
    const definition = candidates.get(iri);
    if (isAlone && definition !== undefined) definitions.set(iri, definition);
  }
  return definitions;
}

function finishingOrder(
  root: Iri,
  edges: ReadonlyMap<Iri, readonly Iri[]>,
  visited: Set<Iri>,
): Iri[] {
  const finished: Iri[] = [];
  const stack = [{ iri: root, isEntered: false }];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    if (top.isEntered) finished.push(top.iri);
    if (visited.has(top.iri)) continue;
    visited.add(top.iri);
    stack.push({ iri: top.iri, isEntered: true });
    for (const iri of edges.get(top.iri) ?? []) stack.push({ iri, isEntered: false });
  }
  return finished;
}
