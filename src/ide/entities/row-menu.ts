import { CircleMinus } from 'lucide-react';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Row } from '../../worker/requests/entities.ts';
import { openPreview } from '../changes/preview.ts';
import { entityChoices, openMenu, type Point } from '../ui/menu.tsx';
import { isOwn } from './kinds.ts';

/** The inclusion that a row shows by standing under its parent. */
function inclusionAt({ entity: sub, parent: sup }: Row): LogicalAxiom | undefined {
  if (sup === undefined || !isOwn(sup)) return undefined;
  if (sub.kind === 'Class' && sup.kind === 'Class') return { kind: 'SubClassOf', sub, sup };
  if (sub.kind === 'ObjectProperty' && sup.kind === 'ObjectProperty')
    return { kind: 'SubObjectPropertyOf', sub, sup };
  if (sub.kind === 'DataProperty' && sup.kind === 'DataProperty')
    return { kind: 'SubDataPropertyOf', sub, sup };
  return undefined;
}

/** The menu of a row's entity, and of its place in the tree. */
export function openRowMenu(row: Row, point: Point): void {
  const axiom = inclusionAt(row);
  const ofPlace = axiom && {
    title: 'This should not follow…',
    icon: CircleMinus,
    run: () => openPreview({ verb: 'contract', by: [axiom] }),
  };
  openMenu([entityChoices(row.entity), ofPlace ? [ofPlace] : []], point);
}
