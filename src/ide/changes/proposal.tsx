import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChangedView, ProposalView } from '../../worker/requests/changes.ts';
import type { AxiomView } from '../../worker/views.ts';
import { call } from '../engine/engine.ts';
import type { PreviewSectionProps } from '../feature.ts';
import { Fence } from '../shell/pane-tabs.tsx';
import { contributed } from '../state/features.ts';
import { AxiomLink, AxiomRow } from '../ui/axiom.tsx';
import { Button, Hint } from '../ui/button.tsx';
import { downloadFile } from '../ui/export.ts';
import { More, Notice } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { counted } from '../ui/words.ts';

interface ProposalProps extends PreviewSectionProps {
  readonly warnings?: readonly string[];
  /** Offers to keep each removed axiom, and look for another way. */
  readonly onKeep?: (axiom: AxiomView) => void;
}

function Reason({ why, because, more }: ChangedView): ReactNode {
  return (
    <p className="reason small muted">
      {why}
      {because.map((axiom, index) => (
        <AxiomLink key={index} axiom={axiom} />
      ))}
      {more > 0 && `and ${more.toLocaleString('en')} more`}
    </p>
  );
}

function Abridged({
  change,
  hidden,
}: Pick<ProposalView, 'change'> & { hidden: number }): ReactNode {
  const listAll = async (): Promise<void> =>
    downloadFile('change.csv', await call('changes.asCsv', { change }, { lane: 'job' }));
  return (
    <div className="proposal-warning">
      <Notice actions={<Button onClick={() => attempt(listAll)}>List all as CSV</Button>}>
        The change is too long to show in full: {counted(hidden, 'axiom is', 'axioms are')} not
        listed here.
      </Notice>
    </div>
  );
}

type Row = () => ReactNode;

function section(title: string, rows: readonly Row[]): Row[] {
  return rows.length === 0
    ? []
    : [() => <h3 className="section-title proposal-heading">{title}</h3>, ...rows];
}

function diffRows(
  { change, removed, added, removedCount, addedCount, lost, witnesses }: ProposalView,
  onKeep: ProposalProps['onKeep'],
): Row[] {
  const row =
    (mark: 'removed' | 'added') =>
    (changed: ChangedView): Row =>
    () => (
      <>
        <AxiomRow axiom={changed.axiom} mark={mark}>
          {mark === 'removed' && onKeep && (
            <Hint text="Keep this axiom, and look for another way">
              <Button look="quiet" icon={Lock} onClick={() => onKeep(changed.axiom)}>
                Keep
              </Button>
            </Hint>
          )}
        </AxiomRow>
        {changed.kind !== 'requested' && <Reason {...changed} />}
      </>
    );
  const hidden = removedCount + addedCount - removed.length - added.length;
  const unlisted = (lost?.count ?? 0) - (lost?.axioms.length ?? 0);
  return [
    ...(hidden > 0 ? [() => <Abridged change={change} hidden={hidden} />] : []),
    ...section('Removed', removed.map(row('removed'))),
    ...section('Salvaged', added.filter(({ kind }) => kind === 'salvaged').map(row('added'))),
    ...section('Added', added.filter(({ kind }) => kind !== 'salvaged').map(row('added'))),
    ...section(
      'Now possible',
      witnesses.map(({ sentence }) => () => <p className="proposal-note">{sentence}</p>),
    ),
    ...section(`No longer follows (${counted(lost?.count ?? 0, 'consequence')})`, [
      ...(lost?.axioms.map((axiom) => () => <AxiomRow axiom={axiom} />) ?? []),
      ...(unlisted > 0 ? [() => <More count={unlisted} className="proposal-note" />] : []),
    ]),
  ];
}

/** What one way of making a change removes, salvages and loses, each with its reason. */
export function Proposal({ warnings = [], onKeep, ...props }: ProposalProps): ReactNode {
  const rows: Row[] = [
    ...warnings.map((warning) => () => (
      <div className="proposal-warning">
        <Notice tone="unknown">{warning}</Notice>
      </div>
    )),
    ...diffRows(props.proposal, onKeep),
    ...contributed('previewSections').map((Section) => () => (
      <Fence>
        <Section {...props} />
      </Fence>
    )),
  ];
  return (
    <VirtualList label="The change" className="proposal" count={rows.length}>
      {(index) => rows[index]()}
    </VirtualList>
  );
}
