import { ChevronLeft, ChevronRight, CircleHelp, Waypoints, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import type { Cause } from '../../worker/requests/problems.ts';
import type { Question } from '../../worker/requests/why.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useProblems } from '../problems/problems.tsx';
import { runCommand } from '../shell/commands.ts';
import { isSameEntity } from '../state/selection.ts';
import { Awaited, Working } from '../ui/awaited.tsx';
import { Button, Hint, IconButton, Segmented } from '../ui/button.tsx';
import { Empty } from '../ui/notice.tsx';
import { sentence } from '../ui/words.ts';
import { CauseView } from './cause-view.tsx';
import { PictureView } from './picture-view.tsx';
import { showSubject, useShownSubject, useWhy, type Subject } from './subject.ts';
import './why.css';

function Toolbar({
  title,
  children,
}: {
  readonly title: string;
  readonly children?: ReactNode;
}): ReactNode {
  const mode = useWhy((why) => why.mode);
  const hasCause = useShownSubject() !== undefined;
  return (
    <div className="toolbar why-toolbar">
      <h2 className="grow truncate" title={title}>
        {title}
      </h2>
      {children}
      {hasCause && (
        <Segmented
          label="What to draw"
          value={mode}
          options={{ cause: 'Cause', graph: 'Graph' }}
          onChange={(chosen) => useWhy.setState({ mode: chosen })}
        />
      )}
    </div>
  );
}

interface StepperProps {
  readonly index: number;
  readonly count: number;
  /** Why there may be more. */
  readonly doubt?: string;
  readonly onStep: (index: number) => void;
}

function Stepper({ index, count, doubt, onStep }: StepperProps): ReactNode {
  if (count <= 1) return null;
  const place = (
    <span className="muted small" role="status">
      {index + 1} of {count}
      {doubt && '+'}
    </span>
  );
  return (
    <div className="why-stepper">
      <IconButton
        icon={ChevronLeft}
        label="Previous cause"
        onClick={() => onStep((index + count - 1) % count)}
      />
      {doubt ? <Hint text={`There may be more, because ${doubt}.`}>{place}</Hint> : place}
      <IconButton
        icon={ChevronRight}
        label="Next cause"
        onClick={() => onStep((index + 1) % count)}
      />
    </div>
  );
}

function Contradiction({ index }: { readonly index: number }): ReactNode {
  const contradictions = useProblems(({ found }) => found?.contradictions) ?? [];
  const { goal, axioms } = contradictions[index];
  return (
    <>
      <Toolbar title="These cannot all be true">
        <Stepper
          index={index}
          count={contradictions.length}
          onStep={(next) => showSubject({ kind: 'contradiction', index: next })}
        />
      </Toolbar>
      <CauseView cause={{ goal, axioms }} />
    </>
  );
}

/** A root's own clash comes before the causes that it shares with other roots. */
function withFirst(own: Cause | undefined, causes: readonly Cause[]): readonly Cause[] {
  const keyOf = ({ axioms }: Cause): string =>
    axioms
      .map((axiom) => JSON.stringify(axiom))
      .sort()
      .join();
  const key = own && keyOf(own);
  return own ? [own, ...causes.filter((cause) => keyOf(cause) !== key)] : causes;
}

function Causes({ question }: { readonly question: Question }): ReactNode {
  const [step, setStep] = useState(0);
  const asked = useEngine('why.causes', question, { lane: 'job', label: 'Looking for the causes' });
  const entity = 'entity' in question ? question.entity : undefined;
  const root = useProblems(({ found }) =>
    found?.roots.find((each) => isSameEntity(each.entity, entity)),
  );
  const causes = withFirst(root?.cause, asked.value?.causes ?? []);
  const index = Math.min(step, causes.length - 1);
  const name = root?.name ?? asked.value?.name;
  const title = entity ? name && `Why ${name} is unsatisfiable` : asked.value?.claim;
  return (
    <>
      <Toolbar title={title ?? ''}>
        <Stepper index={index} count={causes.length} doubt={asked.value?.reason} onStep={setStep} />
        {!entity && (
          <IconButton
            icon={X}
            label="Back to the problems"
            onClick={() => useWhy.setState({ asked: undefined })}
          />
        )}
      </Toolbar>
      {causes.length > 0 ? (
        <CauseView cause={causes[index]} />
      ) : (
        <Awaited asked={asked} label="Looking for the causes">
          {({ reason }) => (
            <Empty
              icon={CircleHelp}
              title={reason ? 'This was not found to follow' : 'This does not follow'}
            >
              {reason && sentence(`it still may, because ${reason}`)}
            </Empty>
          )}
        </Awaited>
      )}
    </>
  );
}

function Around({ entity }: { readonly entity: Predicate }): ReactNode {
  const [grown, setGrown] = useState<readonly string[]>([]);
  const asked = useEngine('why.around', { entity, grown });
  const title = asked.value ? `Around ${asked.value.name}` : '';
  return (
    <>
      <Toolbar title={title} />
      <Awaited asked={asked}>
        {({ picture }) =>
          picture ? (
            <PictureView picture={picture} name={title} onGrow={(id) => setGrown([...grown, id])} />
          ) : (
            <Empty icon={Waypoints} title="No inclusion or disjointness mentions it" />
          )
        }
      </Awaited>
    </>
  );
}

function Nothing({ hasCause }: { readonly hasCause: boolean }): ReactNode {
  const isChecking = useProblems((problems) => problems.isChecking);
  const title = hasCause
    ? 'Nothing is selected'
    : `No conflict to explain${isChecking ? ' so far' : ''}`;
  const explain = <Button onClick={() => runCommand('explain')}>Why does something follow?</Button>;
  return (
    <>
      {hasCause && <Toolbar title="" />}
      <Empty icon={Waypoints} title={title} actions={explain}>
        Select a class or a role to see what it implies and excludes.
      </Empty>
    </>
  );
}

function causesOf(subject: Subject): ReactNode {
  if (subject.kind === 'contradiction') return <Contradiction index={subject.index} />;
  const question =
    subject.kind === 'entity' ? { entity: subject.entity } : { axiom: subject.axiom };
  return <Causes key={JSON.stringify(question)} question={question} />;
}

/** Draws why something is wrong or follows, or else the graph around the selection. */
export default function WhyView(): ReactNode {
  const { mode, centre } = useWhy();
  const subject = useShownSubject();
  const isChecked = useProblems(({ found, failure }) => (found ?? failure) !== undefined);
  if (!isChecked) return <Working label="Checking" />;
  if (mode === 'cause' && subject !== undefined) return causesOf(subject);
  const entity = centre ?? (subject?.kind === 'entity' ? subject.entity : undefined);
  if (entity !== undefined) return <Around key={`${entity.kind} ${entity.iri}`} entity={entity} />;
  return <Nothing hasCause={subject !== undefined} />;
}
