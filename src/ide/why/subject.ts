import { useMemo } from 'react';
import { create } from 'zustand';
import type { Predicate } from '../../evolution/debugging/roots.ts';
import type { LogicalAxiom } from '../../model/axioms.ts';
import type { Entity } from '../../model/entities.ts';
import type { ProblemsView } from '../../worker/requests/problems.ts';
import { useProblems } from '../problems/problems.tsx';
import { useHealth, type Health } from '../state/health.ts';
import { showPane } from '../state/layout.ts';
import { selectEntity, useSelection } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';

/** What the Why view explains. */
export type Subject =
  | { readonly kind: 'entity'; readonly entity: Predicate }
  | { readonly kind: 'contradiction'; readonly index: number }
  | { readonly kind: 'axiom'; readonly axiom: LogicalAxiom };

interface Why {
  readonly mode: 'cause' | 'graph';
  /** What the user last asked about. It gives way to the first problem once it is none itself. */
  readonly asked?: Subject;
  /** The class or role that the graph is drawn around. */
  readonly centre?: Predicate;
}

export const useWhy = create<Why>(() => ({ mode: 'cause' }));

export function isPredicate(entity: Entity | undefined): entity is Predicate {
  return ['Class', 'ObjectProperty', 'DataProperty'].includes(entity?.kind ?? '');
}

export function showSubject(asked: Subject): void {
  const centre = asked.kind === 'entity' ? asked.entity : useWhy.getState().centre;
  useWhy.setState({ mode: 'cause', asked, centre });
  showPane('view', 'why');
}

/** Opens the Why view on the justifications of an axiom. */
export function showWhy({ axiom }: { readonly axiom: LogicalAxiom }): void {
  showSubject({ kind: 'axiom', axiom });
}

export function showGraphAround(centre: Predicate): void {
  useWhy.setState({ mode: 'graph', centre });
  showPane('view', 'why');
}

/** Selects an entity of the picture, which stays as it is. */
export function selectInPicture(entity: Entity): void {
  const before = useWhy.getState();
  selectEntity(entity);
  useWhy.setState(before, true);
}

function subjectToShow(
  asked: Subject | undefined,
  found: ProblemsView | undefined,
  unsatisfiable: Health['unsatisfiable'],
): Subject | undefined {
  const contradictions = found?.contradictions.length ?? 0;
  if (asked?.kind === 'axiom') return asked;
  if (asked?.kind === 'entity' && unsatisfiable.has(asked.entity.iri)) return asked;
  if (asked?.kind === 'contradiction' && asked.index < contradictions) return asked;
  if (contradictions > 0) return { kind: 'contradiction', index: 0 };
  const entity = (found?.roots.at(0) ?? found?.unexplained.at(0))?.entity;
  return isPredicate(entity) ? { kind: 'entity', entity } : undefined;
}

export function useShownSubject(): Subject | undefined {
  const asked = useWhy((why) => why.asked);
  const found = useProblems((problems) => problems.found);
  const unsatisfiable = useHealth((health) => health.unsatisfiable);
  return useMemo(() => subjectToShow(asked, found, unsatisfiable), [asked, found, unsatisfiable]);
}

useSelection.subscribe(({ entity }, before) => {
  if (entity === before.entity || !isPredicate(entity)) return;
  const isProblem = useHealth.getState().unsatisfiable.has(entity.iri);
  useWhy.setState(({ asked }) => ({
    centre: entity,
    asked: isProblem ? { kind: 'entity', entity } : asked,
  }));
});

useWorkspace.subscribe(({ id }, before) => {
  if (id !== before.id) useWhy.setState({ mode: 'cause' }, true);
});
