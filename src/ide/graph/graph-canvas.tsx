import cytoscape, { type Core, type EventObject, type SingularElementArgument } from 'cytoscape';
import dagre from 'cytoscape-dagre';
import { Download, Expand, List, ScanSearch } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import {
  hoverAxiom,
  isSameEntity,
  selectAxiom,
  selectEntity,
  useSelection,
} from '../state/selection.ts';
import { token, useTheme } from '../state/theme.ts';
import { IconButton } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { downloadFile } from '../ui/export.ts';
import { axiomChoices, entityChoices, Menu, openMenu, type MenuGroups } from '../ui/menu.tsx';
import { elementsOf, stylesheet } from './appearance.ts';
import { arrange, avoidNodes, frame, isOutOfSight, roomIn, spreadLoops } from './arrange.ts';
import { fold } from './fold.ts';
import { GraphList } from './graph-list.tsx';
import './graph.css';
import type { Direction, Graph, GraphEdge, GraphNode } from './graph.ts';
import { toSvg } from './svg.ts';

cytoscape.use(dagre);

export interface GraphCanvasProps {
  readonly graph: Graph;
  /** What the picture shows: its accessible name, and the name of an exported file. */
  readonly name: string;
  readonly direction?: Direction;
  /** The id of the node to keep in sight if not all fit. */
  readonly focus?: string;
  /** For chains that point up: winds them into columns if they are too long for the pane. */
  readonly folds?: boolean;
  /** Keeps the layout when only labels change. */
  readonly steady?: boolean;
  /** These replace what a click does by default, which is to select the entity or the axiom. */
  readonly onNode?: (node: GraphNode) => void;
  readonly onEdge?: (edge: GraphEdge) => void;
  /** Called on a double click, and from the node's menu, for a node with `hidden` neighbours. */
  readonly onGrow?: (node: GraphNode) => void;
  /** A legend or a hint, at the bottom left. */
  readonly children?: ReactNode;
}

interface Drawn {
  readonly node?: GraphNode;
  readonly edge?: GraphEdge;
}

function drawnAs(element: SingularElementArgument): Drawn {
  return element.data() as Drawn;
}

function markSelection(cy: Core): void {
  const { entity, axiom, hovered } = useSelection.getState();
  cy.batch(() =>
    cy.elements().forEach((element) => {
      const { node, edge } = drawnAs(element);
      const key = (node ?? edge)?.axiom?.key;
      const isEntity = node?.entity !== undefined && isSameEntity(node.entity, entity);
      element.toggleClass('lit', key !== undefined && key === hovered?.key);
      element.toggleClass('chosen', isEntity || (key !== undefined && key === axiom?.key));
    }),
  );
}

function respond(event: EventObject, { onNode, onEdge, onGrow }: GraphCanvasProps): void {
  const { node, edge } = drawnAs(event.target as SingularElementArgument);
  const axiom = (node ?? edge)?.axiom;
  const grow = node?.hidden && onGrow ? () => onGrow(node) : undefined;
  if (event.type === 'mouseover' || event.type === 'mouseout') {
    const isOver = event.type === 'mouseover';
    hoverAxiom(isOver ? axiom : undefined);
    event.cy.container()?.classList.toggle('pointing', isOver);
  } else if ((event.type as string) === 'dbltap') {
    grow?.();
  } else if (event.type === 'cxttap') {
    const growing = grow ? [{ title: `Show ${node?.hidden} more`, run: grow }] : [];
    const groups = [
      growing,
      axiom ? axiomChoices(axiom) : [],
      node?.entity ? entityChoices(node.entity) : [],
    ];
    openMenu(groups, event.originalEvent);
  } else if (node && onNode) onNode(node);
  else if (edge && onEdge) onEdge(edge);
  else if (axiom) selectAxiom(axiom);
  else if (node?.entity) selectEntity(node.entity);
}

function exportChoices(cy: Core | undefined, name: string): MenuGroups {
  if (cy === undefined) return [];
  const stem = name.replace(/[^\p{L}\d]+/gu, '-').toLowerCase();
  const png = (): Blob => cy.png({ output: 'blob', full: true, scale: 2, bg: token('background') });
  return [
    [
      { title: 'Export as SVG', run: () => downloadFile(`${stem}.svg`, toSvg(cy)) },
      { title: 'Export as PNG', run: () => downloadFile(`${stem}.png`, png()) },
    ],
  ];
}

