import type { AxiomView } from '../../worker/views.ts';
import { openPreview } from '../changes/preview.ts';
import type { Command, LineAtCursor } from '../feature.ts';
import { useProblems } from '../problems/problems.tsx';
import { useHealth } from '../state/health.ts';

export const KEEP_AND_REVISE = 'Keep this, and revise the rest…';
export const TRUST_THE_DATA = 'Trust the data…';

export function contractAxiom({ axiom, text }: AxiomView): void {
  openPreview({ verb: 'contract', by: [axiom], title: `${text} should not follow` });
}

export function keepAndRevise({ axiom, text }: AxiomView): void {
  openPreview({ verb: 'revise', by: [axiom], title: `Keep ${text}` });
}

export function trustTheData(): void {
  openPreview({ verb: 'contract', title: 'Trust the data' });
}

/** Is it in a contradiction that involves the data? */
export function contradictsData({ axiom }: AxiomView): boolean {
  const wanted = JSON.stringify(axiom);
  return (useProblems.getState().found?.contradictions ?? []).some(
    ({ axioms }) =>
      axioms.some(({ kind }) => kind.endsWith('Assertion')) &&
      axioms.some((each) => JSON.stringify(each) === wanted),
  );
}

/** Is it a stated axiom that the latest check found in a conflict? */
export function isInConflict(view: AxiomView): boolean {
  const blamed = useProblems.getState().found?.blamed ?? [];
  if (view.file === undefined || view.trusted) return false;
  return (
    useHealth.getState().blamed.has(view.key) ||
    blamed.some(({ axiom }) => axiom.key === view.key) ||
    contradictsData(view)
  );
}

export function quickFixes({ axiom }: LineAtCursor): Pick<Command, 'title' | 'run'>[] {
  if (axiom === undefined) return [];
  return [
    ...(isInConflict(axiom) ? [{ title: KEEP_AND_REVISE, run: () => keepAndRevise(axiom) }] : []),
    ...(contradictsData(axiom) ? [{ title: TRUST_THE_DATA, run: trustTheData }] : []),
  ];
}
