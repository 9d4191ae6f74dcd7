import { Presentation, Share2, Sigma } from 'lucide-react';
import { call } from '../engine/engine.ts';
import type { Feature } from '../feature.ts';
import { makeRoom, setCollapsed } from '../state/layout.ts';
import { useMode } from '../state/mode.ts';
import { shownFile } from '../state/workspace.ts';
import { copyText, downloadFile } from '../ui/export.ts';
import { attempt } from '../ui/toasts.tsx';
import { baseName } from '../ui/words.ts';
import { linksToHere, openLink } from './links.ts';

function togglePresenting(): void {
  const presenting = !useMode.getState().presenting;
  document.documentElement.toggleAttribute('data-presenting', presenting);
  useMode.setState({ presenting });
  setCollapsed('side', presenting);
  makeRoom(presenting);
}

async function exportLatex(): Promise<void> {
  const file = shownFile();
  if (file === undefined) return;
  downloadFile(
    `${baseName(file.name).replace(/\..*/, '')}.tex`,
    await call('sharing.latex', { file: file.id }),
  );
}

addEventListener('hashchange', () => attempt(openLink));

export default {
  openers: [openLink],
  commands: [
    {
      id: 'share',
      title: 'Share a link to these files…',
      group: 'File',
      icon: Share2,
      run: async () => (await import('./share-dialog.tsx')).share(),
    },
    {
      id: 'present',
      title: 'Present, in large type',
      group: 'View',
      keys: 'Mod+Alt+P',
      icon: Presentation,
      run: togglePresenting,
    },
    {
      id: 'export-latex',
      title: 'Export the axioms as LaTeX',
      group: 'File',
      icon: Sigma,
      run: exportLatex,
    },
    {
      id: 'leave-frame',
      title: 'Open in a tab of its own',
      group: 'File',
      enabled: () => useMode.getState().embedded,
      run: async () => open((await linksToHere()).page, '_blank', 'noopener'),
    },
  ],
  axiomActions: [
    {
      title: 'Copy as LaTeX',
      order: 91,
      icon: Sigma,
      run: async ({ axiom }) =>
        copyText(await call('sharing.latex', { axioms: [axiom] }), 'the axiom as LaTeX'),
    },
  ],
} satisfies Feature;
