import type { ChangedAxiom, Reason } from '../../model/change.ts';
import type { AxiomId } from '../../model/ontology.ts';
import type { ABox } from '../../reasoning/dl-lite/abox/abox.ts';
import { explainConflict } from '../../reasoning/dl-lite/abox/explanation.ts';
import { NONE } from '../../reasoning/dl-lite/abox/seeds.ts';
import { axiomsAt } from './scope.ts';

/** Each assertion that goes, with an assertion that it loses to: itself, if it is impossible. */
export class Verdicts {
  private readonly opponents: Int32Array;

  constructor(private readonly abox: ABox) {
    this.opponents = new Int32Array(abox.ontology.idLimit).fill(NONE);
  }

  has(id: number): boolean {
    return id < this.opponents.length && this.opponents[id] !== NONE;
  }

  isImpossible(id: number): boolean {
    return this.opponents[id] === id;
  }

  set(id: AxiomId, opponent: AxiomId): void {
    this.opponents[id] = opponent;
  }

  copy(): Verdicts {
    const copy = new Verdicts(this.abox);
    copy.opponents.set(this.opponents);
    return copy;
  }

  /** In the order of the document. */
  ids(): AxiomId[] {
    const ids: AxiomId[] = [];
    for (let id = 0 as AxiomId; id < this.opponents.length; id++) if (this.has(id)) ids.push(id);
    return ids;
  }

  /** The assertions on one side of a hub go for one reason, and share it. */
  removals(): ChangedAxiom[] {
    const { abox } = this;
    const latest = new Map<readonly AxiomId[], { opponent: AxiomId; reason: Reason }>();
    return this.ids().map((id) => {
      const opponent = this.opponents[id] as AxiomId;
      const others = opponent === id ? [] : [opponent];
      const cause = explainConflict(abox, [id, ...others]);
      let known = latest.get(cause);
      if (known?.opponent !== opponent) {
        const because = axiomsAt(abox.ontology, others.concat(cause));
        latest.set(cause, (known = { opponent, reason: { kind: 'conflict', because } }));
      }
      return { axiom: abox.ontology.axiom(id), reason: known.reason };
    });
  }
}
