/** A way of measuring which models of the news are closest to those of the old ABox. */
export interface Semantics {
  readonly id: string;
  /** `local`: the closest for each old model. `global`: the closest pairs overall. */
  readonly scope: 'local' | 'global';
  /** What two models differ on. */
  readonly measure: 'atoms' | 'symbols';
  /** How two differences compare: by inclusion or by size. */
  readonly order: 'set' | 'card';
}

export const SEMANTICS: readonly Semantics[] = (['local', 'global'] as const).flatMap((scope) =>
  (['atoms', 'symbols'] as const).flatMap((measure) =>
    (['set', 'card'] as const).map((order) => ({
      id: `${scope[0]}${measure[0]}-${order}`,
      scope,
      measure,
      order,
    })),
  ),
);

/** Another name for `la-set`. */
export const WINSLETT = 'winslett';

export function semanticsNamed(name: string): Semantics | undefined {
  return SEMANTICS.find(({ id }) => id === (name === WINSLETT ? 'la-set' : name));
}
