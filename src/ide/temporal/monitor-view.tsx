import { Plus, Undo2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Verdict } from '../../dynamics/temporal/monitor.ts';
import type { RunPicture } from '../../operations/temporal/run-picture.ts';
import type { Failure } from '../../worker/protocol.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import type { WatchView } from '../../worker/requests/temporal.ts';
import { call, failureOf } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited, FailureNotice } from '../ui/awaited.tsx';
import { Blocks } from '../ui/blocks.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { RunTimeline } from './run-timeline.tsx';
import { VERDICT_TONES, VerdictStrip } from './verdict-strip.tsx';
import './temporal.css';

const MEANINGS: Record<Verdict, string> = {
  satisfied: 'Satisfied: the formula holds, whatever comes next.',
  violated: 'Violated: the formula fails, whatever comes next.',
  inconclusive: 'Inconclusive: it can still go either way.',
  inconsistent: 'Inconsistent: the observations cannot all be true.',
  unknown: 'Unknown',
};

function Future({
  title,
  run,
  now,
}: {
  readonly title: string;
  readonly run: RunPicture;
  readonly now: number;
}): ReactNode {
  const [time, setTime] = useState(now);
  return (
    <section>
      <h3 className="temporal-heading">{title}</h3>
      <RunTimeline
        name={title}
        run={run}
        current={Math.min(time, run.states.length - 1)}
        onSelect={setTime}
      />
    </section>
  );
}

function Verdicts({ view }: { readonly view: WatchView }): ReactNode {
  const { steps, judgements, breach, futures } = view;
  const { verdict, reason } = judgements[steps.length];
  return (
    <div className="scroll">
      <VerdictStrip view={view} />
      <div className="padded stack" role="status">
        <Notice tone={VERDICT_TONES[verdict]}>
          {MEANINGS[verdict]}
          {reason && `, because ${reason}.`}
        </Notice>
        {breach && <Blocks blocks={breach.blocks} />}
      </div>
      {futures && (
        <div key={steps.length}>
          <Future title="A run in which it holds" run={futures.holds} now={steps.length} />
          <Future title="A run in which it fails" run={futures.fails} now={steps.length} />
        </div>
      )}
    </div>
  );
}

/** A monitor's verdicts. Observations can be tried out here without changing the document. */
export default function MonitorView({ answer }: { readonly answer: AnswerView }): ReactNode {
  const { file, line } = answer;
  const [added, setAdded] = useState<readonly string[]>([]);
  const [text, setText] = useState('');
  const [failure, setFailure] = useState<Failure>();
  const asked = useEngine('temporal.monitor', { file, line, added }, { lane: 'job' });
  const observe = async (): Promise<void> => {
    try {
      await call('temporal.checkObservation', { text });
      setAdded((earlier) => [...earlier, text]);
      setText('');
      setFailure(undefined);
    } catch (error) {
      setFailure(failureOf(error));
    }
  };
  return (
    <div className="temporal">
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault();
          void observe();
        }}
      >
        <input
          className="input grow time-code"
          aria-label="Next observation"
          placeholder="Try what is observed next: A(a); not B(a)"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Button type="submit" icon={Plus}>
          Observe
        </Button>
        <IconButton
          icon={Undo2}
          label="Take back the last observation"
          disabled={added.length === 0}
          onClick={() => setAdded(added.slice(0, -1))}
        />
      </form>
      {failure && (
        <div className="padded">
          <FailureNotice failure={failure} />
        </div>
      )}
      <Awaited asked={asked} label="Following the trace">
        {(view) => <Verdicts view={view} />}
      </Awaited>
    </div>
  );
}
