import { CornerUpLeft, StepBack, StepForward } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { IconButton } from '../ui/button.tsx';
import type { Tone } from '../ui/notice.tsx';
import './timeline.css';

/** A longer run is shown through a window that follows the current step. */
const STEPS_SHOWN = 60;

export interface TimelineStep {
  /** The state's name or time. By default its number. */
  readonly title?: string;
  /** What led here, such as an action. */
  readonly caption?: string;
  readonly tone?: Tone;
}

export interface TimelineCell {
  readonly text: string;
  readonly tone?: Tone;
  /** Shown on hover, and read out in place of the text. */
  readonly hint?: string;
}

export interface TimelineRow {
  readonly label: string;
  /** One for each step: a truth value, `null` for unknown, a cell, or `undefined` for nothing. */
  readonly cells: readonly (boolean | null | TimelineCell | undefined)[];
  /** A `bar` joins equal neighbours, as suits a rigid fact or a lane. A `plain` row has no boxes. */
  readonly look?: 'cells' | 'bar' | 'plain';
}

export interface TimelineProps {
  /** What it shows: its accessible name. */
  readonly name: string;
  readonly steps: readonly TimelineStep[];
  readonly rows: readonly TimelineRow[];
  /** The step that follows the last one, if the run is a lasso. */
  readonly loopStart?: number;
  readonly current: number;
  readonly onSelect: (step: number) => void;
  /** Further controls, beside the scrubber. */
  readonly children?: ReactNode;
}

function cellOf(value: TimelineRow['cells'][number]): TimelineCell | undefined {
  if (value === null) return { text: '?', tone: 'unknown', hint: 'unknown' };
  if (typeof value !== 'boolean') return value;
  return value
    ? { text: '✓', tone: 'added', hint: 'true' }
    : { text: '✗', tone: 'neutral', hint: 'false' };
}

/** `scrollIntoView` would also move a pane that holds several timelines. */
function revealSideways(cell: HTMLElement | null): void {
  const scroller = cell?.closest('.timeline-scroll');
  const labels = cell?.parentElement?.firstElementChild;
  if (!cell || !scroller || !labels) return;
  const { left, right } = cell.getBoundingClientRect();
  const overhang = Math.max(right - scroller.getBoundingClientRect().right, 0);
  scroller.scrollLeft += Math.min(left - labels.getBoundingClientRect().right, overhang);
}

function Scrubber({
  name,
  steps,
  loopStart,
  current,
  onSelect,
  children,
}: TimelineProps): ReactNode {
  const last = steps.length - 1;
  const next = current < last ? current + 1 : loopStart;
  return (
    <div className="toolbar">
      <IconButton
        icon={StepBack}
        label="Step back"
        disabled={current <= 0}
        onClick={() => onSelect(current - 1)}
      />
      <IconButton
        icon={StepForward}
        label="Step forward"
        disabled={next === undefined}
        onClick={() => onSelect(next ?? current)}
      />
      <input
        className="grow"
        type="range"
        aria-label={`Step of ${name}`}
        min={0}
        max={Math.max(last, 0)}
        value={current}
        disabled={last <= 0}
        onChange={({ target }) => onSelect(Number(target.value))}
      />
      <span className="muted small">
        step {current} of {last}
        {loopStart !== undefined &&
          (loopStart === last ? `; step ${last} repeats` : `; ${loopStart} to ${last} repeat`)}
      </span>
      {children}
    </div>
  );
}

/** A run on a time axis, with a row for each thing that is watched. Actions, programs and time all use it. */
export function Timeline(props: TimelineProps): ReactNode {
  const { name, steps, rows, loopStart = Infinity, current, onSelect } = props;
  const heading = useRef<HTMLTableCellElement>(null);
  useEffect(() => revealSideways(heading.current), [current]);
  const first = Math.floor(current / STEPS_SHOWN) * STEPS_SHOWN;
  const shown = [...steps.keys()].slice(first, first + STEPS_SHOWN);
  return (
    <div className="timeline">
      <Scrubber {...props} />
      <div className="timeline-scroll" role="group" aria-label={name} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <td />
              {shown.map((step) => (
                <th
                  key={step}
                  ref={step === current ? heading : undefined}
                  scope="col"
                  aria-current={step === current}
                  data-looping={step >= loopStart}
                  data-tone={steps[step].tone}
                >
                  <button type="button" tabIndex={-1} onClick={() => onSelect(step)}>
                    <span className="inline">
                      {steps[step].title ?? step}
                      {step === steps.length - 1 && loopStart < Infinity && (
                        <CornerUpLeft aria-label={`then back to ${loopStart}`} />
                      )}
                    </span>
                    {steps[step].caption && <code>{steps[step].caption}</code>}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ label, cells, look = 'cells' }, row) => (
              <tr key={row} className={look}>
                <th scope="row" title={label}>
                  <code>{label}</code>
                </th>
                {shown.map((step) => {
                  const cell = cellOf(cells[step]);
                  return (
                    <td key={step} aria-current={step === current} onClick={() => onSelect(step)}>
                      {cell && (
                        <span
                          data-tone={cell.tone ?? 'accent'}
                          title={cell.hint}
                          role={cell.hint && 'img'}
                          aria-label={cell.hint}
                        >
                          {cell.text}
                        </span>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
