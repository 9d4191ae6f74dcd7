import { isAssertion } from '../../model/axioms.ts';
import { Budget } from '../../model/budget.ts';
import { isTable } from '../../model/ontology.ts';
import type { Verb } from '../../model/questions.ts';
import { conflictsOf } from '../../reasoning/dl-lite/abox/conflicts.ts';
import type { Fact } from '../../reasoning/dl-lite/abox/facts.ts';
import type { ChangeRequest, Operator, Outcome } from '../operator.ts';
import { careful } from './careful.ts';
import { clean } from './cleaning.ts';
import { modelBased } from './model-based.ts';
import type { SalvageRule } from './salvage.ts';
import { SEMANTICS, WINSLETT, type Semantics } from './semantics.ts';
import { Situation } from './situation.ts';

const CLEANING_PAPER = 'Masotti, Rosati and Ruzzi: Practical ABox cleaning in DL-Lite';
const UPDATE_PAPER = 'Calvanese, Kharlamov, Nutt and Zheleznyakov: Updating ABoxes in DL-Lite';
const REVISION_PAPER = 'Gao, Qi and Wang: A new operator for ABox revision in DL-Lite';
const MODELS_PAPER =
  'Kharlamov and Zheleznyakov: Capturing instance level ontology evolution for DL-Lite';

const hasConflicts = ({ ontology }: ChangeRequest): boolean =>
  conflictsOf(ontology, new Budget()).groups.length > 0;

/** Any of these operators runs under either verb, but is offered only under its own. */
function changing(verb: Verb, needsUniqueNames = false): Pick<Operator, 'verbs' | 'fits'> {
  return {
    verbs: verb === 'update' ? ['update', 'revise'] : ['revise', 'update'],
    fits: (request) =>
      request.verb === verb &&
      request.by.every(isAssertion) &&
      (request.ontology.uniqueNames || !needsUniqueNames),
  };
}

/** Drops what the news contradicts, and keeps those of its consequences that the news allows. */
function keepingConsequences(
  situation: Situation,
  consequences: SalvageRule['consequences'],
): Outcome {
  const admits = (fact: Fact): boolean => !situation.news.refutes(fact);
  return situation.outcome(situation.verdict(situation.contradicted(), { consequences, admits }));
}

function modelBasedOperator(semantics: Semantics): Operator {
  const { id, scope, measure, order } = semantics;
  const what = measure === 'atoms' ? 'facts' : 'classes and properties';
  const how = order === 'set' ? `no ${what} needlessly` : `the fewest ${what}`;
  return {
    id,
    aliases: id === 'la-set' ? [WINSLETT] : undefined,
    ...changing(scope === 'local' ? 'update' : 'revise', true),
    title: `Change ${how} in ${scope === 'local' ? 'each' : 'the closest'} possible world`,
    description:
      `${scope === 'local' ? 'For each model of the old assertions, takes the closest models of the new ones.' : 'Takes the models of the new assertions that are closest to any model of the old ones.'} ` +
      `The distance is the set of ${measure} that differ, compared by ${order === 'set' ? 'inclusion' : 'size'}. ` +
      'Where assertions cannot describe just those models, the result is true in all of them, and says so.',
    paper: MODELS_PAPER,
    run: (request, budget) => modelBased(new Situation(request, budget), semantics),
  };
}

/** In order of preference. */
export const ABOX_OPERATORS: readonly Operator[] = [
  {
    id: 'icar',
    verbs: ['repair'],
    title: 'Remove the disputed facts, but keep what they say beyond dispute',
    description:
      'Removes every assertion that is in a conflict, and adds those of their atomic consequences that nothing contradicts.',
    paper: CLEANING_PAPER,
    fits: hasConflicts,
    run: (request, budget) => clean(request, 'icar', budget),
  },
  {
    id: 'iar',
    verbs: ['repair'],
    title: 'Keep only the undisputed facts',
    description:
      'Removes every assertion that is in a conflict. What stays is in every possible repair.',
    paper: CLEANING_PAPER,
    fits: hasConflicts,
    run: (request, budget) => clean(request, 'iar', budget),
  },
  {
    id: 'naive',
    ...changing('update'),
    title: 'Keep every old consequence that the news allows',
    description:
      'Removes the assertions that contradict the new ones, and keeps all of their consequences that do not, even that some unnamed successor exists.',
    paper: UPDATE_PAPER,
    run: (request, budget) => keepingConsequences(new Situation(request, budget), 'positive'),
  },
  {
    id: 'careful',
    ...changing('update', true),
    title: 'Keep what the news allows, without inventing someone else',
    description:
      'Like naive, but never ends up saying that there is a successor other than some named ones, unless the old or the new assertions say so. It may remove facts far from the news.',
    paper: UPDATE_PAPER,
    run: (request, budget) => careful(new Situation(request, budget)),
  },
  {
    id: 'graph',
    ...changing('revise'),
    // What the operators for updates salvage may not fit in a table.
    fits: ({ verb, by, ontology }) =>
      (verb === 'revise' || isTable(ontology)) && by.every(isAssertion),
    title: 'Remove the facts that clash with the news, and salvage plain facts',
    description:
      'Removes the assertions that contradict the new ones, and keeps those of their consequences that are atomic assertions and do not.',
    paper: REVISION_PAPER,
    run: (request, budget) => keepingConsequences(new Situation(request, budget), 'atomic'),
  },
  ...SEMANTICS.map(modelBasedOperator),
];
