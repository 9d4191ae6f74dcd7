import {
  ChevronDown,
  ChevronRight,
  CircleAlert,
  CircleHelp,
  CornerDownRight,
  TriangleAlert,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import type { FileDiagnostic } from '../../worker/requests/editor.ts';
import type { ContradictionView, RootView } from '../../worker/requests/problems.ts';
import type { EntityView } from '../../worker/views.ts';
import { isSameEntity, revealPlace, selectEntity } from '../state/selection.ts';
import { placeOf } from '../ui/awaited.tsx';
import { openEntityMenu } from '../ui/menu.tsx';
import { Tag } from '../ui/notice.tsx';
import { baseName, counted, sentence } from '../ui/words.ts';
import { showSubject, useShownSubject } from '../why/subject.ts';

export function FaultRow({ fault }: { readonly fault: FileDiagnostic }): ReactNode {
  const { severity, message, remedy, fileId, file = '', line = 1, column } = fault;
  const Icon = severity === 'error' ? CircleAlert : TriangleAlert;
  return (
    <button
      type="button"
      className="row problem"
      onClick={() => revealPlace({ file: fileId, line, column })}
    >
      <Icon
        className="toned"
        data-tone={severity === 'error' ? 'conflict' : 'unknown'}
        role="img"
        aria-label={severity}
      />
      <span className="grow">
        {sentence(message)} <span className="muted">{remedy && sentence(remedy)}</span>
      </span>
      <span className="muted small">{placeOf({ ...fault, file: baseName(file) })}</span>
    </button>
  );
}

export function ContradictionRow({
  contradiction,
  index,
}: {
  readonly contradiction: ContradictionView;
  readonly index: number;
}): ReactNode {
  const subject = useShownSubject();
  return (
    <button
      type="button"
      className="row problem"
      aria-current={subject?.kind === 'contradiction' && subject.index === index}
      onClick={() => showSubject({ kind: 'contradiction', index })}
    >
      <CircleAlert className="toned" data-tone="conflict" aria-hidden />
      <span className="truncate">{contradiction.summary}</span>
      <Tag tone="conflict">contradiction</Tag>
    </button>
  );
}

interface EntityRowProps {
  readonly view: EntityView;
  readonly children: ReactNode;
  readonly indented?: boolean;
  /** Further controls, beside the row's own button. */
  readonly after?: ReactNode;
}

function EntityRow({ view: { entity }, children, indented, after }: EntityRowProps): ReactNode {
  const subject = useShownSubject();
  const choose = (): void => {
    selectEntity(entity);
    showSubject({ kind: 'entity', entity: entity as Predicate });
  };
  return (
    <div
      className={`row ${indented ? 'problem-derived' : ''}`}
      aria-current={subject?.kind === 'entity' && isSameEntity(subject.entity, entity)}
      onContextMenu={(event) => openEntityMenu(entity, event)}
    >
      <button
        type="button"
        className="inline grow problem-main"
        title={entity.iri}
        onClick={choose}
      >
        {children}
      </button>
      {after}
    </div>
  );
}

function Claim({ entity, name }: EntityView): ReactNode {
  return (
    <span className="truncate">
      <strong>{name}</strong>{' '}
      {entity.kind === 'Class' ? 'can have no instances' : 'can link nothing'}
    </span>
  );
}

interface RootRowProps {
  readonly root: RootView;
  /** May there be more causes than were counted? */
  readonly isSampled: boolean;
  readonly isOpen: boolean;
  readonly onToggle: () => void;
}

export function RootRow({ root, isSampled, isOpen, onToggle }: RootRowProps): ReactNode {
  const { derivedCount, causeCount } = root;
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  const fold = derivedCount > 0 && (
    <button
      type="button"
      className="inline link small problem-fold"
      aria-expanded={isOpen}
      onClick={onToggle}
    >
      {derivedCount.toLocaleString('en')} derived <Chevron aria-hidden />
    </button>
  );
  return (
    <EntityRow view={root} after={fold}>
      <CircleAlert className="toned" data-tone="conflict" aria-hidden />
      <Claim {...root} />
      <Tag tone="conflict">root</Tag>
      {causeCount > 0 && (
        <span className="muted small problem-count">
          {isSampled && 'at least '}
          {counted(causeCount, 'cause')}
        </span>
      )}
    </EntityRow>
  );
}

export function DerivedRow({ view }: { readonly view: EntityView }): ReactNode {
  return (
    <EntityRow view={view} indented>
      <CornerDownRight className="muted" aria-hidden />
      <span className="truncate">{view.name}</span>
      <Tag>derived</Tag>
    </EntityRow>
  );
}

export function UnexplainedRow({ view }: { readonly view: EntityView }): ReactNode {
  return (
    <EntityRow view={view}>
      <CircleHelp className="toned" data-tone="conflict" aria-hidden />
      <Claim {...view} />
    </EntityRow>
  );
}
