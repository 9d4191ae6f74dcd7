import { create } from 'zustand';
import type { Change } from '../../model/change.ts';
import type { ProposalView, Wish } from '../../worker/requests/changes.ts';
import { showPane, useLayout } from '../state/layout.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { toast, withdrawOffer } from '../ui/toasts.tsx';

export interface PreviewRequest extends Wish {
  /** By default the recommended one. */
  readonly operator?: string;
  /** By default the verb. */
  readonly title?: string;
}

/** A change that the user has put together, rather than asked an operator for. */
export interface HandMade {
  readonly title: string;
  readonly change: Change;
}

export interface Preview {
  readonly request?: PreviewRequest;
  readonly handMade?: HandMade;
  /** What Apply would do now, for views that draw before and after. */
  readonly proposal?: ProposalView;
  /** The request as it stands, with the axioms that the user keeps and the operator in front. */
  readonly current?: PreviewRequest;
  /** The pane to return to. */
  readonly before?: string;
  /** Changes with each new preview. */
  readonly serial: number;
}

export const usePreview = create<Preview>(() => ({ serial: 0 }));

function open(what: Pick<Preview, 'request' | 'handMade'>): void {
  const { front } = useLayout.getState();
  usePreview.setState(
    ({ serial, before }) => ({
      ...what,
      serial: serial + 1,
      before: front.panel === 'change' ? before : front.panel,
    }),
    true,
  );
  showPane('panel', 'change');
}

/** Sets the operators side by side in the Change panel. Nothing changes until the user applies one. */
export function openPreview(request: PreviewRequest): void {
  open({ request });
}

export function previewChange(handMade: HandMade): void {
  open({ handMade });
}

export function closePreview(): void {
  const { serial, before } = usePreview.getState();
  usePreview.setState({ serial }, true);
  useLayout.setState(({ front }) => ({
    front: { ...front, panel: front.panel === 'change' ? before : front.panel },
  }));
}

/** Applies a change as one undo step and one version. */
export async function applyChange(
  title: string,
  { change, summary }: Pick<ProposalView, 'change' | 'summary'>,
  source?: string,
): Promise<void> {
  const { version } = useWorkspace.getState();
  await mutate(
    'changes.apply',
    { change, title, version, source },
    { label: 'Applying the change' },
  );
  closePreview();
  toast({
    tone: 'added',
    text: `Applied. ${summary}`,
    action: { title: 'Undo', run: () => mutate('workspace.travel', { direction: 'undo' }) },
  });
}

useWorkspace.subscribe(({ id }, before) => {
  if (id === before.id) return;
  closePreview();
  withdrawOffer('Undo');
});
