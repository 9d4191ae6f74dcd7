import type { Observation } from '../../dynamics/temporal/kripke.ts';
import { Monitor, type Judgement } from '../../dynamics/temporal/monitor.ts';
import { specificationOf } from '../../dynamics/temporal/problem.ts';
import { parseObservation, parseSentence } from '../../formats/dl/fragments.ts';
import type { Budget } from '../../model/budget.ts';
import type { Ontology } from '../../model/ontology.ts';
import { refuseBranching } from './inquiry.ts';

const MOST_TEXTS_KEPT = 1000;

/** A monitor whose formula and observations are `.dl` text, in the names of an ontology. */
export class TextMonitor {
  private readonly monitor: Monitor;
  private readonly parsed = new Map<string, Observation>();

  /** `source` says where the formula came from, should it be wrong. */
  constructor(
    private readonly ontology: Ontology,
    { formula, closed, source }: { formula: string; closed: boolean; source?: string },
    budget: Budget,
  ) {
    const sentence = parseSentence(formula, ontology, source);
    refuseBranching(sentence);
    this.monitor = new Monitor(specificationOf(ontology), sentence, { closed }, budget);
  }

  get judgement(): Judgement {
    return this.monitor.judgement;
  }

  /** If it throws, the observation was not taken. */
  push(text: string, budget: Budget): Judgement {
    let observation = this.parsed.get(text);
    if (observation === undefined) {
      observation = parseObservation(text, this.ontology);
      if (this.parsed.size === MOST_TEXTS_KEPT) this.parsed.clear();
      this.parsed.set(text, observation);
    }
    return this.monitor.push(observation, budget);
  }
}
