import { printerOf } from '../../formats/dl/printer.ts';
import { clauseOf, sentenceOf } from '../../formats/english/sentences.ts';
import { listed, namesOf } from '../../formats/english/words.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { sameAxiom } from '../../model/identity.ts';
import {
  pictureJustification,
  type JustificationPicture,
} from '../../operations/reasoning/justification-picture.ts';
import { stepsOf } from '../../operations/reasoning/steps.ts';
import { INCONSISTENCY } from '../../reasoning/reasoner.ts';
import type { Context } from '../context.ts';
import type { AxiomView } from '../views.ts';

export interface StepView {
  readonly axiom: AxiomView;
  /** The part of the axiom that is needed, in words. */
  readonly sentence: string;
  /** What has been shown so far, and had not been before this step. */
  readonly lemma?: string;
}

export interface JustificationSteps {
  readonly steps: StepView[];
  readonly conclusion: string;
  readonly picture: JustificationPicture;
}

export function justification(
  context: Context,
  { goal, axioms }: { readonly goal: LogicalAxiom; readonly axioms: readonly LogicalAxiom[] },
): JustificationSteps {
  const { ontology, spelling, budget } = context;
  const names = namesOf(ontology);
  const also = [goal, ...axioms];
  const view = context.viewerWith(also);
  const so = (facts: readonly LogicalAxiom[]): string =>
    `So ${listed(facts.map((fact) => clauseOf(fact, names)))}.`;
  const steps = stepsOf(ontology, goal, axioms, budget);
  return {
    steps: steps.map(({ axiom, parts, lemmas }) => ({
      axiom: view(axiom),
      sentence: parts.map((part) => sentenceOf(part, names)).join(' '),
      lemma: lemmas.length > 0 ? so(lemmas) : undefined,
    })),
    conclusion: sameAxiom(goal, INCONSISTENCY) ? 'These cannot all be true.' : so([goal]),
    picture: pictureJustification(steps, printerOf(ontology, { spelling, labels: true, also })),
  };
}
