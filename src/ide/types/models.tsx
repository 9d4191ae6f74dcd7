import { RotateCcw, Shapes, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Concept } from '../../model/concepts.ts';
import type { ModelsPicture } from '../../worker/type-pictures/models.ts';
import type { AxiomView } from '../../worker/views.ts';
import { useEngine } from '../engine/use-engine.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import { hoverAxiom, selectAxiom, useSelection } from '../state/selection.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Hint, IconButton } from '../ui/button.tsx';
import { openAxiomMenu } from '../ui/menu.tsx';
import { Empty, Tag } from '../ui/notice.tsx';
import { counted } from '../ui/words.ts';
import { ConceptPicker } from './concept-picker.tsx';
import { codesFor, latticeOf, MOST_IN_LATTICE } from './lattice.ts';
import { ModelTable } from './model-table.tsx';
import { Key } from './parts.tsx';
import { usePreviewing, useTypes } from './state.ts';

/** The sets of a few concepts that one thing can be in, as a lattice or a table. */
export function Models({ as }: { readonly as: 'lattice' | 'table' }): ReactNode {
  const chosen = useTypes((state) => state.chosen);
  const entity = useSelection((selection) => selection.entity);
  const { previewed, witnesses } = usePreviewing();
  const [page, setPage] = useState(0);
  const near = chosen === undefined && previewed === undefined ? entity : undefined;
  const types = witnesses.flatMap(({ type }) => type ?? []);
  const asked = useEngine(
    'types.models',
    { previewed, chosen, near, witnesses: types, page },
    { lane: 'job' },
  );
  return (
    <Awaited asked={asked} label="Listing the types">
      {(picture) => <Drawn picture={picture} as={as} onPage={setPage} />}
    </Awaited>
  );
}

interface DrawnProps {
  readonly picture: ModelsPicture;
  readonly as: 'lattice' | 'table';
  readonly onPage: (page: number) => void;
}

function Drawn({ picture, as, onPage }: DrawnProps): ReactNode {
  const { concepts, rows, axioms } = picture;
  const isChosen = useTypes((state) => state.chosen !== undefined);
  const hovered = useSelection((selection) => selection.hovered?.key);
  const { previewed, operator } = usePreviewing();
  const subject = concepts.map(({ key }) => key).join();
  const [picked, setPicked] = useState<{ subject: string; type: number }>();
  const pick = (type: number): void => setPicked({ subject, type });
  const excludes = axioms.find(({ axiom }) => axiom.key === hovered)?.excludes ?? [];
  const isShaded = (type: number): boolean =>
    excludes.some(({ inside, outside }) => (type & inside) === inside && (type & outside) === 0);
  const isLattice = as === 'lattice' && concepts.length <= MOST_IN_LATTICE;
  const names = concepts.map(({ text }) => text);
  const codes = isLattice ? codesFor(names) : undefined;
  const withNearest = operator?.startsWith('instances') ?? false;
  return (
    <>
      <ConceptPicker
        chosen={concepts}
        codes={codes}
        onChange={(chosen) => useTypes.setState({ chosen })}
      >
        {isChosen && (
          <IconButton
            icon={RotateCcw}
            label="Follow the selection again"
            onClick={() => useTypes.setState({ chosen: undefined })}
          />
        )}
      </ConceptPicker>
      {concepts.length === 0 && (
        <Empty icon={Shapes} title="Choose a few concepts">
          A type says which of them one thing is in. You will see which types the axioms allow.
        </Empty>
      )}
      {concepts.length > 0 && isLattice && (
        <GraphCanvas
          graph={latticeOf({ names: codes ?? names, rows, isShaded, withNearest })}
          name="The lattice of types"
          onNode={({ id }) => pick(Number(id))}
        >
          <Key tone="accent">model</Key>
          {previewed === undefined && (
            <Key tone="neutral" look="empty">
              impossible
            </Key>
          )}
          {rows.some(({ before }) => !before) && <Key tone="added">new</Key>}
          {rows.some(({ after }) => !after) && (
            <Key tone="removed" look="dashed">
              gone
            </Key>
          )}
          {rows.some(({ witness }) => witness) && (
            <Key tone="added" look="ringed">
              witness
            </Key>
          )}
          {excludes.length > 0 && (
            <Key tone="conflict" look="dashed">
              excluded by this axiom
            </Key>
          )}
        </GraphCanvas>
      )}
      {concepts.length > 0 && !isLattice && (
        <ModelTable picture={picture} isShaded={isShaded} onPage={onPage} onPick={pick} />
      )}
      {picked?.subject === subject ? (
        <Account
          chosen={concepts.map(({ concept }) => concept)}
          type={picked.type}
          onClose={() => setPicked(undefined)}
        />
      ) : (
        concepts.length > 0 && (
          <Summary picture={picture} tooMany={as === 'lattice' && !isLattice} />
        )
      )}
    </>
  );
}

