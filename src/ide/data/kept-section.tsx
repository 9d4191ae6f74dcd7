import { Telescope } from 'lucide-react';
import type { ReactNode } from 'react';
import type { LogicalAxiom } from '../../model/axioms.ts';
import { useEngine } from '../engine/use-engine.ts';
import type { PreviewSectionProps } from '../feature.ts';
import { AxiomRow } from '../ui/axiom.tsx';
import { Button } from '../ui/button.tsx';
import { counted } from '../ui/words.ts';
import { explore } from './state.ts';

const MOST_REMOVED = 2000;
const MOST_TOUCHED = 20;

function isAboutData({ kind }: LogicalAxiom): boolean {
  return kind.endsWith('Assertion');
}

/** Completes the preview of a change to the data with what stays. */
export default function KeptSection({ request, proposal }: PreviewSectionProps): ReactNode {
  const change = proposal.change instanceof Blob ? { removed: [], added: [] } : proposal.change;
  const removed = change.removed.map(({ axiom }) => axiom);
  const touched = [...removed, ...change.added.map(({ axiom }) => axiom)];
  const applies =
    touched.length > 0 && removed.length <= MOST_REMOVED && touched.every(isAboutData);
  const { value: kept } = useEngine(
    'data.kept',
    applies ? { removed, touched: touched.slice(0, MOST_TOUCHED) } : undefined,
  );
  if (kept === undefined) return null;
  const isNews = request?.verb === 'update' || request?.verb === 'revise';
  const why = isNews ? 'agrees with the news about' : 'also about';
  const rest = kept.count - kept.near.length;
  return (
    <>
      {kept.count > 0 && (
        <h3 className="section-title proposal-heading">
          Kept ({counted(kept.count, 'assertion')})
        </h3>
      )}
      {kept.near.map(({ axiom, about }) => (
        <AxiomRow key={axiom.key} axiom={axiom} note={`${why} ${about}`} />
      ))}
      {rest > 0 && (
        <p className="proposal-note muted">
          {kept.near.length > 0
            ? `… and ${rest.toLocaleString('en')} more.`
            : 'They are about other individuals.'}
        </p>
      )}
      {isNews && (
        <div className="padded">
          <Button icon={Telescope} onClick={() => explore(request)}>
            Compare the eight model-based semantics
          </Button>
        </div>
      )}
    </>
  );
}
