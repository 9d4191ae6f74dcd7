import { lazy } from 'react';
import type { AnswerView } from '../../worker/requests/questions.ts';
import type { Feature } from '../feature.ts';

/** An answer about a system or a trace has clashes, or a witness without initial assumptions. */
function isAboutProgram({ question, data = {} }: AnswerView): boolean {
  const witness = data.witness as object | undefined;
  return question.kind === 'runs' && (witness ? 'initial' in witness : !('clashes' in data));
}

export default {
  timePictures: [
    { appliesTo: isAboutProgram, component: lazy(() => import('./program-view.tsx')) },
  ],
} satisfies Feature;
