import type { ReactNode } from 'react';
import type { RunPicture } from '../../operations/temporal/run-picture.ts';
import { Timeline, type TimelineRow } from '../timeline/timeline.tsx';

const EITHER = { text: '·', tone: 'neutral', hint: 'left open' } as const;

interface RunTimelineProps {
  readonly name: string;
  readonly run: RunPicture;
  readonly current: number;
  readonly onSelect: (time: number) => void;
  readonly children?: ReactNode;
}

function rowsOf({ rows, bars }: RunPicture): TimelineRow[] {
  return [
    ...rows.map(({ label, cells }) => ({ label, cells: cells.map((cell) => cell ?? EITHER) })),
    ...bars.map(({ label, cells, stay }): TimelineRow => {
      const [sign, hint] =
        stay === undefined
          ? ['rigid', 'holds for ever']
          : [`≥ ${stay}`, `holds for at least ${stay}`];
      return {
        label,
        look: 'bar',
        cells: cells.map((holds, time) =>
          holds ? { text: cells[time - 1] ? '\u00a0' : sign, hint } : undefined,
        ),
      };
    }),
  ];
}

/** A lasso with a row for each part of the formula, and a bar for each rigid fact. */
export function RunTimeline({ run, ...rest }: RunTimelineProps): ReactNode {
  const steps = run.states.map((state) => ({
    caption: state.startsWith('step ') ? undefined : state,
  }));
  return <Timeline {...rest} steps={steps} rows={rowsOf(run)} loopStart={run.loopStart} />;
}
