import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { LimitReached, Refusal } from '../../model/errors.ts';
import { termKey } from '../../model/identity.ts';
import type { Sentence } from '../../model/sentences.ts';
import { signatureOf } from '../../model/traversal.ts';
import { AUXILIARY } from '../../reasoning/prover.ts';
import { searchWithinBound } from './bounded/deepening.ts';
import { classOf, localAtomsOf, narrowed } from './classes.ts';
import { ClosedWorlds } from './closed-worlds.ts';
import type { Lasso } from './core/lasso.ts';
import { Replay } from './core/replay.ts';
import { hinted } from './hints.ts';
import { isFairPath } from './kripke.ts';
import { conceptLaws, forEachSignedAtom, stayLaws } from './laws.ts';
import { atomsOf, flattened, individualsIn, temporalConceptsIn } from './mentions.ts';
import type { Clash, Finding, Instant, Problem } from './problem.ts';
import { demandsOf, openWorldsOf, search } from './search.ts';
import { realisableTypes, type RealisableTypes } from './types/elimination.ts';

/** A structure that solves the problem, replayed against the definitions. Throws `Refusal` and `LimitReached`. */
export function findModel(problem: Problem, budget: Budget): Finding {
  const procedure = { A: searchFormulas, B: searchWithTypes, C: searchWithinBound }[
    classOf(problem)
  ];
  return replayed(problem, procedure(narrowed(problem), budget));
}

/** The same where each atom means "is entailed now". */
export function findClosedModel(given: Problem, budget: Budget): Finding {
  const problem = narrowed(closedReadingOf(given));
  const worlds = new ClosedWorlds(problem, budget);
  const finding = replayed(problem, search(problem, worlds));
  // "Not entailed" may be wrong either way round, so doubt also spoils a finding of none.
  return worlds.doubt ?? finding;
}

/** Leaves out rigidity and the document's temporal statements, which say nothing about entailment. */
export function closedReadingOf(problem: Problem): Problem {
  const closed: Problem = {
    ...problem,
    global: problem.global.filter(isTimeless),
    initial: problem.initial.filter(isTimeless),
    sentences: [],
    rigid: new Set(),
    intervals: new Map(),
  };
  refuseTemporalConcepts(localAtomsOf(closed));
  return closed;
}

export function refuseTemporalConcepts(atoms: readonly LogicalAxiom[]): void {
  if (atoms.every(isTimeless)) return;
  throw new Refusal(
    'unsupported',
    '"closed" cannot be used with temporal concepts',
    'Put the temporal operators on whole axioms, or leave out "closed"',
  );
}

export function isTimeless(axiom: LogicalAxiom): boolean {
  return temporalConceptsIn([axiom]).length === 0;
}

export function withStayLaws(problem: Problem): Problem {
  const laws = stayLaws(problem, localAtomsOf(problem));
  return { ...problem, sentences: [...problem.sentences, ...laws] };
}

function searchFormulas(given: Problem, budget: Budget): Finding {
  const problem = withStayLaws(given);
  return replayed(problem, search(problem, openWorldsOf(problem, budget)));
}

function searchWithTypes(given: Problem, budget: Budget): Finding {
  const guided = {
    ...given,
    goal: hinted(given.goal),
    sentences: given.sentences.map((each) => hinted(each)),
  };
  let types: RealisableTypes;
  try {
    types = realisableTypes(guided, budget);
  } catch (error) {
    if (!(error instanceof LimitReached) || budget.spent) throw error;
    return searchWithinBound(given, budget);
  }
  const { layers, definitions } = types;
  const problem = { ...guided, global: [...given.global, ...definitions] };
  const later = layers.length > 1 ? layers.slice(1) : layers;
  const phases = [[...given.initial, layers[0]], ...later.map((layer) => [layer])];
  const worlds = openWorldsOf(problem, budget);
  const searchUnder = (laws: readonly Sentence[]): Finding => {
    const bound = { ...problem, sentences: [...guided.sentences, ...laws] };
    return replayed(bound, search(bound, worlds, phases));
  };
  // The runs of individuals multiply, and a proof mostly needs only those that the goal speaks of.
  const [few, all] = [conceptLaws(given, individualsIn(atomsOf(given.goal))), conceptLaws(given)];
  const relaxed = searchUnder(few);
  const finding = relaxed.kind === 'none' || few.length === all.length ? relaxed : searchUnder(all);
  if (finding.kind === 'model') return { ...finding, lasso: withSureValues(finding.lasso, given) };
  if (finding.kind === 'unknown') return finding;
  return {
    kind: 'none',
    clashes: (within) =>
      plainest(
        finding.clashes(within).map((clash) => withoutTypes(clash, given, layers)),
        given,
      ),
  };
}

/** The laws bind a temporal concept only in the direction in which it is used, so only such values are sure. */
function withSureValues({ prefix, loop }: Lasso<Instant>, problem: Problem): Lasso<Instant> {
  const sure = new Set<string>();
  forEachSignedAtom(demandsOf(problem), (atom, sign) => sure.add(`${sign} ${termKey(atom)}`));
  const censored = (instant: Instant): Instant => ({
    ...instant,
    holds(atom) {
      const value = instant.holds(atom);
      return isTimeless(atom) || sure.has(`${value} ${termKey(atom)}`) ? value : undefined;
    },
  });
  return { prefix: prefix.map(censored), loop: loop.map(censored) };
}

/** The sets of types stand for the inclusions that they were worked out from. */
function withoutTypes(clash: Clash, { global }: Problem, layers: readonly LogicalAxiom[]): Clash {
  const isStated = (axiom: LogicalAxiom): boolean =>
    !layers.includes(axiom) && !signatureOf([axiom]).some(({ iri }) => iri.startsWith(AUXILIARY));
  if ([...clash.global, ...clash.moments.flat()].every(isStated)) return clash;
  const moments = clash.moments.map((axioms) => axioms.filter(isStated));
  return { moments: moments.filter((axioms) => axioms.length > 0), global };
}

/** The clashes between atoms that the user wrote, or failing those a few of the others. */
function plainest(clashes: readonly Clash[], problem: Problem): Clash[] {
  const written = new Set(localAtomsOf(problem).map(termKey));
  const plain = clashes.filter(({ moments }) =>
    flattened(moments.flat()).every((atom) => isTimeless(atom) || written.has(termKey(atom))),
  );
  return plain.length > 0 ? plain : clashes.slice(0, 3);
}

export function replayOf({ prefix, loop }: Lasso<Instant>): Replay {
  const instants = [...prefix, ...loop];
  return new Replay({ length: instants.length, loopStart: prefix.length }, (part) =>
    part.kind === 'atom' ? instants.map((instant) => instant.holds(part.axiom)) : undefined,
  );
}

function replayed(problem: Problem, finding: Finding): Finding {
  if (finding.kind !== 'model') return finding;
  const [prefix, loop] = [finding.lasso.prefix, finding.lasso.loop].map((part) =>
    part.map(({ state }) => state),
  );
  const [holds] = replayOf(finding.lasso).truthsOf(demandsOf(problem));
  if (holds === true && isFairPath(problem.kripke, { prefix, loop })) return finding;
  throw new Error('The run that was found fails when it is replayed.');
}
