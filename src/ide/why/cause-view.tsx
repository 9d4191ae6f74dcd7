import { type ReactNode } from 'react';
import type { Cause } from '../../worker/requests/problems.ts';
import type { CauseView as Told } from '../../worker/requests/why.ts';
import { useEngine } from '../engine/use-engine.ts';
import { JustificationView } from '../evidence/justification-view.tsx';
import { useBlame } from '../state/health.ts';
import { Awaited } from '../ui/awaited.tsx';
import { AxiomRow } from '../ui/axiom.tsx';
import { More } from '../ui/notice.tsx';
import { PictureView } from './picture-view.tsx';

const LONGEST_LIST = 200;

function Steps({ steps }: Told): ReactNode {
  const rest = steps.length - LONGEST_LIST;
  return (
    <div className="scroll why-steps" role="group" aria-label="The axioms of this cause">
      {steps.slice(0, LONGEST_LIST).map(({ axiom, only }) => (
        <AxiomRow key={axiom.key} axiom={axiom} note={only && `only ${only}`} />
      ))}
      <More count={rest} />
    </div>
  );
}

function Body(told: Told): ReactNode {
  const { cause, sentence, picture } = told;
  if (picture === undefined && sentence !== undefined) return <JustificationView {...cause} />;
  if (cause.axioms.length === 0)
    return <p className="padded">This holds whatever the axioms say.</p>;
  return (
    <div className="why-cause">
      <div className="why-words">
        {sentence && <p className="why-sentence">{sentence}</p>}
        <Steps {...told} />
      </div>
      {picture && <PictureView picture={picture} name="The cause" />}
    </div>
  );
}

/** One minimal set of axioms: in a sentence, as a list and as a picture. */
export function CauseView({ cause }: { readonly cause: Cause }): ReactNode {
  const told = useEngine('why.cause', cause);
  useBlame(told.value?.steps.map(({ axiom }) => axiom.key) ?? []);
  return (
    <Awaited asked={told} label="Explaining">
      {(value) => <Body {...value} />}
    </Awaited>
  );
}
