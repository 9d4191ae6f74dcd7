import { useEffect } from 'react';
import { create } from 'zustand';
import type { Span } from '../../model/source.ts';
import type { Tone } from '../ui/notice.tsx';

export interface LitSpan extends Span {
  /** `accent` by default, as suits the current step. `neutral` is faint, as suits the rest of a run. */
  readonly tone?: Extract<Tone, 'accent' | 'neutral' | 'conflict'>;
}

export const useLitSpans = create<{ readonly file?: string; readonly spans: readonly LitSpan[] }>(
  () => ({ spans: [] }),
);

/** Lights these parts of a file in the editor for as long as the caller is mounted. */
export function useLitText(file: string | undefined, spans: readonly LitSpan[]): void {
  const json = JSON.stringify(spans.map(({ start, end, tone }) => ({ start, end, tone })));
  useEffect(() => {
    useLitSpans.setState({ file, spans: JSON.parse(json) as LitSpan[] });
    return () => useLitSpans.setState({ spans: [] });
  }, [file, json]);
}
