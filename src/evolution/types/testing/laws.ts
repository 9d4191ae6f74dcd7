import type { LogicalAxiom } from '../../../model/axioms.ts';
import { axiomsOf, changedAxioms } from '../../../model/change.ts';
import { Refusal } from '../../../model/errors.ts';
import { axiomKey } from '../../../model/identity.ts';
import type { Verb } from '../../../model/questions.ts';
import { show, shown } from '../../../testing/dl.ts';
import type { Random } from '../../../testing/random.ts';
import type { Proposal } from '../../operator.ts';
import { TypeOracle, type Universe } from './oracle.ts';
import { ontologyOver, run } from './run.ts';

export type Axioms = readonly LogicalAxiom[];

/** A request, and what the laws need to know of it. */
export interface Trial {
  readonly universe: Universe;
  readonly verb: Verb;
  readonly id: string;
  readonly file: Axioms;
  readonly by: Axioms;
  readonly trusted: Axioms;
  /** The old closure, and what stays whatever the operator does. */
  readonly closure: Axioms;
  readonly fixed: Axioms;
  meets(axioms: Axioms): boolean;
}

export function holds(law: string, condition: boolean, axiom?: LogicalAxiom): void {
  if (!condition) throw new Error(`${law} fails${axiom ? ` for ${show(axiom)}` : ''}`);
}

function checkProposal(trial: Trial, { change, lost }: Proposal, losesLeast: boolean): void {
  const { universe, file, closure, fixed } = trial;
  const result = changedAxioms(file, change);
  const after = new TypeOracle(universe, result);
  holds('success', trial.meets(result));
  const kept = closure.filter((axiom) => after.entails(axiom));
  const gone = closure.filter((axiom) => !after.entails(axiom));
  const basis = new TypeOracle(universe, [...fixed, ...kept]);
  for (const axiom of result) holds('inclusion', basis.entails(axiom), axiom);
  for (const axiom of losesLeast ? gone : [])
    holds('least loss', !trial.meets([...fixed, ...kept, axiom]), axiom);
  const listed = new Set(lost?.axioms.map(axiomKey));
  for (const axiom of lost?.axioms ?? [])
    holds('listing only what is lost', !after.entails(axiom), axiom);
  if (trial.id !== 'instances-horn' && lost && lost.count <= 100)
    holds('listing all that is lost', listed.size >= gone.length);
  for (const { axiom } of change.removed) {
    holds('removing only what is lost', !after.entails(axiom), axiom);
    holds('trust', !trial.trusted.includes(axiom), axiom);
  }
  for (const { axiom } of change.added.filter(({ reason }) => reason.kind === 'salvaged')) {
    const others = new TypeOracle(
      universe,
      result.filter((other) => other !== axiom),
    );
    holds('adding nothing redundant', !others.entails(axiom), axiom);
  }
  if (trial.meets([...file, ...fixed])) holds('vacuity', change.removed.length === 0);
}

/** Checks every alternative, and returns the best unless the request is rightly refused. */
export function checkLaws(trial: Trial, random: Random, losesLeast = true): Proposal | undefined {
  const propose = (file: Axioms, by: Axioms, alternatives: number): readonly Proposal[] => {
    const ontology = ontologyOver(trial.universe, file);
    const keep = new Set(trial.trusted.map((axiom) => ontology.idOf(axiom)!));
    return run(trial.verb, trial.id, ontology, by, { keep, alternatives }).proposals;
  };
  const printed = ({ change }: Proposal): string =>
    [change.removed, change.added].map((each) => axiomsOf(each).map(axiomKey).sort()).join('|');
  try {
    const proposals = propose(trial.file, trial.by, 3);
    for (const proposal of proposals) checkProposal(trial, proposal, losesLeast);
    holds('distinct alternatives', new Set(proposals.map(printed)).size === proposals.length);
    const [shuffled] = propose(random.shuffled(trial.file), random.shuffled(trial.by), 1);
    holds('independence of order', printed(shuffled) === printed(proposals[0]));
    return proposals[0];
  } catch (error) {
    if (error instanceof Refusal && !trial.meets([...trial.fixed, ...trial.trusted]))
      return undefined;
    (error as Error).message +=
      `\n${shown(trial.file).join('; ')}\n${trial.verb} ${trial.id} ${shown(trial.by).join('; ')}\ntrusting ${shown(trial.trusted).join('; ')}`;
    throw error;
  }
}
