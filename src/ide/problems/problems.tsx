import { useEffect, useMemo, type ReactNode } from 'react';
import { create } from 'zustand';
import type { Failure } from '../../worker/protocol.ts';
import type { ProblemsView } from '../../worker/requests/problems.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useHealth } from '../state/health.ts';
import { useWorkspace } from '../state/workspace.ts';

export interface Problems {
  readonly found?: ProblemsView;
  /** Is the full reasoner still at work on what the graph set aside? */
  readonly isChecking: boolean;
  /** Why the last check gave no answer. */
  readonly failure?: Failure;
  readonly retry?: () => void;
}

export const useProblems = create<Problems>(() => ({ isChecking: true }));

/** While the full check runs again, the roots that only it found stay listed, so that typing does not make them blink. */
function withEarlier(instant: ProblemsView, earlier: ProblemsView | undefined): ProblemsView {
  const known = new Set(instant.rootIris.split('\n'));
  const roots = earlier?.roots.filter(
    ({ entity, isBeyondGraph }) => isBeyondGraph && !known.has(entity.iri),
  );
  if (roots === undefined || roots.length === 0) return instant;
  const derived = roots.flatMap((root) => root.derived);
  return {
    ...instant,
    roots: [...instant.roots, ...roots],
    rootCount: instant.rootCount + roots.length,
    rootIris: [instant.rootIris, ...roots.map(({ entity }) => entity.iri)].join('\n'),
    derivedIris: [instant.derivedIris, ...derived.map(({ entity }) => entity.iri)].join('\n'),
  };
}

function Keeper(): null {
  const instant = useEngine('problems.instant', {}, { delay: 0 });
  const needsMore = instant.value?.isProvisional ?? false;
  const full = useEngine('problems.inFull', needsMore ? {} : undefined, {
    lane: 'background',
    label: 'Checking in full',
  });
  const found = useMemo(() => {
    if (full.fresh) return full.value;
    return instant.value && withEarlier(instant.value, full.pending ? full.value : undefined);
  }, [instant.value, full.value, full.fresh, full.pending]);
  const failed = instant.failure ? instant : full;
  useEffect(() => {
    const { failure, retry } = failed;
    useProblems.setState({ found, isChecking: full.pending, failure, retry });
  }, [found, failed, full.pending]);

  const { rootIris = '', derivedIris = '' } = found ?? {};
  useEffect(() => {
    const unsatisfiable = new Map<string, 'root' | 'derived'>();
    for (const iri of derivedIris.split('\n')) unsatisfiable.set(iri, 'derived');
    for (const iri of rootIris.split('\n')) unsatisfiable.set(iri, 'root');
    unsatisfiable.delete('');
    useHealth.setState({ unsatisfiable });
  }, [rootIris, derivedIris]);
  return null;
}

/** Checks the ontology after every edit. What was found in other files does not carry over. */
export function ProblemsKeeper(): ReactNode {
  const key = useWorkspace(({ id, generation }) => `${id} ${generation}`);
  return <Keeper key={key} />;
}
