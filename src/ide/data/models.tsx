import { useMemo, useState, type ReactNode } from 'react';
import type { Standing } from '../../evolution/abox/explorer/explorer.ts';
import type { Semantics } from '../../evolution/abox/semantics.ts';
import type { AtomView, Exploration, WitnessView } from '../../worker/requests/explorer.ts';
import type { AxiomView } from '../../worker/views.ts';
import { call } from '../engine/engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import { Segmented } from '../ui/button.tsx';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import { elementsIn, modelGraph } from './pictures.ts';

const SIGNS = { removed: '−', added: '+' };

/** What is true in a model, with what came and went. */
export function Atoms({ atoms }: { readonly atoms: readonly AtomView[] }): ReactNode {
  return (
    <p className="atoms">
      {atoms.length === 0 && <span className="muted">Nothing is true.</span>}
      {atoms.map(({ axiom, mark }) => (
        <code key={axiom.key} data-tone={mark ?? 'neutral'}>
          {mark && `${SIGNS[mark]} `}
          {axiom.text}
        </code>
      ))}
    </p>
  );
}

function Pair({ before, after }: WitnessView): ReactNode {
  const models = useMemo(() => {
    const elements = elementsIn([...before, ...after]);
    return Object.entries({ Before: before, After: after }).map(([title, atoms]) => ({
      title,
      atoms,
      graph: modelGraph(atoms, elements),
    }));
  }, [before, after]);
  return (
    <div className="witness">
      {models.map(({ title, atoms, graph }) => (
        <section key={title} className="stack" aria-label={title}>
          <h3 className="section-title">{title}</h3>
          <div className="pane witness-picture">
            <GraphCanvas graph={graph} name={`The model ${title.toLowerCase()}`} />
          </div>
          <Atoms atoms={atoms} />
        </section>
      ))}
    </div>
  );
}

function Witnesses({ witnesses }: { readonly witnesses: readonly WitnessView[] }): ReactNode {
  const [shown, setShown] = useState<'0' | '1'>('0');
  const witness = witnesses[Number(shown)];
  return (
    <>
      <div className="inline">
        <p className="grow muted">
          A model of the old assertions, and a closest model of the new ones, in which it{' '}
          {witness.holds ? 'holds' : 'fails'}.
        </p>
        {witnesses.length > 1 && (
          <Segmented
            label="Which models"
            value={shown}
            options={{ 0: 'Where it fails', 1: 'Where it holds' }}
            onChange={setShown}
          />
        )}
      </div>
      <Pair key={shown} {...witness} />
    </>
  );
}

/** Opens the two models side by side that show why an assertion stands as it does. */
export async function showWitnesses(
  exploration: Exploration,
  { axiom, text }: AxiomView,
  semantics: Semantics,
  standing: Standing,
): Promise<void> {
  const request = { ...exploration, assertion: axiom, semantics };
  const witnesses = await call('explorer.witnesses', request, {
    lane: 'job',
    label: 'Finding the models',
  });
  await showDialog((close) => (
    <Dialog wide title={`${text} is ${standing} under ${semantics.id}`} onClose={() => close()}>
      <Witnesses witnesses={witnesses} />
    </Dialog>
  ));
}
