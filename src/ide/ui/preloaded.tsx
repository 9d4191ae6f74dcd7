import { useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { Working } from './awaited.tsx';

type Outcome<Props> = { readonly Loaded: ComponentType<Props> } | { readonly error: unknown };

/**
 * In place of `lazy`, for what the first screen waits for. The download starts at once, and nothing
 * suspends: React would hold back what has suspended for 300 ms.
 */
export function preloaded<Props extends object>(
  loading: Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let outcome: Outcome<Props> | undefined;
  const settled = loading.then(
    (module) => (outcome = { Loaded: module.default }),
    (error: unknown) => (outcome = { error }),
  );
  const subscribe = (notify: () => void): (() => void) => {
    void settled.then(notify);
    return () => undefined;
  };
  return function Preloaded(props: Props): ReactNode {
    const now = useSyncExternalStore(subscribe, () => outcome);
    if (now === undefined) return <Working label="Loading" />;
    if ('error' in now) throw now.error;
    return <now.Loaded {...props} />;
  };
}
