// What verification leaves out, each refused by name.
import type { LogicalAxiom } from '../../model/axioms.ts';
import { assertionOf, signedFactOf } from '../../model/pin/facts.ts';
import { asAxiom, isTemporalConcept, type Call, type Sentence } from '../../model/sentences.ts';
import { signatureOf } from '../../model/traversal.ts';
import { changedNames, type Domain, type GroundAction } from '../actions/domain.ts';
import { refuse } from '../refusal.ts';

function refuseTime(culprit: string): never {
  return refuse(
    `${culprit}: tests, concepts and initial facts cannot be temporal here`,
    'Speak of time only in the property, and there only outside of concepts',
  );
}

export function checkTimeless(axioms: readonly LogicalAxiom[], culprit: string): void {
  if (signatureOf(axioms).some(isTemporalConcept)) refuseTime(culprit);
}

/** A test or a precondition as a formula about one world. */
export function testOf(sentence: Sentence, culprit: string): LogicalAxiom {
  const axiom = asAxiom(sentence) ?? refuseTime(culprit);
  checkTimeless([axiom], culprit);
  return axiom;
}

export function checkStatements({ script }: Domain): void {
  const timed = script.definitions.find(({ kind }) => kind === 'sentence');
  if (timed !== undefined) refuseTime(`line ${timed.line}`);
}

/** The ground action, if it changes nothing but primitive facts about named individuals. */
export function admittedAction(domain: Domain, call: Call): GroundAction {
  const refuseOcclusion = (): never =>
    refuse(
      `action ${call.name}: only A(a) and r(a, b) can be occluded here`,
      'List the facts that may change',
    );
  const block = domain.block(call.name);
  for (const { target } of block?.kind === 'action' ? block.occlusions : [])
    if (target.kind === 'fact' && signedFactOf(target.fact) === undefined) refuseOcclusion();

  const action = domain.ground(call);
  if (action.regions.length > 0) refuseOcclusion();
  const { literals, complex, occluded } = action;
  const conditions = [...literals, ...complex, ...occluded].flatMap(
    ({ condition }) => condition ?? [],
  );
  const facts = [...literals, ...occluded].map(({ fact }) => assertionOf({ fact, holds: true }));
  checkTimeless([...conditions, ...facts, ...complex.map(({ effect }) => effect)], call.name);
  const nameOf = (iri: string): string => domain.ontology.lexicon.displayName(iri);
  for (const { effect } of complex) {
    const defined = signedFactOf(effect)?.fact.name;
    if (defined !== undefined)
      refuse(
        `action ${call.name}: effect on defined name ${nameOf(defined.iri)}`,
        'Change the names in its definition',
      );
  }
  const rigid = domain.script.definitions.flatMap((each) =>
    each.kind === 'rigid' ? each.names : [],
  );
  for (const { iri } of changedNames(action))
    if (rigid.includes(iri))
      refuse(
        `action ${call.name}: effect on rigid name ${nameOf(iri)}`,
        'Drop the effect, or the "rigid"',
      );
  return action;
}
