import { useCallback, useEffect, useRef, useState } from 'react';
import { create } from 'zustand';
import type { Entity } from '../../model/entities.ts';
import type { Listing, Page, Row } from '../../worker/requests/entities.ts';
import { call } from '../engine/engine.ts';
import { useEngine, type Asked } from '../engine/use-engine.ts';
import { useHealth, type Health } from '../state/health.ts';
import { isSameEntity, selectEntity, useSelection } from '../state/selection.ts';
import { useWorkspace } from '../state/workspace.ts';

const PAGE = 60;
/** Longer than the check for conflicts waits, which shares the worker and matters more. */
const MILLISECONDS_OF_QUIET = 300;
const MOST_CAUSES_SHOWN = 8;

const KINDS: Record<Listing['of'], readonly Entity['kind'][]> = {
  classes: ['Class'],
  properties: ['ObjectProperty', 'DataProperty'],
  individuals: ['NamedIndividual'],
};

export type Shape = Pick<Listing, 'inferred' | 'within' | 'search' | 'open'>;

const UNTOUCHED: Shape = { inferred: false, search: '', open: [] };

/** How each tree is shown. It outlasts a visit to another tab, but not the workspace. */
const useShapes = create<Partial<Record<Listing['of'], Shape>>>(() => ({}));
useWorkspace.subscribe(({ id }, before) => id !== before.id && useShapes.setState({}, true));

export function reshape(of: Listing['of'], change: Partial<Shape>): void {
  useShapes.setState((shapes) => ({ [of]: { ...(shapes[of] ?? UNTOUCHED), ...change } }));
}

/** One place of an entity, which may stand under several. */
interface Place {
  readonly entity: Entity;
  readonly parent?: Entity;
}

/** The place that the user last chose in a tree, or that an edit has just made. */
export const usePlace = create<{ readonly place?: Place; readonly isShown?: boolean }>(() => ({}));

/** Selects an entity, and has its tree show it under this parent. */
export function showUnder(entity: Entity, parent: Entity | undefined): void {
  usePlace.setState({ place: { entity, parent }, isShown: false });
  selectEntity(entity);
}

export interface Tree {
  readonly listing: Listing;
  readonly asked: Asked<Page>;
  readonly rowAt: (index: number) => Row | undefined;
  /** The row of the selection, if it is among those at hand. */
  readonly current: number | undefined;
  /** The row to bring into sight. */
  readonly target: number | undefined;
  readonly goTo: (index: number) => void;
  readonly setOpen: (row: Row, isOpen: boolean) => void;
  readonly onRange: (first: number, last: number) => void;
}

/** A tree whose rows stay in the worker, and come a page at a time. */
export function useTree(of: Listing['of']): Tree {
  const shape = useShapes((shapes) => shapes[of] ?? UNTOUCHED);
  const listing = { of, ...shape };
  const lane = shape.inferred ? 'job' : 'live';
  const [pages, setPages] = useState({ first: 0, count: 2 * PAGE });
  const asked = useEngine(
    'entities.page',
    { listing, ...pages },
    shape.inferred
      ? { lane, label: 'Reasoning', topic: 'inferred' }
      : { delay: MILLISECONDS_OF_QUIET },
  );
  const page = asked.value;
  const rowAt = (index: number): Row | undefined => page?.rows[index - page.first];

  const selected = useSelection(({ entity }) => entity);
  const { place } = usePlace();
  const parent = isSameEntity(place?.entity, selected) ? place?.parent : undefined;
  const places =
    page?.rows.flatMap((row, i) => (isSameEntity(row.entity, selected) ? [page.first + i] : [])) ??
    [];
  const current =
    places.find((index) => isSameEntity(rowAt(index)?.parent, parent)) ?? places.at(0);

  const [target, setTarget] = useState<number>();
  const awaited = useRef<number>(undefined);
  const goTo = (index: number): void => {
    const row = rowAt(index);
    setTarget(index);
    awaited.current = row === undefined ? index : undefined;
    if (row !== undefined) choose(row);
  };
  useEffect(() => {
    const row =
      awaited.current === undefined ? undefined : page?.rows[awaited.current - page.first];
    if (row === undefined) return;
    awaited.current = undefined;
    choose(row);
  }, [page]);

  useFirstUnfolding(of, lane);
  const revealed = useReveal(of, lane, shape);
  const isReady = asked.fresh && revealed !== undefined;
  const applied = useRef(revealed);
  useEffect(() => {
    if (!isReady || applied.current === revealed) return;
    applied.current = revealed;
    setTarget(revealed.index);
  }, [isReady, revealed]);

  const setOpen = ({ entity }: Row, isOpen: boolean): void => {
    const others = shape.open.filter((each) => !isSameEntity(each, entity));
    reshape(of, { open: isOpen ? [...others, entity] : others });
  };
  const onRange = useCallback((from: number, to: number) => {
    const first = Math.max(0, Math.floor(from / PAGE) - 1) * PAGE;
    const count = (Math.floor(to / PAGE) + 2) * PAGE - first;
    setPages((old) => (old.first === first && old.count === count ? old : { first, count }));
  }, []);
  return { listing, asked, rowAt, current, target, goTo, setOpen, onRange };
}

