import type { Budget } from '../../model/budget.ts';
import type { Decision } from './decision.ts';
import { not } from './formula.ts';
import type { Finding } from './procedure.ts';
import { Replayer, type Replay } from './replay.ts';

/** One way that the unknown facts may be, in which the answer shows. */
export interface Case extends Finding {
  /** Absent if the answer is that there is no model, and the case has no run: the evidence is then the core. */
  readonly replay?: Replay;
}

/** The models behind an answer, case by case until all are covered. */
export function* casesOf(decision: Decision, budget: Budget): Generator<Case> {
  const { procedure, system, sought, hasModel } = decision;
  procedure.spend(budget);
  let replayer: Replayer | undefined;
  for (const finding of procedure.findings(hasModel ? sought : not(sought))) {
    const isWitness = hasModel || finding.run.isNeeded;
    const replay = isWitness
      ? (replayer ??= new Replayer(system, budget)).replay(finding)
      : undefined;
    yield { ...finding, replay };
  }
}
