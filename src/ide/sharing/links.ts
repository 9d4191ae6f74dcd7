import type { SharedView } from '../../worker/workspace/share-link.ts';
import { opening, mayLeave } from '../files/opening.tsx';
import { useAnswers } from '../questions/answers.ts';
import { showFile, useLayout } from '../state/layout.ts';
import { useMode } from '../state/mode.ts';
import { selectEntity, useSelection } from '../state/selection.ts';
import { mutate, shownFile, useWorkspace } from '../state/workspace.ts';

export interface Links {
  readonly page: string;
  readonly embed: string;
}

export async function linksToHere(): Promise<Links> {
  const view: SharedView = {
    front: useLayout.getState().front,
    file: shownFile()?.name,
    entity: useSelection.getState().entity,
    question: useAnswers.getState().open?.line,
  };
  const fragment = await mutate('sharing.fragment', { view }, { label: 'Making the link' });
  const site = location.origin + location.pathname;
  return { page: `${site}#${fragment}`, embed: `${site}?embed#${fragment}` };
}

function restore({ front, file: name, entity, question }: SharedView): void {
  const file = useWorkspace.getState().files.find((each) => each.name === name);
  useLayout.setState({
    front: { ...front, panel: front.panel === 'change' ? undefined : front.panel },
  });
  if (file !== undefined) showFile(file.id);
  if (file !== undefined && question !== undefined)
    useAnswers.setState({ open: { file: file.id, line: question } });
  selectEntity(entity);
}

/** Opens the link in the address, if there is one. True if that worked. */
export async function openLink(): Promise<boolean> {
  const fragment = location.hash.slice(1);
  if (!fragment.startsWith('share=') || !(await mayLeave())) return false;
  const { embedded } = useMode.getState();
  const view = await opening('The link', (options) =>
    mutate('sharing.open', { fragment, transient: embedded }, options),
  );
  // The workspace is stored now, and a reload should find its edits rather than the link.
  if (!embedded) history.replaceState(null, '', location.pathname + location.search);
  if (view !== undefined) restore(view);
  return view !== undefined;
}
