import type { Budget } from '../../model/budget.ts';
import { InputError } from '../../model/errors.ts';
import type { Storing } from './autosave.ts';
import { deleteStored, loadBundle, lockWorkspace, type Bundle } from './store.ts';
import { checkFormat, freshId } from './stored.ts';
import type { WorkspaceUpdate } from './summary.ts';
import { Workspace } from './workspace.ts';

/** Which workspace this tab has open. Opening another never harms the one before, which stays stored. */
export class Session {
  private open: Workspace | undefined;
  private release: (() => void) | undefined;

  constructor(private readonly tell: (update: WorkspaceUpdate) => void) {}

  get workspace(): Workspace {
    if (this.open === undefined) throw new InputError({ message: 'No workspace is open yet' });
    return this.open;
  }

  /** Opens the bundle as a new workspace. */
  async begin(bundle: Bundle, budget: Budget, storage: Storing = 'new'): Promise<Workspace> {
    const workspace = { ...bundle.workspace, id: freshId(), stroke: 0 };
    return this.adopt({ ...bundle, workspace }, storage, await lockWorkspace(workspace.id), budget);
  }

  /** Opens a stored workspace or, if another tab has it, a copy, so that neither overwrites the other. */
  async resume(id: string, budget: Budget): Promise<'itself' | 'copy'> {
    if (this.open?.id === id) return 'itself';
    const release = await lockWorkspace(id);
    const bundle = await loadBundle(id).catch((error: unknown) => {
      release?.();
      throw error;
    });
    if (release === undefined) await this.begin(bundle, budget);
    else await this.adopt(bundle, 'stored', release, budget);
    return release === undefined ? 'copy' : 'itself';
  }

  private async adopt(
    bundle: Bundle,
    storage: Storing,
    release: (() => void) | undefined,
    budget: Budget,
  ): Promise<Workspace> {
    let next: Workspace;
    try {
      checkFormat(bundle.workspace);
      next = await Workspace.open(bundle, storage, budget, (update) => {
        if (update.summary.id === this.open?.id) this.tell(update);
      });
    } catch (error) {
      release?.();
      throw error;
    }
    await this.leave();
    this.open = next;
    this.release = release;
    next.announce();
    return next;
  }

  private async leave(): Promise<void> {
    if (this.open === undefined) return;
    const { workspace } = this.open.bundle();
    const { files } = workspace.arrangement;
    // An example that was only looked at can be opened again from the gallery.
    const isUntouched =
      workspace.example !== undefined &&
      workspace.versions.length <= 1 &&
      files.every(({ state }) => state === undefined);
    if (isUntouched) await deleteStored(workspace.id).catch(() => undefined);
    else if (this.open.autosave.isDue) await this.open.autosave.now();
    this.release?.();
  }
}
