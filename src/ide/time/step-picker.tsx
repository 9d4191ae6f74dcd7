import { Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { StepAdvice } from '../../worker/requests/actions.ts';
import type { BlockHead } from '../../worker/requests/time.ts';
import { useEngine, type Asked } from '../engine/use-engine.ts';
import { FailureNotice } from '../ui/awaited.tsx';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { takeStep } from './simulation.ts';

const HEADLINES = {
  added: 'is sure to be executable.',
  unknown: 'is not sure to work.',
  conflict: 'cannot work.',
};

function Advice({
  call,
  asked,
}: {
  readonly call?: string;
  readonly asked: Asked<StepAdvice>;
}): ReactNode {
  if (call === undefined)
    return <Notice>Name an individual for each parameter. A new name will do.</Notice>;
  if (asked.failure) return <FailureNotice failure={asked.failure} />;
  if (!asked.fresh || asked.value === undefined) return <Notice>Checking…</Notice>;
  const { tone, reasons } = asked.value;
  return (
    <Notice tone={tone}>
      <code>{call}</code> {HEADLINES[tone]} {reasons.join(' ')}
    </Notice>
  );
}

interface StepPickerProps {
  readonly actions: readonly BlockHead[];
  /** The calls that lead to the state in sight. */
  readonly before: readonly string[];
}

/** Picks the next call, and says beforehand whether it is sure to work. */
export function StepPicker({ actions, before }: StepPickerProps): ReactNode {
  const [chosen, setChosen] = useState<string>();
  // Parameters of one name keep their argument from action to action.
  const [given, setGiven] = useState<Readonly<Record<string, string>>>({});
  const { file, name, parameters } = actions.find((each) => each.name === chosen) ?? actions[0];
  const values = parameters.map((parameter) => given[parameter]?.trim() ?? '');
  const text = values.length === 0 ? name : `${name}(${values.join(', ')})`;
  const call = values.includes('') ? undefined : text;
  const individuals = useEngine('actions.individuals', {}, { lane: 'job' }).value ?? [];
  const asked = useEngine(
    'actions.advice',
    call === undefined ? undefined : { file, calls: [...before, call] },
    { lane: 'job' },
  );
  const canStep = asked.fresh && asked.value?.hasSuccessor === true;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (canStep) takeStep(text);
      }}
    >
      <div className="toolbar step-picker">
        <select
          className="input time-code"
          aria-label="Action"
          value={name}
          onChange={({ target }) => setChosen(target.value)}
        >
          {actions.map((action) => (
            <option key={action.name}>{action.name}</option>
          ))}
        </select>
        {parameters.map((parameter) => (
          <input
            key={parameter}
            className="input time-code grow"
            aria-label={`Argument ${parameter}`}
            placeholder={parameter}
            list="simulator-individuals"
            spellCheck={false}
            value={given[parameter] ?? ''}
            onChange={({ target }) => setGiven({ ...given, [parameter]: target.value })}
          />
        ))}
        <datalist id="simulator-individuals">
          {individuals.map((individual) => (
            <option key={individual} value={individual} />
          ))}
        </datalist>
        <Button type="submit" look="primary" icon={Play} disabled={!canStep}>
          {canStep && asked.value?.tone !== 'added' ? 'Do it anyway' : 'Do it'}
        </Button>
      </div>
      <div className="time-notices" role="status">
        <Advice call={call} asked={asked} />
      </div>
    </form>
  );
}
