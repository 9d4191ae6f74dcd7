import { AxiomTable } from '../../model/axiom-table.ts';
import { isFormula, type LogicalAxiom } from '../../model/axioms.ts';
import { REQUESTED, type AddedAxiom, type ChangedAxiom, type Reason } from '../../model/change.ts';
import { groupBy } from '../../model/lists.ts';
import { sameAxiom } from '../../model/identity.ts';
import { conjunctsOf } from '../../model/pin/algebra.ts';
import { shareFormula } from '../../model/pin/sharing.ts';
import type { Cases, LostConsequences, Proposal } from '../operator.ts';
import { writtenSize } from './graphs.ts';
import type { Part, Result } from './result.ts';
import type { Statement } from './state.ts';
import { causeOf, isAboutIndividuals, type Write } from './update.ts';
import { axiomOf, written } from './writing.ts';

const SECONDS_FOR_LOSSES = 3;
const MOST_LOST_LISTED = 100;
const MOST_CASES_LISTED = 5;
const LONGEST_LISTED_CASE = 100;

const ABBREVIATION: Reason = { kind: 'effect', because: [], note: 'names a part of the result' };

/** The change from the ontology to a result. Refuses if it would end an axiom that must stay. */
export function proposalOf(result: Result, mustStay: (axiom: LogicalAxiom) => boolean): Proposal {
  const { workshop, state } = result;
  const ended = result.parts.filter((part) => !result.stillStates(part));
  requireStillTrue(
    result,
    ended.filter(({ whole }) => mustStay(whole)),
  );
  const gone = new Set(ended.map(({ whole }) => whole).filter((whole) => !mustStay(whole)));
  const standing = result.parts.filter((part) => result.stillStates(part));
  const said = new Set(standing.flatMap(({ formula }) => conjunctsOf(formula)));
  const news = state.statements.filter(({ formula }) => !said.has(formula));
  const writing = written(
    workshop,
    news.map(({ formula }) => formula),
  );

  const survivors = standing
    .filter(({ whole }) => gone.has(whole))
    .map(({ whole, axiom, formula }): AddedAxiom => {
      const worded =
        workshop.settings.plain && isFormula(axiom) ? axiomOf(workshop, formula) : axiom;
      return { axiom: worded, partOf: whole, reason: { kind: 'salvaged', because: [whole] } };
    });
  const added = [
    ...writing.definitions.map((axiom) => ({ axiom, reason: ABBREVIATION })),
    ...survivors,
    ...news.map((statement, i) => ({
      axiom: writing.axioms[i],
      reason: reasonFor(result, statement),
    })),
  ];
  const removed = [...groupBy(ended, ({ whole }) => whole)]
    .filter(([whole]) => gone.has(whole))
    .map(([axiom, parts]): ChangedAxiom => {
      return { axiom, reason: { kind: 'outdated', because: effectsOn(result, parts) } };
    });
  const plain = plainRewrites(result, (axiom) => gone.has(axiom) || mustStay(axiom));
  const stay = new AxiomTable<LogicalAxiom>();
  const isNew = ({ axiom }: AddedAxiom): boolean => {
    if (stay.has(axiom)) return false;
    stay.intern(axiom);
    const { ontology } = workshop.update;
    const id = ontology.idOf(axiom);
    return id === undefined || gone.has(ontology.axiom(id));
  };
  return {
    change: {
      removed: [...removed, ...plain.removed],
      added: [...added, ...plain.added].filter(isNew),
    },
    lost: lostOf(result, ended),
    cases: news.flatMap((statement) => casesOf(result, statement)).slice(0, MOST_CASES_LISTED),
  };
}

function requireStillTrue({ workshop, projection }: Result, parts: readonly Part[]): void {
  const { algebra, update, budget } = workshop;
  const falsified = parts.filter(
    ({ formula }) => projection.solve([algebra.not(formula)], budget).status === 'sat',
  );
  if (falsified.length === 0) return;
  throw update.cannotKeep(
    [...new Set(falsified.map(({ whole }) => whole))],
    'It is trusted or marked to stay, but need not hold afterwards. Let it change',
  );
}

function reasonFor(result: Result, { formula, sources, effects }: Statement): Reason {
  if (result.effects.has(formula) && effects.every(({ kind }) => kind !== 'Implies'))
    return REQUESTED;
  return { kind: sources.length > 0 ? 'salvaged' : 'effect', because: [...sources, ...effects] };
}

/** The effects on which the parts depend. */
function effectsOn({ workshop }: Result, parts: readonly Part[]): LogicalAxiom[] {
  const { algebra, update } = workshop;
  const formula = algebra.and(parts.map((part) => part.formula));
  const predicates = workshop.predicatesIn([formula]);
  const isCause = ({ fact, holds }: Write): boolean =>
    predicates.has(fact.name.iri) && workshop.pin(fact, !holds).of(formula) !== formula;
  return update.steps.flat().filter(isCause).map(causeOf);
}

/** Under `plain`, the formulas that the update left alone become assertions too. */
function plainRewrites(
  { workshop }: Result,
  isExempt: (axiom: LogicalAxiom) => boolean,
): Proposal['change'] {
  const { algebra, update, settings } = workshop;
  const formulas = (settings.plain ? update.terminology.facts : []).filter(
    (axiom) => isFormula(axiom) && isAboutIndividuals(axiom) && !isExempt(axiom),
  );
  const reason: Reason = { ...REQUESTED, note: 'written as one assertion' };
  const added = formulas
    .map((partOf) => ({ axiom: axiomOf(workshop, shareFormula(algebra, partOf)), reason, partOf }))
    .filter(({ axiom, partOf }) => !sameAxiom(axiom, partOf));
  return { removed: added.map(({ partOf }) => ({ axiom: partOf, reason })), added };
}

/** The old conjuncts that no longer follow, unless that takes too long to find out. */
function lostOf(
  { workshop, projection }: Result,
  ended: readonly Part[],
): LostConsequences | undefined {
  const { algebra, prover } = workshop;
  const budget = workshop.budget.within(SECONDS_FOR_LOSSES);
  const lost = new AxiomTable<LogicalAxiom>();
  for (const { axiom, formula } of ended) {
    const denial = projection.regress(algebra.not(formula));
    const outcome =
      denial === algebra.top ? undefined : prover.tableau.solve([prover.literal(denial)], budget);
    if (outcome?.status === 'unknown') return undefined;
    if (outcome?.status !== 'unsat') lost.intern(axiom);
  }
  return { count: lost.axioms.length, axioms: lost.axioms.slice(0, MOST_LOST_LISTED) };
}

function casesOf({ workshop }: Result, { cases }: Statement): Cases[] {
  if (cases === undefined || writtenSize(cases.sides) > LONGEST_LISTED_CASE) return [];
  const [alreadySo, changed] = cases.sides.map((side) => axiomOf(workshop, side));
  return [{ effect: cases.effect, alreadySo, changed }];
}
