import { Footprints } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import type { Algorithm } from '../../operations/walks/guides.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Empty } from '../ui/notice.tsx';
import { Player } from './player.tsx';
import { ALGORITHMS, stepThrough, useSteps } from './state.ts';
import './steps.css';

interface InputProps {
  readonly algorithm: Algorithm;
  readonly label: string;
  readonly placeholder: string;
}

function Input({ algorithm, label, placeholder }: InputProps): ReactNode {
  const list = useId();
  const { value: suggestions = [] } = useEngine(
    'steps.suggestions',
    { algorithm },
    { lane: 'job' },
  );
  const input = useSteps((state) => state.input) ?? suggestions.at(0) ?? '';
  const [draft, setDraft] = useState<string>();
  const submit = (text = input): void => {
    setDraft(undefined);
    if (text !== input) stepThrough(algorithm, text);
  };
  return (
    <label className="inline steps-input">
      <span className="muted">{label}</span>
      <input
        className="input code grow"
        list={list}
        spellCheck={false}
        placeholder={placeholder}
        value={draft ?? input}
        onChange={({ target: { value } }) =>
          value !== '' && suggestions.includes(value) ? submit(value) : setDraft(value)
        }
        onKeyDown={({ key }) => key === 'Enter' && submit(draft)}
        onBlur={() => submit(draft)}
      />
      <datalist id={list}>
        {suggestions.map((text) => text !== '' && <option key={text} value={text} />)}
      </datalist>
    </label>
  );
}

function Run({
  algorithm,
  input,
}: {
  readonly algorithm: Algorithm;
  readonly input?: string;
}): ReactNode {
  const label = 'Running the algorithm';
  const asked = useEngine('steps.walk', { algorithm, input }, { lane: 'job', label });
  return (
    <Awaited asked={asked} label={label}>
      {(walk) =>
        walk.steps.length > 0 ? (
          <Player algorithm={algorithm} walk={walk} />
        ) : (
          <Empty icon={Footprints} title="This algorithm needs an input">
            Type one above, such as <code>{ALGORITHMS[algorithm].input?.placeholder}</code>, and
            press Enter.
          </Empty>
        )
      }
    </Awaited>
  );
}

/** Goes forward and back through an algorithm, on the open ontology. */
export default function StepsView(): ReactNode {
  const algorithm = useSteps((state) => state.algorithm) ?? 'mips';
  const input = useSteps((state) => state.input);
  const words = ALGORITHMS[algorithm].input;
  return (
    <div className="pane">
      <div className="toolbar steps-choice">
        <select
          className="input"
          aria-label="Algorithm"
          value={algorithm}
          onChange={({ target }) => stepThrough(target.value as Algorithm)}
        >
          {Object.entries(ALGORITHMS).map(([id, { title }]) => (
            <option key={id} value={id}>
              {title}
            </option>
          ))}
        </select>
        {words && <Input key={algorithm} algorithm={algorithm} {...words} />}
      </div>
      <Run key={`${algorithm} ${input}`} algorithm={algorithm} input={input} />
    </div>
  );
}
