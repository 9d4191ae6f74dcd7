import type { Action, Definition } from '../../model/definitions.ts';
import type { NamedIndividual } from '../../model/entities.ts';
import { LimitReached } from '../../model/errors.ts';
import { operandsOf, partsOf, type Program, type Sentence } from '../../model/sentences.ts';
import type { Term } from '../../model/shapes.ts';
import { signatureOf } from '../../model/traversal.ts';
import type { Domain, GroundAction } from '../actions/domain.ts';

const MOST_CALLS = 50_000;

/** Every call of every action, over the individuals that are named outside questions. */
export function allCalls(domain: Domain): GroundAction['call'][] {
  const individuals = individualsOf(domain);
  const count = domain.actions.reduce(
    (sum, { parameters }) => sum + individuals.length ** parameters.length,
    0,
  );
  if (count > MOST_CALLS)
    throw new LimitReached(
      `"any" has ${count.toLocaleString('en')} calls: narrow it with program any { … | … }`,
    );
  return domain.actions.flatMap(({ name, parameters }) =>
    parameters
      .reduce<NamedIndividual[][]>(
        (tuples) => tuples.flatMap((tuple) => individuals.map((each) => [...tuple, each])),
        [[]],
      )
      .map((given) => ({ name, arguments: given })),
  );
}

/** The individuals that are named outside questions. */
export function individualsOf({ ontology, script }: Domain): NamedIndividual[] {
  const stated = ontology.files.flatMap((_, file) => ontology.statementsOf(file));
  const terms = [
    ...stated.map(({ axiom }) => axiom),
    ...script.changes.flatMap(({ axioms }) => axioms),
    ...script.definitions.flatMap(inDefinition),
  ];
  return signatureOf(terms).filter((each) => each.kind === 'NamedIndividual');
}

function inDefinition(definition: Definition): readonly Term[] {
  switch (definition.kind) {
    case 'action':
      return signatureOf(inAction(definition)).filter(({ iri }) =>
        definition.parameters.every((parameter) => parameter.iri !== iri),
      );
    case 'program':
      return inProgram(definition.body);
    case 'sentence':
      return inSentence(definition.sentence);
    case 'automaton':
      return definition.transitions.flatMap(({ call }) => call.arguments);
    case 'system':
      return definition.states.flatMap(({ label }) => label);
    case 'trace':
      return definition.steps.flatMap((step) => ('label' in step ? step.label : []));
    default:
      return [];
  }
}

function inAction({ preconditions, effects, occlusions }: Action): Term[] {
  return [
    ...preconditions.flatMap(inSentence),
    ...[...effects, ...occlusions].flatMap(({ condition }) => condition ?? []),
    ...effects.map(({ effect }) => effect),
    ...occlusions.flatMap(({ target }): Term[] => {
      if (target.kind === 'fact') return [target.fact];
      return target.kind === 'members' ? [target.region] : [target.from, target.to];
    }),
  ];
}

function inSentence(sentence: Sentence): Term[] {
  if (sentence.kind === 'atom') return [sentence.axiom];
  const own = 'program' in sentence && sentence.program ? inProgram(sentence.program) : [];
  return [...own, ...operandsOf(sentence).flatMap(inSentence)];
}

function inProgram(program: Program): readonly Term[] {
  if (program.kind === 'call') return program.arguments;
  const own = 'condition' in program ? inSentence(program.condition) : [];
  return [...own, ...partsOf(program).flatMap(inProgram)];
}
