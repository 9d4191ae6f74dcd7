import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AxiomView, EntityView } from '../../worker/views.ts';
import { useHealth } from '../state/health.ts';
import { hoverAxiom, selectAxiom, selectEntity, useSelection } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';
import { openAxiomMenu, openEntityMenu } from './menu.tsx';
import { Tag } from './notice.tsx';
import { baseName } from './words.ts';

const MARKS = { removed: '−', added: '+' };

interface AxiomRowProps {
  readonly axiom: AxiomView;
  readonly mark?: keyof typeof MARKS;
  /** Words after the axiom. */
  readonly note?: ReactNode;
  /** Keep to one line, as a virtual list of even rows needs. */
  readonly oneLine?: boolean;
  /** Buttons at the right. */
  readonly children?: ReactNode;
}

/** An axiom in a list. It lights with its line and its arc, goes to its line, and has the axiom menu. */
export function AxiomRow({ axiom, mark, note, oneLine, children }: AxiomRowProps): ReactNode {
  const lit = useSelection(({ hovered }) => hovered?.key === axiom.key);
  const severalFiles = useWorkspace(({ files }) => files.length > 1);
  return (
    <div
      className="row axiom"
      data-tone={mark}
      data-lit={lit}
      onPointerEnter={() => hoverAxiom(axiom)}
      onPointerLeave={() => hoverAxiom(undefined)}
      onContextMenu={(event) => openAxiomMenu(axiom, event)}
    >
      {mark && (
        <span className="axiom-mark" role="img" aria-label={mark}>
          {MARKS[mark]}
        </span>
      )}
      <button
        type="button"
        className={`grow ${oneLine ? 'truncate' : 'axiom-text'}`}
        title={oneLine ? axiom.text : undefined}
        onClick={() => selectAxiom(axiom)}
      >
        <code>{axiom.text}</code>
        {note && <span className="muted small">&ensp; {note}</span>}
      </button>
      {axiom.weight !== undefined && <Tag>confidence {Number(axiom.weight.toFixed(3))}</Tag>}
      {axiom.trusted && (
        <Tag tone="trusted">
          <Lock aria-hidden /> trusted
        </Tag>
      )}
      {severalFiles && axiom.file !== undefined && (
        <span className="muted small truncate axiom-file">{baseName(axiom.file)}</span>
      )}
      {children}
    </div>
  );
}

type Listed = AxiomView & Pick<AxiomRowProps, 'mark' | 'note'>;

/** A few axioms that belong together, in a frame. */
export function AxiomGroup({ axioms }: { readonly axioms: readonly Listed[] }): ReactNode {
  return (
    <div className="axiom-group">
      {axioms.map((axiom, index) => (
        <AxiomRow key={index} axiom={axiom} mark={axiom.mark} note={axiom.note} />
      ))}
    </div>
  );
}

/** An entity's name. It selects the entity, has the entity menu, and shows if it is unsatisfiable. */
export function EntityLink({ entity, name }: EntityView): ReactNode {
  const unsatisfiable = useHealth((health) => health.unsatisfiable.get(entity.iri));
  return (
    <button
      type="button"
      className="entity"
      title={entity.iri}
      data-unsatisfiable={unsatisfiable}
      onClick={() => selectEntity(entity)}
      onContextMenu={(event) => openEntityMenu(entity, event)}
    >
      {name}
    </button>
  );
}

/** An axiom cited within a line. Like a row, it lights its text and leads there. */
export function AxiomLink({
  axiom,
  children,
}: {
  readonly axiom: AxiomView;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      onClick={() => selectAxiom(axiom)}
      onPointerEnter={() => hoverAxiom(axiom)}
      onPointerLeave={() => hoverAxiom(undefined)}
    >
      <code>{axiom.text}</code>
      {children}
    </button>
  );
}
