import type { ReactNode } from 'react';
import type { AxiomView } from '../../worker/views.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import { JustificationView } from './justification-view.tsx';

function WhyDialog({
  axiom,
  close,
}: {
  readonly axiom: AxiomView;
  readonly close: () => void;
}): ReactNode {
  const goal = axiom.axiom;
  const asked = useEngine(
    'evidence.justifications',
    { goal },
    { lane: 'job', label: 'Explaining' },
  );
  return (
    <Dialog wide title={`Why ${axiom.text}?`} onClose={close}>
      <div className="evidence-frame" style={{ height: '28rem' }}>
        <Awaited asked={asked}>
          {([axioms]) =>
            axioms ? <JustificationView goal={goal} axioms={axioms} /> : 'No reason was found.'
          }
        </Awaited>
      </div>
    </Dialog>
  );
}

export function showWhy(axiom: AxiomView): void {
  void showDialog((close) => <WhyDialog axiom={axiom} close={() => close()} />);
}
