import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { REQUESTED } from '../../model/change.ts';
import { Refusal } from '../../model/errors.ts';
import { partsOf } from '../../reasoning/dl-lite/parts.ts';
import { gapsOf } from '../../reasoning/limits.ts';
import type { ChangeRequest, Operator, Outcome, Proposal } from '../operator.ts';
import { contractData, reviseData } from './abox.ts';
import { dataStillFits, fitsTogether, noLongerFollow, type Check } from './confirmation.ts';
import { isPlainAssertion } from './facts.ts';
import { fitHorn, isHorn } from './horn.ts';
import { fitByNearestTypes, hasRoleAxioms } from './instances.ts';
import { cutJustifications } from './justification-cut.ts';
import type { Proposals } from './proposals.ts';
import { isAboutData, schemaFor } from './requests.ts';
import type { Schema } from './schema.ts';
import { contractionAim, fittingAim, proposalsFor, revisionAim, type Aim } from './tbox.ts';

const TYPE_SEMANTICS = 'Zhuang, Wang, Wang and Qi: DL-Lite contraction and revision';
const INSTANCE_DRIVEN = 'Wang, Wang, Zhuang and Qi: Instance-driven ontology evolution in DL-Lite';

/** How long the full reasoner may take to confirm one change. */
const SECONDS_TO_CONFIRM = 60;

const TYPES: Operator = {
  id: 'types',
  verbs: ['contract', 'revise'],
  title: 'Lose as few consequences as possible',
  description:
    'Allows one new kind of thing to exist, gives up only what it contradicts, and writes down all that survives.',
  paper: TYPE_SEMANTICS,
  fits: isInTheLogic,
  run: (request, budget) =>
    request.verb === 'revise' ? revise(request, budget) : contract(request, 'one', budget),
};

const TYPES_EACH: Operator = {
  id: 'types-each',
  verbs: ['contract'],
  title: 'Make each of them no longer follow',
  description:
    'Finds a counterexample to every one of the axioms, where types is content with one.',
  paper: TYPE_SEMANTICS,
  fits: (request) => isInTheLogic(request) && conjunctsIn(request.by).length > 1,
  run: (request, budget) => contract(request, 'all', budget),
};

const INSTANCES_LEAST: Operator = {
  id: 'instances-least',
  verbs: ['contract', 'revise'],
  title: 'Trust the data, and weaken the schema as little as possible',
  description:
    'Gives up only the consequences that an individual of the data contradicts, or that leave a class empty.',
  paper: INSTANCE_DRIVEN,
  fits: isAboutFitting,
  run: (request, budget) =>
    fit(request, budget, (schema) =>
      proposalsFor(fittingAim(schema, request, budget), request, budget),
    ),
};

const INSTANCES: Operator = {
  id: 'instances',
  verbs: ['contract', 'revise'],
  title: 'Trust the data, and favour no way of reading it',
  description:
    'Keeps only what holds however each conflict is explained. The result is unique, and often loses more.',
  paper: INSTANCE_DRIVEN,
  fits: (request) => isAboutFitting(request) && !hasRoleAxioms(schemaFor(request)),
  run: (request, budget) =>
    fit(request, budget, (schema) => fitByNearestTypes(schema, request, budget)),
};

const INSTANCES_HORN: Operator = {
  ...INSTANCES,
  id: 'instances-horn',
  title: 'Trust the data, and salvage rules with conjunctions',
  description: 'Like instances, but reads and writes A ⊓ B ⊑ C. For at most 16 basic concepts.',
  fits: (request) => INSTANCES.fits(request) && schemaFor(request).ignored.some(isHorn),
  run: (request, budget) =>
    fit(request, budget, (schema) => fitHorn(schema, request, budget), isHorn),
};

const HITTING_SET: Operator = {
  id: 'hitting-set',
  verbs: ['contract'],
  title: 'Remove as few axioms as possible',
  description:
    'Cuts every justification, in full OWL, and salvages the neighbours of what it cuts where that is safe.',
  paper: 'Reiter: A theory of diagnosis from first principles',
  fits(request) {
    const { ignored, empty } = schemaFor(request);
    return (
      request.by.length > 0 && (ignored.length > 0 || empty.size > 0 || !isInTheLogic(request))
    );
  },
  run(request, budget) {
    requireSomething(request);
    const outcome = cutJustifications(request, budget);
    return {
      ...outcome,
      proposals: outcome.proposals.map((each) => withMarkedCuts(each, request)),
    };
  },
};

export const TYPE_OPERATORS = [
  TYPES,
  TYPES_EACH,
  HITTING_SET,
  INSTANCES_LEAST,
  INSTANCES,
  INSTANCES_HORN,
];

/** What the operator must allow to exist, if it chooses among witnesses. */
export function aimOf(operator: string, request: ChangeRequest, budget: Budget): Aim | undefined {
  const schema = schemaFor(request);
  if (operator === INSTANCES_LEAST.id) return fittingAim(schema, request, budget);
  if ((operator !== TYPES.id && operator !== TYPES_EACH.id) || isAboutData(request))
    return undefined;
  if (request.verb === 'revise') return revisionAim(schema, request, budget);
  return contractionAim(schema, request, operator === TYPES.id ? 'one' : 'all', budget);
}

function isInTheLogic(request: ChangeRequest): boolean {
  const parts = request.by.flatMap(partsOf);
  if (parts.some(isAssertion)) return parts.every(isPlainAssertion);
  const { notation } = schemaFor(request);
  return parts.length > 0 && parts.every((part) => notation.read(part) !== undefined);
}

