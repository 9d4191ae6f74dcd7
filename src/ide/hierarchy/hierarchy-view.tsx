import { ArrowUpToLine, FileDown, Network } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { Class, Entity } from '../../model/entities.ts';
import type { HierarchyView as Hierarchy } from '../../worker/requests/hierarchy.ts';
import { useEngine, type Asked } from '../engine/use-engine.ts';
import { showWhy } from '../why/subject.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph, GraphEdge, GraphNode } from '../graph/graph.ts';
import { selectAxiom, useSelection } from '../state/selection.ts';
import { Awaited, Spinner } from '../ui/awaited.tsx';
import { Button, IconButton, Segmented } from '../ui/button.tsx';
import { Empty, Notice } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { exportWithInferences } from './export.ts';
import { AssuranceNotice, WhyButton } from './findings.tsx';
import './hierarchy.css';
import { focusOn, grow, useOutlook } from './state.ts';

const MILLISECONDS_OF_PATIENCE = 800;
const SHOWN = { both: 'Both', stated: 'Stated', inferred: 'Inferred' };

function graphOf({ classes, links, focus }: Hierarchy): Graph {
  const nodes = classes.map(({ entity, name, unsatisfiable, hidden }): GraphNode => {
    const plain = entity.iri === focus.entity.iri ? 'accent' : undefined;
    const label = unsatisfiable ? `∅ ${name}` : name;
    return { id: entity.iri, label, entity, hidden, tone: unsatisfiable ? 'conflict' : plain };
  });
  const edges = links.map(({ sub, sup, equivalence, standing, axiom }): GraphEdge => {
    const edge = { source: sub, target: sup, kind: equivalence ? 'line' : 'arrow' } as const;
    const sign = equivalence ? '≡' : '';
    if (standing === 'top') return { ...edge, faded: true };
    if (standing !== 'inferred')
      return { ...edge, axiom, label: sign, faded: standing === 'indirect' };
    return { ...edge, axiom, label: `${sign} Why?`.trim(), tone: 'accent', dashed: true };
  });
  // The layout stacks what comes first at the bottom.
  return { nodes: nodes.reverse(), edges: edges.reverse() };
}

/** Opens on the selected class, but stays still while the selection is among the classes drawn. */
function useFollowSelection(drawn: Hierarchy | undefined): void {
  const selected = useSelection(({ entity }) => entity);
  const follow = useEffectEvent((entity: Entity | undefined) => {
    if (entity?.kind !== 'Class' || entity.iri === useOutlook.getState().focus?.iri) return;
    const isPointedAt =
      document.querySelector('.hierarchy:hover, .hierarchy:focus-within') !== null;
    if (!isPointedAt || !drawn?.classes.some((each) => each.entity.iri === entity.iri))
      focusOn(entity);
  });
  useEffect(() => follow(selected), [selected]);
}

/** Has the wait gone on for so long that a quick answer is better than the last full one? */
function useSlow(pending: boolean): boolean {
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    if (!pending) return undefined;
    const timer = setTimeout(() => setSlow(true), MILLISECONDS_OF_PATIENCE);
    return () => {
      clearTimeout(timer);
      setSlow(false);
    };
  }, [pending]);
  return slow;
}

function Progress({ full }: { readonly full: Asked<Hierarchy> }): ReactNode {
  if (full.failure !== undefined)
    return (
      <Button look="quiet" title={full.failure.message} onClick={full.retry}>
        Not classified. Try again
      </Button>
    );
  if (full.pending)
    return (
      <span className="inline muted small" role="status">
        <Spinner /> Quick answer; classifying…
      </span>
    );
  const isWhole = full.value?.doubt === undefined && full.value?.inconsistency === undefined;
  return (
    full.fresh &&
    isWhole && (
      <span className="muted small" role="status">
        Classified in full
      </span>
    )
  );
}

function Picture({ hierarchy }: { readonly hierarchy: Hierarchy }): ReactNode {
  const { focus, classes, links, emptiness } = hierarchy;
  if (classes.length === 1 && focus.name === 'Thing')
    return (
      <Empty icon={Network} title="No classes yet">
        Write <code>Dog ⊑ Animal</code> to see a hierarchy here.
      </Empty>
    );
  const has = (standing: string): boolean => links.some((link) => link.standing === standing);
  return (
    <>
      <AssuranceNotice {...hierarchy} />
      {emptiness && (
        <Notice tone="conflict" actions={<WhyButton axiom={emptiness} />}>
          {focus.name} can have no instances.
        </Notice>
      )}
      <GraphCanvas
        graph={graphOf(hierarchy)}
        name={`Hierarchy around ${focus.name}`}
        direction="left"
        focus={focus.entity.iri}
        onGrow={({ entity }) => grow(entity as Class)}
        onEdge={({ axiom, dashed }) => axiom && (dashed ? showWhy(axiom) : selectAxiom(axiom))}
      >
        {has('stated') && <span className="stroke stated">stated</span>}
        {has('indirect') && <span className="stroke indirect">stated, not direct</span>}
        {has('inferred') && <span className="stroke inferred">inferred</span>}
        {classes.some(({ hidden }) => hidden > 0) && <span>Double-click a class for more</span>}
      </GraphCanvas>
    </>
  );
}

/** The stated and the inferred hierarchy around one class. The quick answer stands until the full one is in. */
export default function HierarchyView(): ReactNode {
  const outlook = useOutlook();
  const quick = useEngine('hierarchy.instant', outlook);
  const full = useEngine('hierarchy.classified', outlook.show === 'stated' ? undefined : outlook, {
    lane: 'background',
    label: 'Classifying',
  });
  const isQuickDue = useSlow(full.pending) || full.value === undefined;
  const asked = full.fresh || !isQuickDue ? full : quick;
  useFollowSelection(asked.value);
  return (
    <div className="pane hierarchy">
      <div className="toolbar">
        <Segmented
          label="Links to show"
          value={outlook.show}
          options={SHOWN}
          onChange={(show) => useOutlook.setState({ show })}
        />
        <span className="grow" />
        <Progress full={full} />
        <IconButton
          icon={ArrowUpToLine}
          label="Go to the top classes"
          onClick={() => focusOn(undefined)}
        />
        <IconButton
          icon={FileDown}
          label="Export with the inferred axioms"
          onClick={() => attempt(exportWithInferences)}
        />
      </div>
      <Awaited asked={asked}>{(hierarchy) => <Picture hierarchy={hierarchy} />}</Awaited>
    </div>
  );
}
