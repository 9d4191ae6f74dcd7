import { Lock, RotateCcw, Scissors, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { GuideView } from '../../worker/requests/guide.ts';
import type { AxiomView } from '../../worker/views.ts';
import { openPreview } from '../changes/preview.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited } from '../ui/awaited.tsx';
import { AxiomGroup, AxiomRow } from '../ui/axiom.tsx';
import { Button, IconButton, Segmented } from '../ui/button.tsx';
import { More, Notice, Tag } from '../ui/notice.tsx';
import { counted } from '../ui/words.ts';
import { decide, startAgain, useDecisions, type Decision } from './decisions.ts';
import './repairs.css';
import { TreeView } from './tree-view.tsx';

const AXIOMS_SHOWN = 6;
const LARGEST_COUNT = 1e9;

function axiomsWith(decisions: readonly Decision[], fate: Decision['fate']): AxiomView['axiom'][] {
  return decisions.filter((decision) => decision.fate === fate).map(({ axiom }) => axiom.axiom);
}

function preview(finish: readonly AxiomView[]): void {
  const { list } = useDecisions.getState();
  const cut = [...axiomsWith(list, 'cut'), ...finish.map(({ axiom }) => axiom)];
  const keep = axiomsWith(list, 'keep');
  openPreview({ verb: 'repair', operator: 'hitting-set', title: 'Guided repair', keep, cut });
}

function countInWords({ count, isExact }: GuideView): string {
  if (count > LARGEST_COUNT) return 'Over a billion repairs';
  return `${isExact ? '' : 'At least '}${counted(count, 'repair')}`;
}

function NextQuestion({
  next,
  isFresh,
}: {
  readonly next: NonNullable<GuideView['next']>;
  readonly isFresh: boolean;
}): ReactNode {
  const { axiom, sentence, share } = next;
  const answer = (fate: Decision['fate']) => (): void => {
    if (isFresh) decide(axiom, fate);
  };
  return (
    <section className="stack repair-question" aria-label="The next question">
      <h3 className="section-title">Is this true?</h3>
      <p className="lead" aria-live="polite">
        {sentence}
      </p>
      <AxiomGroup axioms={[axiom]} />
      <div className="inline">
        <Button icon={Lock} onClick={answer('keep')}>
          Yes, keep it
        </Button>
        <Button icon={Scissors} onClick={answer('cut')}>
          No, cut it
        </Button>
        <span className="muted small">
          {share === undefined
            ? 'It is in most conflicts.'
            : `${Math.round(share * 100)}% of the repairs cut it.`}
        </span>
      </div>
    </section>
  );
}

function Decided({ decisions }: { readonly decisions: readonly Decision[] }): ReactNode {
  if (decisions.length === 0) return null;
  return (
    <section className="stack">
      <h3 className="section-title">Decided</h3>
      <div className="axiom-group">
        {decisions.map(({ axiom, fate }) => (
          <AxiomRow key={axiom.key} axiom={axiom}>
            <Tag tone={fate === 'keep' ? 'trusted' : 'removed'}>{fate}</Tag>
            <IconButton icon={X} label={`Undecide ${axiom.text}`} onClick={() => decide(axiom)} />
          </AxiomRow>
        ))}
      </div>
    </section>
  );
}

function Finish({ repair }: { readonly repair: readonly AxiomView[] }): ReactNode {
  const rest = repair.length - AXIOMS_SHOWN;
  return (
    <div className="inline repair-option">
      <div className="axiom-group grow">
        {repair.slice(0, AXIOMS_SHOWN).map((axiom) => (
          <AxiomRow key={axiom.key} axiom={axiom} mark="removed" />
        ))}
        <More count={rest} />
      </div>
      <Button onClick={() => preview(repair)}>Preview…</Button>
    </div>
  );
}

function Guide({
  guide,
  isFresh,
}: {
  readonly guide: GuideView;
  readonly isFresh: boolean;
}): ReactNode {
  const decisions = useDecisions(({ list }) => list);
  const { deadEnd, next, repairs, complete, conflictCount } = guide;
  const finishes = repairs.filter(({ length }) => length > 0);
  const settled = (
    <Button look="primary" onClick={() => preview(repairs[0])}>
      Preview the repair…
    </Button>
  );
  return (
    <div className="scroll padded stack repair-guide">
      {deadEnd && (
        <section className="stack">
          <Notice tone="conflict">These axioms cannot all stay. Undecide one of them.</Notice>
          <AxiomGroup axioms={deadEnd} />
        </section>
      )}
      {next && <NextQuestion next={next} isFresh={isFresh} />}
      {!next && !deadEnd && (
        <Notice tone="added" actions={settled}>
          Nothing is left to decide.
        </Notice>
      )}
      <Decided decisions={decisions} />
      {!complete && (
        <Notice tone="unknown">
          This rests on {counted(conflictCount, 'conflict')}. There may be more, and the preview
          then cuts more.
        </Notice>
      )}
      {finishes.length > 0 && (
        <section className="stack">
          <h3 className="section-title">
            {next ? 'The smallest ways to finish' : 'So this must go'}
          </h3>
          {finishes.map((repair, index) => (
            <Finish key={index} repair={repair} />
          ))}
        </section>
      )}
    </div>
  );
}

/** The repairs that are left, narrowed down by one decision after another, or drawn as a tree. */
export default function RepairsView(): ReactNode {
  const [mode, setMode] = useState<'guide' | 'tree'>('guide');
  const decisions = useDecisions(({ list }) => list);
  const marks = { keep: axiomsWith(decisions, 'keep'), cut: axiomsWith(decisions, 'cut') };
  const asked = useEngine('guide.advise', marks, { lane: 'job', label: 'Working out the repairs' });
  return (
    <>
      <div className="toolbar">
        <strong className="grow truncate" role="status">
          {asked.value &&
            `${countInWords(asked.value)} ${decisions.length > 0 ? 'left' : 'to choose from'}`}
        </strong>
        {decisions.length > 0 && (
          <IconButton icon={RotateCcw} label="Start again" onClick={startAgain} />
        )}
        <Segmented
          label="How to choose"
          value={mode}
          options={{ guide: 'Guide', tree: 'Tree' }}
          onChange={setMode}
        />
      </div>
      <Awaited asked={asked} label="Working out the repairs">
        {(guide) =>
          mode === 'tree' && !guide.deadEnd ? (
            <TreeView tree={guide.tree} onRepair={preview} />
          ) : (
            <Guide guide={guide} isFresh={asked.fresh} />
          )
        }
      </Awaited>
    </>
  );
}
