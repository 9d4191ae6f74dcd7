import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Concept } from '../../model/concepts.ts';
import type { Action, Occluded } from '../../model/definitions.ts';
import type { NamedIndividual } from '../../model/entities.ts';
import type { Program, Sentence } from '../../model/sentences.ts';
import type { Term } from '../../model/shapes.ts';
import { mapLeaves } from '../../model/traversal.ts';

/** The action with these individuals in the place of its parameters. */
export function withArguments(action: Action, given: readonly NamedIndividual[]): Action {
  const values = new Map(action.parameters.map(({ iri }, index) => [iri, given[index]]));
  const individual = (each: NamedIndividual): NamedIndividual => values.get(each.iri) ?? each;
  const term = <Given extends Term>(each: Given): Given =>
    mapLeaves(each, (leaf) => (leaf.kind === 'NamedIndividual' ? individual(leaf) : leaf));
  const condition = (axiom?: LogicalAxiom): LogicalAxiom | undefined => axiom && term(axiom);

  const sentence = (each: Sentence): Sentence => {
    if (each.kind === 'atom') return { ...each, axiom: term(each.axiom) };
    if ('operands' in each) return { ...each, operands: each.operands.map(sentence) };
    const own =
      'program' in each && each.program !== undefined
        ? { ...each, program: program(each.program) }
        : each;
    if ('operand' in own) return { ...own, operand: sentence(own.operand) };
    return 'left' in own ? { ...own, left: sentence(own.left), right: sentence(own.right) } : own;
  };
  const program = (each: Program): Program => {
    if (each.kind === 'call') return { ...each, arguments: each.arguments.map(individual) };
    if ('parts' in each) return { ...each, parts: each.parts.map(program) };
    const own = 'condition' in each ? { ...each, condition: sentence(each.condition) } : each;
    if (own.kind === 'if')
      return {
        ...own,
        body: program(own.body),
        otherwise: own.otherwise && program(own.otherwise),
      };
    return 'body' in own ? { ...own, body: program(own.body) } : own;
  };
  const occluded = (target: Occluded): Occluded => {
    if (target.kind === 'fact') return { ...target, fact: term(target.fact) };
    if (target.kind === 'members') return { ...target, region: term<Concept>(target.region) };
    return { ...target, from: term(target.from), to: term(target.to) };
  };
  return {
    ...action,
    parameters: [],
    preconditions: action.preconditions.map(sentence),
    effects: action.effects.map((each) => ({
      condition: condition(each.condition),
      effect: term(each.effect),
    })),
    occlusions: action.occlusions.map((each) => ({
      ...each,
      condition: condition(each.condition),
      target: occluded(each.target),
    })),
  };
}
