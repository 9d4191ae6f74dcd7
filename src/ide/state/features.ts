import type { Feature } from '../feature.ts';

let installed: readonly Feature[] = [];

export function installFeatures(features: readonly Feature[]): void {
  installed = features;
}

/** What all features add of one kind. */
export function contributed<Kind extends keyof Feature>(
  kind: Kind,
): NonNullable<Feature[Kind]>[number][] {
  return installed.flatMap(
    (feature): readonly NonNullable<Feature[Kind]>[number][] => feature[kind] ?? [],
  );
}

export function inOrder<Item extends { readonly order: number }>(items: readonly Item[]): Item[] {
  return items.toSorted((left, right) => left.order - right.order);
}
