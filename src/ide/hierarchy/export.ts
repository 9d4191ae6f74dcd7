import { call } from '../engine/engine.ts';
import { saveAs } from '../files/saving.tsx';
import { useWorkspace } from '../state/workspace.ts';
import { toast } from '../ui/toasts.tsx';
import { counted } from '../ui/words.ts';

/** Downloads a copy of the main file that also states what follows. The workspace is left as it is. */
export async function exportWithInferences(): Promise<void> {
  const { also, doubt } = await call(
    'hierarchy.inferences',
    {},
    { lane: 'job', label: 'Classifying' },
  );
  const found = `${counted(also.length, 'inferred axiom')} will be added to the copy.`;
  toast(
    doubt === undefined
      ? { text: found }
      : { tone: 'unknown', text: `${found} More may follow, because ${doubt}.` },
  );
  const main = useWorkspace.getState().files.find(({ index }) => index === 0);
  await saveAs(main, { also, suffix: '-inferred' });
}
