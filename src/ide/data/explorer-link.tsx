import { Telescope } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { call } from '../engine/engine.ts';
import { Button } from '../ui/button.tsx';
import { attempt } from '../ui/toasts.tsx';
import { explore } from './state.ts';

/** Leads from `? explore` and `? prototypes` to the explorer. */
export default function ExplorerLink({
  answer: { question },
}: {
  readonly answer: AnswerView;
}): ReactNode {
  if (question.kind !== 'explore' && question.kind !== 'prototypes') return null;
  const open = async (): Promise<void> => {
    const source = (await call('changes.sources', {})).find(
      ({ name }) => name === `change ${question.change}`,
    );
    if (source !== undefined) explore(source.wish, question.extra, question.kind === 'prototypes');
  };
  return (
    <div>
      <Button icon={Telescope} onClick={() => attempt(open)}>
        Open in the explorer
      </Button>
    </div>
  );
}
