import { Expand } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ModelPicture } from '../../operations/reasoning/model-picture.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { IconButton } from '../ui/button.tsx';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import './evidence.css';
import { JustificationView } from './justification-view.tsx';
import { ModelView } from './model-view.tsx';

function pictureOf({ data, goal, justifications }: AnswerView): ReactNode {
  if (data?.model !== undefined) return <ModelView model={data.model as ModelPicture} />;
  const axioms = justifications.at(0)?.map(({ axiom }) => axiom);
  return goal && axioms && <JustificationView goal={goal} axioms={axioms} />;
}

/** Draws the model or the justification that comes with a yes or a no. */
export default function AnswerEvidence({ answer }: { readonly answer: AnswerView }): ReactNode {
  const picture = pictureOf(answer);
  if (picture === undefined) return null;
  const enlarge = (): void =>
    void showDialog((close) => (
      <Dialog wide title={`? ${answer.text} ▸ ${answer.answer}`} onClose={() => close()}>
        <div className="evidence-frame large" role="group" aria-label="Evidence" tabIndex={0}>
          {picture}
        </div>
      </Dialog>
    ));
  return (
    <div className="evidence-frame">
      {picture}
      <span className="evidence-enlarge">
        <IconButton icon={Expand} label="Enlarge" onClick={enlarge} />
      </span>
    </div>
  );
}
