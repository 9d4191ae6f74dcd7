import type { ReactNode } from 'react';
import { useDiagnostics } from '../editor/diagnostics.ts';
import { showPane } from '../state/layout.ts';
import { Hint } from '../ui/button.tsx';
import { Count, TONE_ICONS, type Tone } from '../ui/notice.tsx';
import { counted, sentence } from '../ui/words.ts';
import { useProblems, type Problems } from './problems.tsx';

interface Verdict {
  readonly tone: Tone;
  readonly finding: string;
  /** How much of the ontology the finding rests on. */
  readonly extent: string;
}

function useErrorCount(): number {
  return useDiagnostics(({ list }) => list.filter(({ severity }) => severity === 'error').length);
}

function extentOf({ found, isChecking }: Problems, errors: number): string {
  if (isChecking) return 'checking the rest…';
  if (found?.complete) return errors > 0 ? 'without the faulty lines' : 'checked in full';
  const count = found?.ignoredCount ?? 0;
  return count > 0 ? `${counted(count, 'axiom')} set aside` : 'checked in part';
}

/** A partial check never looks like a clean bill of health. */
function useVerdict(): Verdict | undefined {
  const problems = useProblems();
  const errors = useErrorCount();
  const { found } = problems;
  if (found === undefined) return undefined;
  const extent = extentOf(problems, errors);
  if (found.consistent === false) return { tone: 'conflict', finding: 'inconsistent', extent };
  if (found.coherent === false)
    return { tone: 'conflict', finding: `incoherent: ${found.victims}`, extent };
  if (found.coherent && errors === 0) return { tone: 'added', finding: 'coherent', extent };
  return { tone: 'unknown', finding: 'no conflict found in the part checked so far', extent };
}

export function VerdictItem(): ReactNode {
  const verdict = useVerdict();
  const found = useProblems((problems) => problems.found);
  if (verdict === undefined || found === undefined) return null;
  const Icon = TONE_ICONS[verdict.tone];
  const doubt = found.reason && sentence(`conflicts may have been missed, because ${found.reason}`);
  return (
    <Hint text={[found.verdict, doubt].join(' ')}>
      <button type="button" className="status-item" onClick={() => showPane('panel', 'problems')}>
        <span className="inline toned" data-tone={verdict.tone}>
          <Icon aria-hidden /> {verdict.finding}
        </span>
        <span>· {verdict.extent}</span>
      </button>
    </Hint>
  );
}

/** Counts causes, not symptoms. */
export function ProblemsBadge(): ReactNode {
  const found = useProblems((problems) => problems.found);
  const faults = useDiagnostics(({ list }) => list.length);
  const errors = useErrorCount();
  const conflicts = found
    ? found.rootCount + found.contradictionCount + found.unexplained.length
    : 0;
  return (
    <Count value={conflicts + faults} tone={conflicts + errors > 0 ? 'conflict' : 'unknown'} />
  );
}
