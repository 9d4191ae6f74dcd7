import type { ReactNode } from 'react';
import type { BeforeAfter } from '../../operations/exact/before-after.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { BeforeAfterView } from './before-after-view.tsx';

/** Draws the model that comes with an answer about an exact update. */
export default function UpdateEvidence({ answer }: { readonly answer: AnswerView }): ReactNode {
  const { before, after } = (answer.data ?? {}) as Partial<BeforeAfter>;
  if (answer.question.kind !== 'change' || !before || !after) return null;
  return <BeforeAfterView before={before} after={after} />;
}