/** Contracting by assertions means that they should not follow, unless one of these operators is named. */
function isAboutFitting({ verb, by }: ChangeRequest): boolean {
  return verb === 'contract' ? by.length === 0 : by.length > 0 && by.every(isPlainAssertion);
}

/** The parts of the axioms, with a long disjointness as its pairs. */
function conjunctsIn(axioms: readonly LogicalAxiom[]): LogicalAxiom[] {
  return axioms.flatMap(partsOf).flatMap((part): LogicalAxiom[] => {
    if (part.kind !== 'DisjointClasses' && part.kind !== 'DisjointObjectProperties') return [part];
    return part.operands.flatMap((one, i) =>
      part.operands
        .slice(i + 1)
        .map((other) => ({ ...part, operands: [one, other] }) as LogicalAxiom),
    );
  });
}

function requireSomething({ verb, by }: ChangeRequest): void {
  if (by.length > 0) return;
  const remedy = `Name the axioms with --by, or use instances-least to fit the TBox to its data`;
  throw new Refusal('unsupported', `There is nothing to ${verb} by`, remedy);
}

function contract(request: ChangeRequest, needs: 'all' | 'one', budget: Budget): Outcome {
  requireSomething(request);
  const schema = schemaFor(request);
  const found = isAboutData(request)
    ? contractData(schema, request, needs, budget)
    : proposalsFor(contractionAim(schema, request, needs, budget), request, budget);
  const check = noLongerFollow(request.ontology, conjunctsIn(request.by), needs);
  return outcomeOf(
    request,
    found,
    schema.ignored,
    isWhole(request, schema.ignored) ? undefined : check,
    budget,
  );
}

function revise(request: ChangeRequest, budget: Budget): Outcome {
  const { ontology } = request;
  const schema = schemaFor(request);
  const { ignored } = schema;
  const whole = isWhole(request, ignored);
  if (isAboutData(request)) {
    const check = whole ? undefined : fitsTogether(ontology, 'consistency');
    return outcomeOf(request, reviseData(schema, request, budget), ignored, check, budget);
  }
  const found = proposalsFor(revisionAim(schema, request, budget), request, budget);
  // A change to the TBox leaves the data alone, and so may clash with it.
  const check = whole ? dataStillFits(ontology) : fitsTogether(ontology, 'coherence');
  return outcomeOf(request, found, ignored, check, budget);
}

function fit(
  request: ChangeRequest,
  budget: Budget,
  weaken: (schema: Schema) => Proposals,
  alsoReads: (axiom: LogicalAxiom) => boolean = () => false,
): Outcome {
  const { ontology, by } = request;
  if (by.length > 0 && !isAboutData(request)) {
    const message = 'This operator fits the TBox to assertions, and these are axioms';
    throw new Refusal(
      'unsupported',
      message,
      'Use types',
      by.map((axiom) => [axiom]),
    );
  }
  const schema = schemaFor(request);
  const ignored = schema.ignored.filter((axiom) => !alsoReads(axiom));
  const coherent = fitsTogether(ontology, 'coherence');
  const data = by.map((axiom) => ({ axiom, reason: REQUESTED }));
  const check: Check = (change, within) =>
    coherent({ ...change, added: [...change.added, ...data] }, within);
  return outcomeOf(
    request,
    weaken(schema),
    ignored,
    isWhole(request, ignored) ? undefined : check,
    budget,
  );
}

function isWhole({ ontology }: ChangeRequest, ignored: readonly LogicalAxiom[]): boolean {
  return ignored.length === 0 && gapsOf(ontology).length === 0;
}

/** The schema is read without the axioms that the user has marked to go, so they are removed here. */
function withMarkedCuts(
  proposal: Proposal,
  { ontology, cut = new Set() }: ChangeRequest,
): Proposal {
  const marked = [...cut].map((id) => ({ axiom: ontology.axiom(id), reason: REQUESTED }));
  return {
    ...proposal,
    change: { ...proposal.change, removed: [...marked, ...proposal.change.removed] },
  };
}

/** Has the full reasoner check each proposal, and offers only those that fare as the best one does. */
function outcomeOf(
  request: ChangeRequest,
  found: Proposals,
  ignored: readonly LogicalAxiom[],
  check: Check | undefined,
  budget: Budget,
): Outcome {
  if (request.strict === true && ignored.length > 0) {
    const message = 'The ontology has axioms outside the DL-Lite of type semantics';
    const remedy = 'Leave out --strict to carry them over unread';
    throw new Refusal(
      'unsupported',
      message,
      remedy,
      ignored.map((axiom) => [axiom]),
    );
  }
  const proposals = found.proposals.map((each) => withMarkedCuts(each, request));
  const verdicts = proposals.map(({ change }) =>
    check?.(change, budget.within(SECONDS_TO_CONFIRM)),
  );
  const verdict = verdicts[0] ?? { kind: 'met' };
  const complete = isWhole(request, ignored) && verdict.kind !== 'unknown';
  return {
    proposals: proposals.filter((_, i) => verdicts[i]?.kind === verdicts[0]?.kind),
    complete,
    confirmed: complete ? undefined : verdict.kind === 'met',
    ignored,
    optimal: found.optimal,
    unresolved: verdict.kind === 'missed' ? verdict.words : undefined,
    caveats: verdict.kind === 'unknown' ? [verdict.words] : [],
  };
}
