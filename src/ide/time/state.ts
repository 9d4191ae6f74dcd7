import { create } from 'zustand';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { useAnswers } from '../questions/answers.ts';
import { contributed } from '../state/features.ts';
import { showPane } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { TimePicture } from '../feature.ts';

export type TimeMode = 'question' | 'simulator';

export const useTime = create<{ readonly mode?: TimeMode }>(() => ({}));

useWorkspace.subscribe(({ id }, before) => id !== before.id && useTime.setState({}, true));

export function showTime(mode: TimeMode): void {
  useTime.setState({ mode });
  showPane('view', 'time');
}

export function showInTime({ file, line }: Pick<AnswerView, 'file' | 'line'>): void {
  useAnswers.setState({ open: { file, line } });
  showTime('question');
}

export function pictureFor(answer: AnswerView): TimePicture | undefined {
  return contributed('timePictures').find(({ appliesTo }) => appliesTo(answer));
}
