import { ClipboardCopy, Signpost, Wrench } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ProblemsView, RootView } from '../../worker/requests/problems.ts';
import { openPreview } from '../changes/preview.ts';
import { useDiagnostics } from '../editor/diagnostics.ts';
import { useEngine } from '../engine/use-engine.ts';
import { runCommand } from '../shell/commands.ts';
import { showPane } from '../state/layout.ts';
import { FailureNotice, Spinner, Working } from '../ui/awaited.tsx';
import { AxiomRow } from '../ui/axiom.tsx';
import { Button, Hint, IconButton } from '../ui/button.tsx';
import { Empty, More, Notice, Tag, TONE_ICONS } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { counted } from '../ui/words.ts';
import { copyProblems } from './copy.ts';
import './problems.css';
import { useProblems, type Problems } from './problems.tsx';
import { ContradictionRow, DerivedRow, FaultRow, RootRow, UnexplainedRow } from './rows.tsx';

type Row = () => ReactNode;

function more(count: number, indented = false): Row[] {
  return count > 0
    ? [() => <More count={count} className={indented ? 'row problem-derived' : 'row'} />]
    : [];
}

function conflictRows(
  found: ProblemsView,
  open: ReadonlySet<string>,
  toggle: (iri: string) => void,
): Row[] {
  const { contradictions, roots, unexplained, isSampled } = found;
  const rootRows = (root: RootView): Row[] => {
    const { iri } = root.entity;
    const isOpen = open.has(iri);
    const row: Row = () => (
      <RootRow root={root} isSampled={isSampled} isOpen={isOpen} onToggle={() => toggle(iri)} />
    );
    if (!isOpen) return [row];
    const derived = root.derived.map((view) => () => <DerivedRow view={view} />);
    return [row, ...derived, ...more(root.derivedCount - derived.length, true)];
  };
  return [
    ...contradictions.map((each, index) => () => (
      <ContradictionRow contradiction={each} index={index} />
    )),
    ...more(found.contradictionCount - contradictions.length),
    ...roots.flatMap(rootRows),
    ...more(found.rootCount - roots.length),
    ...unexplained.map((view) => () => <UnexplainedRow view={view} />),
  ];
}

/** What the check could not take in, once that is settled. */
function doubtRows({ found, isChecking, failure, retry }: Problems): Row[] {
  if (failure !== undefined) {
    const again = <Button onClick={retry}>Check again</Button>;
    return [
      () => (
        <div className="problem-notice">
          <FailureNotice failure={failure} actions={again} />
        </div>
      ),
    ];
  }
  if (found === undefined || found.complete || isChecking) return [];
  return [
    () => (
      <div className="problem-notice">
        <Notice tone="unknown">Conflicts may have been missed, because {found.reason}.</Notice>
      </div>
    ),
    ...found.ignored.map((axiom) => () => <AxiomRow axiom={axiom} note="set aside" oneLine />),
    ...more(found.ignored.length > 0 ? found.ignoredCount - found.ignored.length : 0),
  ];
}

function Blame({ blamed, isSampled }: ProblemsView): ReactNode {
  return (
    <section className="pane problem-blame" aria-label="Most blamed axioms">
      <h3 className="row section-title">
        <span className="grow">Most blamed axioms</span>
        {isSampled ? 'Conflicts, at least' : 'Conflicts'}
      </h3>
      <VirtualList label="Axioms by how many conflicts they are in" count={blamed.length}>
        {(index) => (
          <AxiomRow axiom={blamed[index].axiom} oneLine>
            <Tag>
              <span aria-hidden>{blamed[index].count.toLocaleString('en')}</span>
              <span className="visually-hidden">in {counted(blamed[index].count, 'conflict')}</span>
            </Tag>
          </AxiomRow>
        )}
      </VirtualList>
    </section>
  );
}

function Header({
  found,
  isChecking,
}: {
  readonly found: ProblemsView;
  readonly isChecking: boolean;
}): ReactNode {
  return (
    <div className="toolbar problem-header">
      <span className="truncate" role="status">
        {found.verdict}
      </span>
      {isChecking && <Spinner />}
      <span className="grow" />
      <IconButton
        icon={ClipboardCopy}
        label="Copy as Markdown"
        onClick={() => attempt(copyProblems)}
      />
      {found.contradictions.some(({ isDataAgainstSchema }) => isDataAgainstSchema) && (
        <Hint text="Keep the facts, and weaken the schema until they fit">
          <Button onClick={() => runCommand('trust-data')}>Trust the data…</Button>
        </Hint>
      )}
      <Hint text="Decide axiom by axiom what stays and what goes">
        <Button icon={Signpost} onClick={() => showPane('view', 'repairs')}>
          Guide me
        </Button>
      </Hint>
      <Button look="primary" icon={Wrench} onClick={() => openPreview({ verb: 'repair' })}>
        Repair…
      </Button>
    </div>
  );
}

function AllClear({ isChecking }: Problems): ReactNode {
  const notes = useEngine('files.noteCount', {}).value ?? 0;
  return isChecking ? (
    <Empty icon={TONE_ICONS.unknown} title="No conflict found so far">
      The simple axioms agree. The richer ones are still being checked.
    </Empty>
  ) : (
    <Empty icon={TONE_ICONS.added} title="No problems">
      The ontology is consistent, and every class can have instances.{' '}
      {notes > 0 && (
        <button type="button" className="link" onClick={() => showPane('panel', 'load-report')}>
          The Load report has {counted(notes, 'note')} on how the files were read.
        </button>
      )}
    </Empty>
  );
}

/** Causes before symptoms: faults in the text, contradictions, then the roots with what depends on them. */
export default function ProblemsPanel(): ReactNode {
  const problems = useProblems();
  const faults = useDiagnostics(({ list }) => list);
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const { found, isChecking, failure } = problems;
  if (found === undefined && failure === undefined) return <Working label="Checking" />;
  const toggle = (iri: string): void =>
    setOpen(new Set(open.has(iri) ? [...open].filter((each) => each !== iri) : [...open, iri]));
  const faultRows = (severity: 'error' | 'warning'): Row[] =>
    faults
      .filter((each) => each.severity === severity)
      .map((fault) => () => <FaultRow fault={fault} />);
  const rows = [
    ...faultRows('error'),
    ...(found ? conflictRows(found, open, toggle) : []),
    ...faultRows('warning'),
    ...doubtRows(problems),
  ];
  if (rows.length === 0) return <AllClear {...problems} />;
  return (
    <>
      {found?.coherent === false && <Header found={found} isChecking={isChecking} />}
      <div className="problem-body">
        <VirtualList label="Problems" count={rows.length}>
          {(index) => rows[index]()}
        </VirtualList>
        {found && found.blamed.length > 0 && <Blame {...found} />}
      </div>
    </>
  );
}