function choose({ entity, parent }: Row): void {
  usePlace.setState({ place: { entity, parent }, isShown: true });
  selectEntity(entity);
}

/** Opens the top of a tree when it is first shown, and the way to the first causes of incoherence. */
function useFirstUnfolding(of: Listing['of'], lane: 'job' | 'live'): void {
  const workspace = useWorkspace(({ id }) => id);
  const causes = useHealth(({ unsatisfiable }) => causesIn(unsatisfiable));
  useEffect(() => {
    const occasion = `${workspace} ${lane} ${causes}`;
    if (workspace === '' || of === 'individuals' || unfolded.get(of) === occasion) return undefined;
    const controller = new AbortController();
    const wanted = causes === '' ? [] : causes.split('\n');
    call(
      'entities.unfolding',
      { listing: listingOf(of), wanted },
      { lane, signal: controller.signal },
    ).then((open) => {
      if (controller.signal.aborted) return;
      unfolded.set(of, occasion);
      openAlso(of, open);
    }, leaveToTree);
    return () => controller.abort();
  }, [of, lane, workspace, causes]);
}

const unfolded = new Map<Listing['of'], string>();

function causesIn(unsatisfiable: Health['unsatisfiable']): string {
  const causes: string[] = [];
  for (const [iri, kind] of unsatisfiable)
    if (kind === 'root' && causes.push(iri) === MOST_CAUSES_SHOWN) break;
  return causes.join('\n');
}

function listingOf(of: Listing['of']): Listing {
  return { of, ...(useShapes.getState()[of] ?? UNTOUCHED) };
}

function openAlso(of: Listing['of'], entities: readonly Entity[]): void {
  const { open } = listingOf(of);
  const more = entities.filter((entity) => !open.some((each) => isSameEntity(each, entity)));
  if (more.length > 0) reshape(of, { open: [...open, ...more] });
}

/** The tree's own request meets the same failure, and shows it. */
function leaveToTree(): void {}

/** Opens the tree down to an entity that was selected elsewhere, and gives its row. */
function useReveal(
  of: Listing['of'],
  lane: 'job' | 'live',
  { search, inferred }: Shape,
): { index: number } | undefined {
  const selected = useSelection(({ entity }) => entity);
  const { place, isShown } = usePlace();
  const [revealed, setRevealed] = useState<{ index: number }>();
  const shownIn = useRef<string>(undefined);
  useEffect(() => {
    const view = `${inferred} ${search}`;
    const isPlaced = isSameEntity(place?.entity, selected);
    const isInSight = isPlaced && isShown === true && shownIn.current === view;
    if (search !== '' && shownIn.current !== view) setRevealed({ index: 0 });
    shownIn.current = view;
    if (search !== '' || isInSight || selected === undefined || !KINDS[of].includes(selected.kind))
      return undefined;
    const listing = listingOf(of);
    const controller = new AbortController();
    const sought = {
      listing,
      entity: selected,
      parent: isPlaced && !isShown ? place?.parent : undefined,
    };
    call('entities.locate', sought, { lane, signal: controller.signal }).then((found) => {
      if (found === undefined || controller.signal.aborted) return;
      openAlso(of, found.open);
      setRevealed(found);
    }, leaveToTree);
    return () => controller.abort();
  }, [of, lane, inferred, search, selected, place, isShown]);
  return revealed;
}
