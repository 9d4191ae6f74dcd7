import { useState, type ReactNode } from 'react';
import type { Verdict } from '../../dynamics/temporal/monitor.ts';
import type { WatchView } from '../../worker/requests/temporal.ts';
import { Timeline, type TimelineRow } from '../timeline/timeline.tsx';
import type { Tone } from '../ui/notice.tsx';
import { shortened } from '../ui/words.ts';

export const VERDICT_TONES: Record<Verdict, Tone> = {
  satisfied: 'added',
  violated: 'conflict',
  inconclusive: 'neutral',
  inconsistent: 'conflict',
  unknown: 'unknown',
};

const LONGEST_CAPTION = 28;

interface StripProps {
  readonly view: WatchView;
  /** The word for each verdict, where it is not its name. */
  readonly words?: Partial<Record<Verdict, string>>;
}

/** The verdict after each step. It opens at the step that broke the rule, or else at the last. */
export function VerdictStrip({ view, words = {} }: StripProps): ReactNode {
  const { steps, judgements, rows, breach } = view;
  const [chosen, setChosen] = useState<{ step: number; view: WatchView }>();
  if (steps.length === 0) return null;
  const verdicts: TimelineRow = {
    label: 'verdict',
    look: 'bar',
    cells: judgements
      .slice(1)
      .map(({ verdict }) => ({ text: words[verdict] ?? verdict, tone: VERDICT_TONES[verdict] })),
  };
  return (
    <Timeline
      name="the verdicts"
      steps={steps.map(({ name, says }, step) => ({
        caption: shortened(name ?? says, LONGEST_CAPTION) || '–',
        tone: step === breach?.step ? 'conflict' : undefined,
      }))}
      rows={[verdicts, ...rows]}
      current={chosen?.view === view ? chosen.step : (breach?.step ?? steps.length - 1)}
      onSelect={(step) => setChosen({ step, view })}
    />
  );
}
