import { useEffect } from 'react';
import { create } from 'zustand';
import type { Failure } from '../../worker/protocol.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { useEngine } from '../engine/use-engine.ts';
import { showPane, useLayout } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';
import type { Tone } from '../ui/notice.tsx';

interface Answers {
  readonly list: readonly AnswerView[];
  readonly failure?: Failure;
  readonly retry?: () => void;
  /** The question whose evidence is shown. */
  readonly open?: Pick<AnswerView, 'file' | 'line'>;
}

export const useAnswers = create<Answers>(() => ({ list: [] }));

/** Answers the `?` lines again after each edit. */
export function AnswersKeeper(): null {
  const asks = useWorkspace(({ files }) => files.some(({ questions }) => questions > 0));
  const { value, failure, retry } = useEngine('questions.answers', asks ? {} : undefined, {
    lane: 'background',
    label: 'Answering the questions',
    delay: 250,
  });
  useEffect(() => useAnswers.setState({ list: value ?? [] }), [value]);
  useEffect(() => useAnswers.setState({ failure, retry }), [failure, retry]);
  return null;
}

export function openAnswer(file: string, line: number): void {
  useAnswers.setState({ open: { file, line } });
  showPane('panel', 'questions');
}

export function shownAnswer({ list, open }: Answers): AnswerView | undefined {
  return list.find(({ file, line }) => file === open?.file && line === open.line) ?? list.at(0);
}

/** Is the evidence among the views, where pictures have more room than in the panel? */
export function useEvidenceBeside(): boolean {
  return useLayout(({ front, collapsed }) => front.view === 'evidence' && !collapsed.view);
}

export function toneOf({ answer, met }: AnswerView): Tone {
  if (met !== undefined) return met ? 'added' : 'conflict';
  if (answer === 'error') return 'conflict';
  return answer === 'unknown' || answer === 'refused' ? 'unknown' : 'accent';
}
