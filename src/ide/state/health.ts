import { useEffect } from 'react';
import { create } from 'zustand';
import type { Iri } from '../../model/vocabulary.ts';

/** What the latest check found, for the text, the trees and the pictures to mark. */
export interface Health {
  /** The classes and roles that can have no instances. */
  readonly unsatisfiable: ReadonlyMap<Iri, 'root' | 'derived'>;
  /** The keys of the axioms in the conflict that is being looked at. */
  readonly blamed: ReadonlySet<string>;
}

export const useHealth = create<Health>(() => ({ unsatisfiable: new Map(), blamed: new Set() }));

/** Marks the lines of the axioms with these keys, for as long as the caller is mounted. */
export function useBlame(keys: readonly string[]): void {
  const json = JSON.stringify(keys);
  useEffect(() => {
    useHealth.setState({ blamed: new Set(JSON.parse(json) as string[]) });
    return () => useHealth.setState({ blamed: new Set() });
  }, [json]);
}