/** A graph in layers that shares the IDE's selection, exports itself, and has a list as its text form. */
export function GraphCanvas(props: GraphCanvasProps): ReactNode {
  const [isEnlarged, setEnlarged] = useState(false);
  return (
    <>
      <Figure {...props} onEnlarge={() => setEnlarged(true)} />
      {isEnlarged && (
        <Dialog wide title={props.name} onClose={() => setEnlarged(false)}>
          <div className="graph-enlarged">
            <Figure {...props} />
          </div>
        </Dialog>
      )}
    </>
  );
}

function Figure(props: GraphCanvasProps & { readonly onEnlarge?: () => void }): ReactNode {
  const { graph, name, direction = 'up', focus, children, onEnlarge } = props;
  const container = useRef<HTMLDivElement>(null);
  const [cy, setCy] = useState<Core>();
  const [asList, setAsList] = useState(false);
  const theme = useTheme((state) => state.theme);
  const lastShape = useRef('');
  const onEvent = useEffectEvent((event: EventObject) => respond(event, props));
  const reframe = useEffectEvent((core: Core) => frame(core, { focus }));

  useEffect(() => {
    if (container.current === null) return undefined;
    const core = cytoscape({
      container: container.current,
      autounselectify: true,
      boxSelectionEnabled: false,
      minZoom: 0.05,
      maxZoom: 4,
    });
    core.on('tap dbltap cxttap mouseover mouseout', 'node, edge', (event) => onEvent(event));
    core.on('resize', () => reframe(core));
    const unsubscribe = useSelection.subscribe(() => markSelection(core));
    lastShape.current = '';
    void document.fonts.ready.then(() => core.destroyed() || setCy(core));
    return () => {
      unsubscribe();
      core.destroy();
    };
  }, []);

  const content = JSON.stringify(graph);
  const draw = useEffectEvent((core: Core) => {
    // While the same things are drawn, they stay where they are, even if the user has moved them.
    const shape = JSON.stringify([
      direction,
      graph.nodes.map(({ id, label, position }) => [id, props.steady || label, position]),
      graph.edges.map(({ source, target }) => [source, target]),
    ]);
    const isSame = shape === lastShape.current;
    const places = new Map(core.nodes().map((node) => [node.id(), node.position()] as const));
    lastShape.current = shape;
    core.elements().remove();
    core.style(stylesheet());
    core.add(elementsOf(graph));
    if (isSame) core.nodes().positions((node) => places.get(node.id()) ?? node.position());
    else if (graph.nodes.some(({ position }) => position === undefined)) arrange(core, direction);
    if (!isSame && props.folds) fold(core, roomIn(core));
    avoidNodes(core);
    spreadLoops(core);
    if (!isSame || (props.steady && isOutOfSight(core, focus))) frame(core, { focus });
    markSelection(core);
  });
  useEffect(() => {
    if (cy !== undefined && !cy.destroyed()) draw(cy);
  }, [cy, content, direction, theme]);

  return (
    <figure className="graph">
      <div
        ref={container}
        className="graph-canvas"
        role="img"
        aria-label={name}
        onContextMenu={(event) => event.preventDefault()}
      />
      {asList ? (
        <GraphList {...props} />
      ) : (
        children && <figcaption className="graph-legend">{children}</figcaption>
      )}
      <div className="graph-tools">
        <IconButton
          icon={ScanSearch}
          label="Fit the picture"
          onClick={() => cy && frame(cy, { whole: true })}
        />
        {onEnlarge && <IconButton icon={Expand} label="Enlarge the picture" onClick={onEnlarge} />}
        <IconButton
          icon={List}
          label="Show as a list"
          aria-pressed={asList}
          onClick={() => setAsList(!asList)}
        />
        <Menu groups={() => exportChoices(cy, name)}>
          <IconButton icon={Download} label="Export the picture" />
        </Menu>
      </div>
    </figure>
  );
}
