import { Clock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { Button } from '../ui/button.tsx';
import { pictureFor, showInTime } from './state.ts';

/** Leads from an answer in the Questions panel to its picture. */
export default function TimeLink({ answer }: { readonly answer: AnswerView }): ReactNode {
  return (
    pictureFor(answer) && (
      <div>
        <Button icon={Clock} onClick={() => showInTime(answer)}>
          Show in the Time view
        </Button>
      </div>
    )
  );
}
