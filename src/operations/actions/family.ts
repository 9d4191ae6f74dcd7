import { decide, type ActionQuestion, type Decision } from '../../dynamics/actions/decision.ts';
import { Domain, type GroundAction } from '../../dynamics/actions/domain.ts';
import { findUnexecutable } from '../../dynamics/actions/questions.ts';
import { unlessOpen } from '../../dynamics/effort.ts';
import type { Printer } from '../../formats/dl/printer.ts';
import { IDLE_EFFECT } from '../../model/definitions.ts';
import type { Family, QuestionContext, Reply } from '../operation.ts';
import type { Block } from '../report.ts';
import { coreEvidence, exampleEvidence } from './telling.ts';
import { callText, printerFor } from './wording.ts';

export const ACTIONS: Family = {
  answerers: {
    executable: reply,
    after: reply,
    achieves: reply,
    'conflict-free': reply,
    'weakly-consistent': reply,
    'strongly-consistent': reply,
  },
};

function reply(question: ActionQuestion, { ontology, script, budget }: QuestionContext): Reply {
  const decision = decide(new Domain(ontology, script), question, budget);
  const { holds, verdict, run, actions, endsAfter } = decision;
  const printer = printerFor(ontology, actions, 'axiom' in question ? [question.axiom] : []);
  const warnings = idleEffects(actions, printer);
  if (script.definitions.some(({ kind }) => kind === 'sentence'))
    warnings.push('The statements that speak of time or of programs play no part in this answer.');
  const data: Record<string, unknown> = holds ? { vacuous: endsAfter !== undefined } : {};
  if (question.kind === 'after') {
    const check = unlessOpen(() => findUnexecutable(run, budget));
    data.executable = check === undefined ? null : 'refuted' in check;
    if (check !== undefined && 'example' in check) {
      const { time, axioms } = check.example;
      const doubt = `${callText(actions[time], printer)} needs ${printer.axiom(axioms[0])}`;
      warnings.unshift(
        `These steps are not sure to be executable: ${doubt}. The answer ignores preconditions.`,
      );
    }
  }
  const evidence =
    'example' in verdict
      ? exampleEvidence(verdict.example, decision, printer)
      : coreEvidence(verdict.refuted, decision, printer, budget);
  return {
    answer: holds ? 'yes' : 'no',
    reason: vacuity(question, decision, printer),
    justifications: evidence.justifications,
    blocks: [
      ...(evidence.blocks ?? []),
      ...warnings.map((text): Block => ({ kind: 'warning', text })),
    ],
    data: { ...data, ...evidence.data, ...(warnings.length > 0 && { warnings }) },
  };
}

function vacuity(
  { kind }: ActionQuestion,
  { endsAfter, actions, run }: Decision,
  printer: Printer,
): string | undefined {
  if (endsAfter === undefined) return undefined;
  let cause = run.options.ignoresFacts ? 'the TBox has no model' : 'the ontology is inconsistent';
  if (kind === 'strongly-consistent') cause = 'the preconditions hold in no model of the TBox';
  if (endsAfter > 0)
    cause = `step ${endsAfter}, ${callText(actions[endsAfter - 1], printer)}, is always stuck`;
  return `this holds only vacuously: ${cause}`;
}

/** A complex effect licenses nothing, and minimal change for it would be undecidable. */
function idleEffects(actions: readonly GroundAction[], printer: Printer): string[] {
  const texts = actions
    .filter(({ definition }) => definition.occlusions.length === 0)
    .flatMap(({ call, complex }) =>
      complex.map(
        ({ effect }) =>
          `${printer.axiom(effect)} in ${call.name}: ${IDLE_EFFECT.message}: ${IDLE_EFFECT.remedy}.`,
      ),
    );
  return [...new Set(texts)];
}
