import { ClipboardCopy, GitCompareArrows, X } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { ProposalView } from '../../worker/requests/changes.ts';
import type { AxiomView } from '../../worker/views.ts';
import { call } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { runCommand } from '../shell/commands.ts';
import { Awaited, FailureNotice, Spinner, Working } from '../ui/awaited.tsx';
import { Button, IconButton, Segmented } from '../ui/button.tsx';
import { copyText } from '../ui/export.ts';
import { Empty, Tag } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import './changes.css';
import { OperatorList } from './operator-list.tsx';
import {
  applyChange,
  closePreview,
  usePreview,
  type HandMade,
  type PreviewRequest,
} from './preview.ts';
import { Proposal } from './proposal.tsx';
import { titleOf } from './verbs.ts';

const ALTERNATIVES = 8;

interface HeaderProps {
  readonly title: string;
  readonly proposal?: ProposalView;
  /** Is the proposal about the ontology as it is now? */
  readonly fresh: boolean;
  readonly source?: string;
  readonly children?: ReactNode;
}

function Header({ title, proposal, fresh, source, children }: HeaderProps): ReactNode {
  useEffect(() => usePreview.setState({ proposal }), [proposal]);
  const changes = proposal !== undefined && proposal.removed.length + proposal.added.length > 0;
  const copy = async ({ change }: ProposalView): Promise<void> =>
    copyText(await call('changes.asMarkdown', { title, change }), 'the change as Markdown');
  return (
    <div className="toolbar change-header">
      <h2 className="truncate">{title}</h2>
      <span className="grow truncate" role="status">
        {proposal?.summary}
      </span>
      {proposal !== undefined && !fresh && <Spinner />}
      {children}
      <IconButton
        icon={ClipboardCopy}
        label="Copy as Markdown"
        disabled={!changes}
        onClick={() => proposal && attempt(() => copy(proposal))}
      />
      <Button onClick={closePreview}>Discard</Button>
      <Button
        look="primary"
        disabled={!changes || !fresh}
        onClick={() => proposal && attempt(() => applyChange(title, proposal, source))}
      >
        Apply
      </Button>
    </div>
  );
}

function KeptAxioms({
  kept,
  onRelease,
}: {
  readonly kept: readonly AxiomView[];
  readonly onRelease: (axiom: AxiomView) => void;
}): ReactNode {
  if (kept.length === 0) return null;
  return (
    <div className="toolbar">
      <span className="muted small">Keeping</span>
      {kept.map((axiom) => (
        <Tag key={axiom.key} tone="trusted">
          {axiom.text}
          <button
            type="button"
            className="inline"
            aria-label={`Stop keeping ${axiom.text}`}
            onClick={() => onRelease(axiom)}
          >
            <X aria-hidden />
          </button>
        </Tag>
      ))}
    </div>
  );
}

function OperatorPreview({ request }: { readonly request: PreviewRequest }): ReactNode {
  const { operator: asked, title: given, ...wished } = request;
  const [kept, setKept] = useState<readonly AxiomView[]>([]);
  const [picked, setPicked] = useState<{ operator?: string; alternative?: number }>({
    operator: asked,
  });
  const wish = { ...wished, keep: [...(wished.keep ?? []), ...kept.map(({ axiom }) => axiom)] };
  const comparison = useEngine('changes.compare', wish, {
    lane: 'job',
    label: 'Comparing the operators',
  });
  const { operators = [], recommended, by = [] } = comparison.value ?? {};
  const id = picked.operator ?? asked ?? recommended ?? operators.at(0)?.id;
  const current = JSON.stringify({ ...wish, operator: id });
  useEffect(
    () => usePreview.setState({ current: JSON.parse(current) as PreviewRequest }),
    [current],
  );
  const compared = operators.find((each) => each.id === id);

  // An operator that did not fit, or more than its best proposal, is worked out on request.
  const isUntried = (compared?.proposals ?? compared?.failure) === undefined;
  const needsRun =
    id !== undefined &&
    comparison.value !== undefined &&
    (isUntried || picked.alternative !== undefined);
  const alternatives = picked.alternative === undefined ? 1 : ALTERNATIVES;
  const further = useEngine(
    'changes.run',
    needsRun ? { wish, operator: id, alternatives } : undefined,
    { lane: 'job', label: 'Working out the change' },
  );
  const operator = further.fresh ? further.value : compared;
  const { proposals = [], failure = further.failure, warnings } = operator ?? {};
  const alternative = Math.min(picked.alternative ?? 0, proposals.length - 1);
  const proposal = proposals.at(alternative);
  const title =
    given ??
    `${titleOf(request.verb)}${by.length > 0 ? ` by ${by[0].text}${by.length > 1 ? ', …' : ''}` : ''}`;
  const numbers = Object.fromEntries(proposals.map((_, index) => [index, index + 1]));

  return (
    <>
      <Header
        title={title}
        proposal={proposal}
        fresh={comparison.fresh && !further.pending}
        source={request.verb === 'contract' ? undefined : request.byFile}
      >
        {proposal && picked.alternative === undefined && (
          <Button look="quiet" onClick={() => setPicked({ operator: id, alternative: 0 })}>
            Other ways…
          </Button>
        )}
        {picked.alternative !== undefined && further.fresh && proposals.length === 1 && (
          <span className="muted small">This operator has no other way.</span>
        )}
        {proposals.length > 1 && (
          <Segmented
            label="Alternative"
            value={String(alternative)}
            options={numbers}
            onChange={(index) => setPicked({ operator: id, alternative: Number(index) })}
          />
        )}
      </Header>
      <KeptAxioms
        kept={kept}
        onRelease={(axiom) => setKept(kept.filter((each) => each !== axiom))}
      />
      <Awaited asked={comparison} label="Comparing the operators">
        {() => (
          <div className="change-body">
            <OperatorList
              operators={operators.map((each) => (each.id === operator?.id ? operator : each))}
              chosen={id}
              recommended={recommended}
              onChoose={(chosen) => setPicked({ operator: chosen })}
            />
            {failure && (
              <div className="scroll padded">
                <FailureNotice failure={failure} />
              </div>
            )}
            {!failure && !proposal && (
              <Working progress={further.progress} onCancel={further.cancel} />
            )}
            {!failure && proposal && (
              <Proposal
                request={request}
                operator={id}
                proposal={proposal}
                warnings={warnings}
                onKeep={(axiom) => setKept([...kept, axiom])}
              />
            )}
          </div>
        )}
      </Awaited>
    </>
  );
}

function HandMadePreview({ title, change }: HandMade): ReactNode {
  const described = useEngine('changes.describe', { change });
  return (
    <>
      <Header title={title} proposal={described.value} fresh={described.fresh} />
      <Awaited asked={described}>{(proposal) => <Proposal proposal={proposal} />}</Awaited>
    </>
  );
}

/** Every change is seen here before it is made. */
export default function ChangePanel(): ReactNode {
  const request = usePreview((preview) => preview.request);
  const handMade = usePreview((preview) => preview.handMade);
  const serial = usePreview((preview) => preview.serial);
  if (request !== undefined) return <OperatorPreview key={serial} request={request} />;
  if (handMade !== undefined) return <HandMadePreview key={serial} {...handMade} />;
  const actions = (['repair', 'revise', 'contract', 'update'] as const).map((verb) => (
    <Button key={verb} onClick={() => runCommand(verb)}>
      {titleOf(verb)}…
    </Button>
  ));
  return (
    <Empty icon={GitCompareArrows} title="Every change is previewed here" actions={actions}>
      You see what would be removed, salvaged and lost before anything is applied.
    </Empty>
  );
}
