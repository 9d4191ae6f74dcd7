import { create } from 'zustand';
import type { Entity } from '../../model/entities.ts';
import type { AxiomView } from '../../worker/views.ts';

/** Text, trees and pictures share one selection. */
export interface Selection {
  readonly entity?: Entity;
  readonly axiom?: AxiomView;
  /** The axiom under the pointer, wherever that is. */
  readonly hovered?: AxiomView;
  /** Set anew whenever the editor is to scroll to something. */
  readonly revealed?: {
    readonly axiom?: AxiomView;
    readonly entity?: Entity;
    readonly place?: Place;
  };
}

export interface Place {
  /** The file's id. */
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

export const useSelection = create<Selection>(() => ({}));

export function isSameEntity(left: Entity | undefined, right: Entity | undefined): boolean {
  return left?.kind === right?.kind && left?.iri === right?.iri;
}

/** Selects an entity, and unless told otherwise scrolls the text to it. */
export function selectEntity(entity: Entity | undefined, { reveal = true } = {}): void {
  useSelection.setState((old) => ({
    entity: isSameEntity(old.entity, entity) ? old.entity : entity,
    revealed: reveal && entity !== undefined ? { entity } : old.revealed,
  }));
}

/** Selects an axiom, and unless told otherwise scrolls the text to its line. */
export function selectAxiom(axiom: AxiomView | undefined, { reveal = true } = {}): void {
  useSelection.setState((old) => ({
    axiom: old.axiom?.key === axiom?.key ? old.axiom : axiom,
    revealed: reveal && axiom !== undefined ? { axiom } : old.revealed,
  }));
}

export function revealPlace(place: Place): void {
  useSelection.setState({ revealed: { place } });
}

export function hoverAxiom(hovered: AxiomView | undefined): void {
  if (useSelection.getState().hovered?.key !== hovered?.key) useSelection.setState({ hovered });
}

export function clearSelection(): void {
  useSelection.setState({}, true);
}
