import { isModal, statementsOf } from '../../dynamics/dynamic/operators.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { asSentence, type Sentence } from '../../model/sentences.ts';
import type { Question } from '../../model/questions.ts';
import type { Script } from '../../model/script.ts';
import type { DynamicQuestion } from '../../dynamics/dynamic/decision.ts';
import { SOMETHING } from '../../reasoning/tableau/tableau.ts';
import type { Family, QuestionContext, Reply } from '../operation.ts';
import { listInstances, replyTo } from './reply.ts';

const TRUTH: Sentence = { kind: 'and', operands: [] };

/** The question as one of dynamic logic, if it is one or the document's modal statements bear on it. */
export function asDynamic(question: Question, script: Script): DynamicQuestion | undefined {
  if (question.kind === 'sentence' && (question.mode === 'valid' || isModal(question.sentence)))
    return question;
  if (!hasModalStatements(script)) return undefined;
  switch (question.kind) {
    case 'sentence':
      return question;
    case 'consistent':
      return { mode: 'satisfiable', sentence: TRUTH };
    case 'entails':
      return { mode: 'entails', sentence: asSentence(question.axiom) };
    case 'satisfiable': {
      const { subject } = question;
      const axiom: LogicalAxiom =
        subject.kind === 'formula'
          ? subject.axiom
          : { kind: 'ClassAssertion', concept: subject.concept, individual: SOMETHING };
      return { mode: 'satisfiable', sentence: asSentence(axiom) };
    }
    default:
      return undefined;
  }
}

function answer(question: Question, context: QuestionContext): Reply | undefined {
  const dynamic = asDynamic(question, context.script);
  return dynamic && replyTo(dynamic, context);
}

function instances(
  { concept }: Question & { kind: 'instances' },
  context: QuestionContext,
): Reply | undefined {
  return hasModalStatements(context.script) ? listInstances(concept, context) : undefined;
}

function hasModalStatements(script: Script): boolean {
  return statementsOf(script).some(({ sentence }) => isModal(sentence));
}

export const DYNAMIC: Family = {
  answerers: {
    sentence: answer,
    consistent: answer,
    entails: answer,
    satisfiable: answer,
    instances,
  },
};