function Summary({
  picture,
  tooMany,
}: {
  readonly picture: ModelsPicture;
  readonly tooMany: boolean;
}): ReactNode {
  const { concepts, counts, axioms, caveat } = picture;
  const { previewed } = usePreviewing();
  const all = counted(2 ** concepts.length, 'type');
  return (
    <div className="type-footer type-summary">
      <span role="status">
        {previewed === undefined
          ? `${counted(counts.before, 'model')} among ${all}.`
          : `${counted(counts.before, 'model')} before, ${counts.after.toLocaleString('en')} after.`}
        {tooMany && ` A lattice has room for ${MOST_IN_LATTICE} concepts.`}
      </span>
      {caveat && (
        <Hint text={`There may be fewer, because ${caveat}.`}>
          <span tabIndex={0}>
            <Tag tone="unknown">at most</Tag>
          </span>
        </Hint>
      )}
      {axioms.map(({ axiom }) => (
        <AxiomChip key={axiom.key} axiom={axiom} />
      ))}
    </div>
  );
}

/** Shades what it excludes while the pointer or the focus is on it. */
function AxiomChip({ axiom }: { readonly axiom: AxiomView }): ReactNode {
  const [light, dim] = [() => hoverAxiom(axiom), () => hoverAxiom(undefined)];
  return (
    <button
      type="button"
      className="type-chip"
      onPointerEnter={light}
      onFocus={light}
      onPointerLeave={dim}
      onBlur={dim}
      onClick={() => selectAxiom(axiom)}
      onContextMenu={(event) => openAxiomMenu(axiom, event)}
    >
      <code className="truncate">{axiom.text}</code>
    </button>
  );
}

interface AccountProps {
  readonly chosen: readonly Concept[];
  readonly type: number;
  readonly onClose: () => void;
}

/** One type in words, and why it cannot be if it cannot. */
function Account({ chosen, type, onClose }: AccountProps): ReactNode {
  const { previewed } = usePreviewing();
  const { value } = useEngine('types.account', { previewed, chosen, type }, { lane: 'job' });
  const { phrase, before = [], after = [] } = value ?? {};
  const [was, is] = [before.length === 0, after.length === 0];
  const verb = was === is ? (is ? 'may' : 'cannot') : is ? 'may now' : 'can no longer';
  const [reason] = is ? before : after;
  return (
    <div className="type-footer">
      <p className="grow" role="status">
        {phrase && `There ${verb} be ${phrase}. `}
        {reason && (
          <span className="muted">
            {is ? 'Before: ' : ''}
            {reason.words}
          </span>
        )}
      </p>
      <IconButton icon={X} label="Close this type" onClick={onClose} />
      {reason && (
        <div className="inline type-reason">
          {reason.axioms.map((axiom) => (
            <AxiomChip key={axiom.key} axiom={axiom} />
          ))}
        </div>
      )}
    </div>
  );
}
