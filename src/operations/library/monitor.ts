import type { Verdict } from '../../dynamics/temporal/monitor.ts';
import { TextMonitor } from '../temporal/text-monitor.ts';
import type { Ontology } from './ontology.ts';
import { guarded } from './running.ts';

export interface MonitorOptions {
  /** Read each atom as "is entailed now". */
  readonly closed?: boolean;
  /** Seconds, for each observation. */
  readonly timeout?: number;
}

export interface Monitor {
  /** After the observations so far. */
  readonly verdict: Verdict;
  /** Why the verdict is `unknown`. */
  readonly reason: string | undefined;
  /** Takes what is true at the next time, as `.dl` axioms. If it throws, the observation was not taken. */
  push(label: string | readonly string[]): Verdict;
}

/** Follows a formula of linear time, which is written in `.dl`, through observations that come one by one. */
export function monitor(
  ontology: Ontology,
  formula: string,
  options: MonitorOptions = {},
): Monitor {
  const { closed = false } = options;
  const inner = guarded(
    ontology,
    options,
    (engine, budget) => new TextMonitor(engine, { formula, closed }, budget),
  );
  return {
    get verdict() {
      return inner.judgement.verdict;
    },
    get reason() {
      return inner.judgement.reason;
    },
    push: (label) =>
      guarded(
        ontology,
        options,
        (_, budget) => inner.push([label].flat().join('\n'), budget).verdict,
      ),
  };
}
