import { isFormula, subClassOf, type LogicalAxiom } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { axiomsOf, changedAxioms, NO_CHANGE } from '../../model/change.ts';
import { not } from '../../model/concepts.ts';
import { THING } from '../../model/entities.ts';
import { Refusal } from '../../model/errors.ts';
import { expressivityOf } from '../../model/expressivity.ts';
import { signatureOf } from '../../model/traversal.ts';
import { isComplete, scopeOf } from '../abox/scope.ts';
import { needsSteps, type ChangeRequest, type Operator, type Outcome } from '../operator.ts';
import { undoneAdditions } from './clashes.ts';
import { proposalOf } from './proposal.ts';
import { Result } from './result.ts';
import { Update } from './update.ts';
import { Workshop, type Settings, type Variant } from './workshop.ts';

const PAPER = 'Liu, Lutz, Miličić and Wolter: Updating description logic ABoxes';
/** The result is right either way: the check only tells the user of an inconsistency. */
const SECONDS_FOR_CONSISTENCY = 10;

/** Updates the ontology exactly. Throws `Refusal` or `LimitReached`. */
export function exactUpdate(request: ChangeRequest, settings: Settings, budget: Budget): Outcome {
  const { ontology, keep } = request;
  const update = new Update(request);
  const workshop = new Workshop(update, settings, budget);
  const result = new Result(workshop);
  const { status } = workshop.prover.tableau.solve([], budget.within(SECONDS_FOR_CONSISTENCY));
  const mustStay = (axiom: LogicalAxiom): boolean => {
    const id = ontology.idOf(axiom);
    return id !== undefined && (ontology.isTrusted(id) || keep?.has(id) === true);
  };
  const proposal =
    status === 'unsat' ? { change: NO_CHANGE } : proposalOf(result.build(), mustStay);

  const added = axiomsOf(proposal.change.added);
  const used = new Set(signatureOf(added).map(({ iri }) => iri));
  const logic = logicOf(changedAxioms(ontology.axioms, proposal.change));
  const complete = isComplete(ontology, []);
  const caveats = [
    ...undoneAdditions(update, result.projection, workshop.shortcutBudget),
    ...richerLanguage([...ontology.axioms, ...update.axioms], added, logic),
    ...(status === 'unknown'
      ? ['Whether the ontology is consistent could not be checked in time.']
      : []),
    ...(complete
      ? []
      : ['Part of the ontology could not be read, and may mention an updated name.']),
  ];
  return {
    proposals: [proposal],
    complete,
    ignored: [],
    exactness: { exact: true },
    language: { logic, fresh: workshop.fresh.filter(({ iri }) => used.has(iri)) },
    unresolved:
      status === 'unsat'
        ? 'The ontology is inconsistent, and stays so. Repair it first.'
        : undefined,
    caveats,
  };
}

/** Literals need negation, so the name starts from ALC. */
function logicOf(axioms: readonly LogicalAxiom[]): string {
  return expressivityOf([subClassOf(not(THING), THING), ...axioms]);
}

function richerLanguage(
  input: readonly LogicalAxiom[],
  added: readonly LogicalAxiom[],
  logic: string,
): string[] {
  const before = logicOf(input);
  const needs = [
    ...(logic.includes('O') && !before.includes('O') ? ['nominals'] : []),
    ...(logic.includes('@') && !before.includes('@') ? ['@'] : []),
    ...(added.some(isFormula) && !input.some(isFormula) ? ['∨ between assertions'] : []),
  ];
  if (needs.length === 0) return [];
  const listed = new Intl.ListFormat('en-GB').format(needs);
  return [
    `The result is in ${logic} and uses ${listed}, which the input did not. In general an exact update cannot do without nominals, and @ or ∨.`,
  ];
}

/** DL-Lite data is left to the operators whose results stay in DL-Lite. */
function fits(request: ChangeRequest): boolean {
  if (request.verb !== 'update') return false;
  try {
    return needsSteps(request) || scopeOf(request.ontology, false, new Budget()).ignored.length > 0;
  } catch (error) {
    if (error instanceof Refusal) return error.ground === 'unsupported';
    throw error;
  }
}

function operatorOf(variant: Variant, title: string, description: string): Operator {
  return {
    id: variant,
    verbs: ['update'],
    title,
    description,
    paper: PAPER,
    takesSteps: true,
    fits,
    run: (request, budget) =>
      exactUpdate(request, { variant, plain: request.plain, limit: request.limit }, budget),
  };
}

/** In order of preference. */
export const EXACT_OPERATORS: readonly Operator[] = [
  operatorOf(
    'exact',
    'Say exactly what is known now',
    'The result has just the models that the old ones turn into, and uses no new names. It may need nominals and disjunctions, and can grow exponentially.',
  ),
  operatorOf(
    'exact-abbrev',
    'Say it exactly, and name the repeated parts',
    'Like exact, but each part that would be written twice gets a new name and a definition.',
  ),
  operatorOf(
    'exact-roles',
    'Say it exactly, with patched roles',
    'Like exact, but a restriction on a changed role is written as ∃(r ∪ {(a, b)}).C instead of case by case.',
  ),
  operatorOf(
    'exact-ghost',
    'Say it exactly, and name the unknown old values',
    'A new class name stands for each old value that is not known, so the result stays small over long runs. About the old names it says just what exact does.',
  ),
];
