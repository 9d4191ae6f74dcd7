import { ArrowLeftRight, ClipboardCopy, Equal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Comparand, Compared, DiffView } from '../../worker/requests/diff.ts';
import { call } from '../engine/engine.ts';
import { useEngine, type Asked } from '../engine/use-engine.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Awaited, Spinner } from '../ui/awaited.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { copyText } from '../ui/export.ts';
import { Empty, Notice } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { baseName, sentence, timeInWords } from '../ui/words.ts';
import { compare, useCompared } from './comparison.ts';
import './diff.css';
import { Sections } from './sections.tsx';

const FIRST_PAGE = 50;

/** What differs between two files or versions, in the text and in the consequences. */
export default function DiffPane(): ReactNode {
  const compared = useCompared();
  if (compared === undefined) return null;
  const { older, newer } = compared;
  const copy = async (): Promise<void> =>
    copyText(
      await call('diff.asMarkdown', compared, { lane: 'job', label: 'Comparing' }),
      'the diff as Markdown',
    );
  return (
    <>
      <div className="toolbar diff-choices">
        <Choice label="Earlier" value={older} onChange={(chosen) => compare(chosen, newer)} />
        <IconButton
          icon={ArrowLeftRight}
          label="Swap the sides"
          onClick={() => compare(newer, older)}
        />
        <Choice label="Later" value={newer} onChange={(chosen) => compare(older, chosen)} />
        <IconButton icon={ClipboardCopy} label="Copy as Markdown" onClick={() => attempt(copy)} />
      </div>
      <Comparison key={`${older} ${newer}`} compared={compared} />
    </>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly value: Comparand;
  readonly onChange: (value: Comparand) => void;
}

function Choice({ label, value, onChange }: ChoiceProps): ReactNode {
  const files = useWorkspace((state) => state.files);
  const versions = useWorkspace((state) => state.versions);
  return (
    <select
      className="input grow truncate"
      aria-label={label}
      title={label}
      value={value}
      onChange={({ target }) => onChange(target.value as Comparand)}
    >
      <option value="now">Now</option>
      <optgroup label="Open files">
        {files.map(({ id, name }) => (
          <option key={id} value={`file ${id}`}>
            {baseName(name)}
          </option>
        ))}
      </optgroup>
      <optgroup label="History">
        {versions.toReversed().map(({ id, name, time }) => (
          <option key={id} value={`version ${id}`}>
            {name} · {timeInWords(time)}
          </option>
        ))}
      </optgroup>
    </select>
  );
}

function Comparison({ compared }: { readonly compared: Compared }): ReactNode {
  const [shown, setShown] = useState(FIRST_PAGE);
  const asked = useEngine(
    'diff.compare',
    { ...compared, shown },
    { lane: 'job', label: 'Comparing' },
  );
  return (
    <Awaited asked={asked} label="Comparing">
      {(diff) =>
        diff.isEmpty && asked.fresh && diff.reason === undefined ? (
          <Empty icon={Equal} title="No difference">
            Both make the same statements. Syntax, order and the labels of blank nodes do not count.
          </Empty>
        ) : (
          <div className="scroll" role="group" aria-label="Differences" tabIndex={0}>
            <Summary diff={diff} asked={asked} />
            <Sections diff={diff} compared={compared} onMore={() => setShown(shown * 4)} />
          </div>
        )
      }
    </Awaited>
  );
}

function Summary({
  diff,
  asked,
}: {
  readonly diff: DiffView;
  readonly asked: Asked<DiffView>;
}): ReactNode {
  return (
    <div className="stack padded">
      <p className="lead" role="status">
        {sentence(diff.summary).replace(/(?<=\d) /g, '\u00a0')}
      </p>
      {asked.pending && (
        <div className="inline muted late">
          <Spinner />
          <span className="grow">Comparing the consequences…</span>
          <Button onClick={asked.cancel}>Cancel</Button>
        </div>
      )}
      {diff.reason !== undefined && (
        <Notice tone="unknown">
          The consequences were compared only in part, because {diff.reason}.
        </Notice>
      )}
    </div>
  );
}
