import { listed, namesOf } from '../../formats/english/words.ts';
import { isAssertion, type LogicalAxiom } from '../../model/axioms.ts';
import type { Budget } from '../../model/budget.ts';
import { axiomsOf, changedAxioms, type Change } from '../../model/change.ts';
import type { Ontology } from '../../model/ontology.ts';
import { signatureOf } from '../../model/traversal.ts';
import { TBoxGraph } from '../../reasoning/dl-lite/graph.ts';
import { gapsOf } from '../../reasoning/limits.ts';
import { ModuleExtractor } from '../../reasoning/modules.ts';
import { Reasoner } from '../../reasoning/reasoner.ts';
import { isPlainAssertion } from './facts.ts';
import { clashingIn } from './told.ts';

/** What the full reasoner makes of a change. `words` is a sentence. */
export type Verdict =
  { readonly kind: 'met' } | { readonly kind: 'missed' | 'unknown'; readonly words: string };

export type Check = (change: Change, budget: Budget) => Verdict;

const MOST_NAMED = 3;

const INCONSISTENT: Verdict = {
  kind: 'missed',
  words:
    'The result is inconsistent. Repair it, or weaken the TBox to fit the data with instances-least.',
};

function extractorOf(ontology: Ontology): ModuleExtractor {
  return new ModuleExtractor(ontology.axioms, ontology);
}

/** All that can bear on whether these axioms follow, before or after a change that only weakens. */
export function moduleFor(ontology: Ontology, axioms: readonly LogicalAxiom[]): LogicalAxiom[] {
  return ontology.derived(extractorOf).extract(signatureOf(axioms));
}

export function reasonerOver(ontology: Ontology, axioms: readonly LogicalAxiom[]): Reasoner {
  return new Reasoner(axioms, { uniqueNames: ontology.uniqueNames, gaps: gapsOf(ontology) });
}

/** Do `all` the axioms fail to follow, or at least `one`? Tautologies do not count. */
export function noLongerFollow(
  ontology: Ontology,
  axioms: readonly LogicalAxiom[],
  needs: 'all' | 'one',
): Check {
  return (change, budget) => {
    const targets = axioms.filter(
      (axiom) => new Reasoner([]).entails(axiom, budget).verdict !== 'yes',
    );
    const reasoner = reasonerOver(ontology, changedAxioms(moduleFor(ontology, targets), change));
    const answers = targets.map((axiom) => reasoner.entails(axiom, budget));
    const count = (verdict: string): number =>
      answers.filter((each) => each.verdict === verdict).length;
    const needed = needs === 'all' ? targets.length : Math.min(1, targets.length);
    if (count('no') >= needed) return { kind: 'met' };
    const open = answers.find((answer) => answer.verdict === 'unknown');
    if (open !== undefined && count('no') + count('unknown') >= needed)
      return { kind: 'unknown', words: `It may still follow, because ${open.reason}.` };
    const words =
      'It still follows, through axioms outside DL-Lite. The operator hitting-set can cut those.';
    return { kind: 'missed', words };
  };
}

/** Is the result consistent and, if that is asked too, coherent? */
export function fitsTogether(ontology: Ontology, needs: 'coherence' | 'consistency'): Check {
  return (change, budget) => {
    const reasoner = reasonerOver(ontology, changedAxioms(ontology.axioms, change));
    const consistency = reasoner.consistent(budget);
    if (consistency.verdict === 'no') {
      return INCONSISTENT;
    }
    const findings = needs === 'coherence' ? reasoner.unsatisfiable(budget) : undefined;
    const empty = findings ? [...findings.classes, ...findings.roles].map(namesOf(ontology)) : [];
    if (empty.length > 0) {
      const rest = empty.length > MOST_NAMED ? [`${empty.length - MOST_NAMED} more`] : [];
      const subject = listed([...empty.slice(0, MOST_NAMED), ...rest]);
      const words = `${subject} can have no instances, through axioms outside DL-Lite. The operator hitting-set can cut those.`;
      return { kind: 'missed', words };
    }
    const reason = consistency.verdict === 'unknown' ? consistency.reason : findings?.reason;
    if (reason === undefined) return { kind: 'met' };
    return { kind: 'unknown', words: `A conflict may remain, because ${reason}.` };
  };
}

/** Does the data fit a changed TBox that is coherent? For an ontology that is wholly in the logic. */
export function dataStillFits(ontology: Ontology): Check {
  const data = ontology.axioms.filter(isPlainAssertion);
  const tbox = ontology.axioms.filter((axiom) => !isAssertion(axiom));
  return ({ removed, added }, budget) => {
    if (data.length === 0) return { kind: 'met' };
    const gone = new Set(axiomsOf(removed));
    const graph = new TBoxGraph([...tbox.filter((axiom) => !gone.has(axiom)), ...axiomsOf(added)]);
    const left = data.filter((assertion) => !gone.has(assertion));
    return clashingIn(left, graph, budget).length > 0 ? INCONSISTENT : { kind: 'met' };
  };
}
