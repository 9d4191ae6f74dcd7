import { create } from 'zustand';
import type { Progress } from '../../model/budget.ts';

/** A piece of work that the status bar shows while it lasts. */
export interface Activity {
  readonly label: string;
  readonly progress?: Progress;
  readonly cancel: () => void;
}

export const useActivities = create<{ readonly list: readonly Activity[] }>(() => ({ list: [] }));

export interface Tracked {
  /** Aborted by the caller's signal, or by the user. */
  readonly signal: AbortSignal;
  report(progress: Progress): void;
  end(): void;
}

export function trackActivity(label: string, signal?: AbortSignal): Tracked {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  if (signal?.aborted) cancel();
  signal?.addEventListener('abort', cancel);
  useActivities.setState(({ list }) => ({ list: [...list, { label, cancel }] }));
  return {
    signal: controller.signal,
    report: (progress) =>
      useActivities.setState(({ list }) => ({
        list: list.map((each) => (each.cancel === cancel ? { ...each, progress } : each)),
      })),
    end: () =>
      useActivities.setState(({ list }) => ({
        list: list.filter((each) => each.cancel !== cancel),
      })),
  };
}
