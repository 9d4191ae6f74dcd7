import type { ReactNode } from 'react';
import type { Strip } from '../../worker/requests/actions.ts';
import { Timeline, type TimelineRow } from '../timeline/timeline.tsx';
import { counted } from '../ui/words.ts';
import { useLitText } from './lit-text.ts';
import { StateGraph } from './state-graph.tsx';

const MOST_ROWS = 6;

interface FilmstripProps {
  readonly file: string;
  readonly strip: Strip;
  readonly current: number;
  readonly onSelect: (step: number) => void;
  /** Further controls, beside the scrubber. */
  readonly children?: ReactNode;
}

/** The watched formulas, and then the facts that change. */
function rowsOf({ rows, film: { states } }: Strip): TimelineRow[] {
  const changing = states[0].flatMap(({ name, subject, object }, index) => {
    const statuses = states.map((facts) => facts[index].status);
    const cells = statuses.map((status) =>
      status === 'unknown' ? null : status === undefined || status === 'gained',
    );
    const label = `${name}(${[subject, object ?? []].flat().join(', ')})`;
    return new Set(cells).size > 1 && !rows.some((row) => row.label === label)
      ? { label, cells }
      : [];
  });
  return [...rows, ...changing.slice(0, Math.max(0, MOST_ROWS - rows.length))];
}

/** The states of a run: one as a graph, and all on a timeline. */
export function Filmstrip({ file, strip, current, onSelect, children }: FilmstripProps): ReactNode {
  const { film, steps } = strip;
  const { spans, tone } = steps[current];
  useLitText(
    file,
    spans.map((span) => ({ ...span, tone: tone === 'conflict' ? tone : 'neutral' })),
  );
  return (
    <>
      <StateGraph states={film.states} elements={film.elements} current={current}>
        {film.hidden > 0 && <span>{counted(film.hidden, 'further element')} not shown</span>}
      </StateGraph>
      <div className="filmstrip">
        <Timeline
          name="the run"
          steps={steps.map(({ call, tone: own }, time) => ({
            title: time === 0 ? 'start' : undefined,
            caption: call,
            tone: own,
          }))}
          rows={rowsOf(strip)}
          current={current}
          onSelect={onSelect}
        >
          {children}
        </Timeline>
      </div>
    </>
  );
}
