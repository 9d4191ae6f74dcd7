import type { ReactNode } from 'react';
import { AxiomRow, EntityLink } from '../ui/axiom.tsx';
import { Button } from '../ui/button.tsx';
import { openAxiomMenu } from '../ui/menu.tsx';
import type { GraphEdge, GraphNode } from './graph.ts';
import type { GraphCanvasProps } from './graph-canvas.tsx';

const SIGNS = { arrow: '→', aside: '→', line: '—', clash: '╳' };

/** A graph's text form, in which the keyboard reaches all that the pointer does in the picture. */
export function GraphList({ graph, name, onNode, onEdge, onGrow }: GraphCanvasProps): ReactNode {
  const labels = new Map(graph.nodes.map(({ id, label }) => [id, label]));
  const inWords = ({ source, target, note, label = note, kind = 'arrow' }: GraphEdge): string =>
    `${labels.get(source)} ${SIGNS[kind]} ${labels.get(target)}${label ? ` (${label})` : ''}`;
  const nameOf = (node: GraphNode): ReactNode => {
    if (onNode !== undefined)
      return (
        <button type="button" className="link" onClick={() => onNode(node)}>
          {node.label}
        </button>
      );
    return node.entity ? <EntityLink entity={node.entity} name={node.label} /> : node.label;
  };
  return (
    <div className="scroll graph-list" role="group" aria-label={`${name}, as a list`} tabIndex={0}>
      {graph.edges
        .filter(({ unlisted, absent }) => !unlisted && !absent)
        .map((edge, index) =>
          edge.axiom === undefined || onEdge !== undefined ? (
            <div
              key={index}
              className="row"
              onContextMenu={(event) => edge.axiom && openAxiomMenu(edge.axiom, event)}
            >
              {onEdge === undefined ? (
                inWords(edge)
              ) : (
                <button type="button" className="link" onClick={() => onEdge(edge)}>
                  {inWords(edge)}
                </button>
              )}
            </div>
          ) : (
            <AxiomRow key={index} axiom={edge.axiom} note={inWords(edge)} />
          ),
        )}
      <h3 className="row section-title">Nodes</h3>
      {graph.nodes
        .filter(({ absent }) => !absent)
        .map((node) => (
          <div key={node.id} className="row">
            {nameOf(node)}
            {node.note && <span className="muted small">{node.note}</span>}
            {onGrow && Boolean(node.hidden) && (
              <Button look="quiet" onClick={() => onGrow(node)}>
                Show {node.hidden} more
              </Button>
            )}
          </div>
        ))}
    </div>
  );
}
