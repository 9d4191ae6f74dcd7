import type { ReactNode } from 'react';
import { Count } from '../ui/notice.tsx';
import { useAnswers } from './answers.ts';

/** The unmet expectations if there are any, and otherwise the questions. */
export function QuestionsBadge(): ReactNode {
  const list = useAnswers((answers) => answers.list);
  const unmet = list.filter(({ met }) => met === false).length;
  return unmet > 0 ? <Count value={unmet} tone="conflict" /> : <Count value={list.length} />;
}
