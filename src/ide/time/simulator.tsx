import { Eye, MessageCircleQuestion, RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BlockHead } from '../../worker/requests/time.ts';
import { call } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useShownFile } from '../state/workspace.ts';
import { Awaited, FailureNotice } from '../ui/awaited.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { askText } from '../ui/dialog.tsx';
import { Menu, type MenuGroups } from '../ui/menu.tsx';
import { Empty } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { Filmstrip } from './filmstrip.tsx';
import { restart, unwatch, useSimulation, watch } from './simulation.ts';
import { StepPicker } from './step-picker.tsx';
import { askInTime } from './template-dialog.tsx';

async function askWatch(file: string): Promise<void> {
  const text = await askText({
    title: 'Watch a formula',
    label: 'It gets a row on the timeline: surely true, surely false, or open.',
    placeholder: '(exists holds.Account)(ann)',
    confirm: 'Watch',
  });
  if (text === undefined) return;
  await call('actions.checkWatch', { file, text }, { lane: 'job' });
  watch(text);
}

function watchChoices(file: string): MenuGroups {
  const { watches } = useSimulation.getState();
  return [
    [{ title: 'Watch a formula…', run: () => askWatch(file) }],
    watches.map((text) => ({ title: `Stop watching ${text}`, run: () => unwatch(text) })),
  ];
}

function Simulation({ actions }: { readonly actions: readonly BlockHead[] }): ReactNode {
  const [{ file }] = actions;
  const { calls, watches, current: chosen } = useSimulation();
  const asked = useEngine(
    'actions.simulate',
    { file, calls, watches },
    { lane: 'job', label: 'Simulating' },
  );
  const clear = (): void => useSimulation.setState({ calls: [], watches: [], current: 0 });
  if (asked.failure && calls.length + watches.length > 0)
    return (
      <div className="scroll padded">
        <FailureNotice
          failure={asked.failure}
          actions={<Button onClick={clear}>Start again</Button>}
        />
      </div>
    );
  return (
    <>
      <StepPicker actions={actions} before={calls.slice(0, chosen)} />
      <Awaited asked={asked}>
        {(strip) => (
          <Filmstrip
            file={file}
            strip={strip}
            current={Math.min(chosen, strip.steps.length - 1)}
            onSelect={(current) => useSimulation.setState({ current })}
          >
            <Menu groups={() => watchChoices(file)}>
              <Button icon={Eye}>Watch</Button>
            </Menu>
            <IconButton
              icon={RotateCcw}
              label="Start again"
              disabled={calls.length === 0}
              onClick={restart}
            />
            <IconButton
              icon={MessageCircleQuestion}
              label="Keep these steps as a question"
              disabled={calls.length === 0}
              onClick={() => attempt(() => askInTime(`executable ${calls.join('; ')}`))}
            />
          </Filmstrip>
        )}
      </Awaited>
    </>
  );
}

/** Steps through the actions of the file in the editor, or else of the first file that has some. */
export default function Simulator(): ReactNode {
  const shown = useShownFile()?.id;
  return (
    <Awaited asked={useEngine('time.blocks', {}, { lane: 'job' })}>
      {(blocks) => {
        const all = blocks.filter(({ kind }) => kind === 'action');
        const file = all.some((each) => each.file === shown) ? shown : all.at(0)?.file;
        const actions = all.filter((each) => each.file === file);
        return actions.length > 0 ? (
          <Simulation actions={actions} />
        ) : (
          <Empty title="No actions yet" />
        );
      }}
    </Awaited>
  );
}
