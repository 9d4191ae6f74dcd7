import type { ReactNode } from 'react';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { ModelPicture } from '../../operations/reasoning/model-picture.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import './evidence.css';
import { JustificationView } from './justification-view.tsx';
import { ModelView } from './model-view.tsx';

/** Draws the model or the justification that comes with a yes or a no. */
export default function AnswerEvidence({ answer }: { readonly answer: AnswerView }): ReactNode {
  const { data, goal, justifications } = answer;
  const model = data?.model as ModelPicture | undefined;
  const axioms: LogicalAxiom[] | undefined = justifications.at(0)?.map(({ axiom }) => axiom);
  if (model !== undefined)
    return (
      <div className="evidence-frame">
        <ModelView model={model} />
      </div>
    );
  return (
    goal &&
    axioms && (
      <div className="evidence-frame">
        <JustificationView goal={goal} axioms={axioms} />
      </div>
    )
  );
}
