import { useState, type ReactNode } from 'react';
import type { ProposalView } from '../../worker/requests/changes.ts';
import type { PreviewRequest } from '../changes/preview.ts';
import { useEngine } from '../engine/use-engine.ts';
import type { PreviewSectionProps } from '../feature.ts';
import { Awaited } from '../ui/awaited.tsx';
import { AxiomRow } from '../ui/axiom.tsx';
import { BeforeAfterView } from './before-after-view.tsx';

interface ModelProps {
  readonly request: PreviewRequest;
  readonly proposal: ProposalView;
}

const ANY_MODEL = '';

function Model({ request, proposal }: ModelProps): ReactNode {
  const losses = proposal.lost?.axioms ?? [];
  const [picked, setPicked] = useState<string>();
  const lost =
    picked === ANY_MODEL ? undefined : (losses.find(({ key }) => key === picked) ?? losses.at(0));
  const asked = useEngine(
    'updates.model',
    { wish: request, lost: lost?.axiom },
    { lane: 'job', label: 'Finding a model' },
  );
  return (
    <>
      <h3 className="section-title proposal-heading">One possible world, before and after</h3>
      <div className="stack update-model">
        {losses.length > 0 && (
          <label className="inline">
            <span className="muted">Show</span>
            <select
              className="input grow"
              value={lost?.key ?? ANY_MODEL}
              onChange={({ target }) => setPicked(target.value)}
            >
              {losses.map(({ key, text }) => (
                <option key={key} value={key}>
                  a world that loses {text}
                </option>
              ))}
              <option value={ANY_MODEL}>any world</option>
            </select>
          </label>
        )}
        <Awaited asked={asked} label="Finding a model">
          {({ pictures }) =>
            pictures ? (
              <BeforeAfterView {...pictures} />
            ) : (
              <p className="muted">The ontology has no model, or none small enough to draw.</p>
            )
          }
        </Awaited>
      </div>
    </>
  );
}

/** Completes the preview of an exact update with the cases of its disjunctions, and with a model. */
export default function ModelSection({
  request,
  operator,
  proposal,
}: PreviewSectionProps): ReactNode {
  if (request === undefined || operator?.startsWith('exact') !== true) return null;
  return (
    <>
      {proposal.cases.map(({ effect, alreadySo, changed }) => (
        <div key={alreadySo.key}>
          <h3 className="section-title proposal-heading">
            The two cases for <code className="update-effect">{effect.text}</code>
          </h3>
          <AxiomRow axiom={alreadySo} note="it was already so" />
          <AxiomRow axiom={changed} note="it changed" />
        </div>
      ))}
      <Model request={request} proposal={proposal} />
    </>
  );
}
