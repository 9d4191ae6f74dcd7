import { Clock, FilePlus2, FolderOpen, Globe, Package, Save } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../feature.ts';
import { newFile, newOntology } from './new-files.tsx';
import { addFiles, openFiles, openFolder, OpeningProgress, openUrl } from './opening.tsx';
import { pickFiles, pickFolder } from './picking.ts';
import { showRecent } from './recent.tsx';
import { exportWorkspace, save, saveAs } from './saving.tsx';
import { DiskWatcher, DropZone, LoadReportBadge } from './watchers.tsx';

async function pickAndAdd(): Promise<void> {
  const files = await pickFiles();
  if (files.length > 0) await addFiles(files);
}

export default {
  residents: [DropZone, DiskWatcher, OpeningProgress],
  panes: [
    {
      id: 'load-report',
      area: 'panel',
      title: 'Load report',
      order: 90,
      badge: LoadReportBadge,
      component: lazy(() => import('./load-report.tsx')),
    },
  ],
  commands: [
    {
      id: 'open',
      title: 'Open files…',
      group: 'File',
      keys: 'Mod+O',
      icon: FolderOpen,
      run: () => pickFiles().then(openFiles),
    },
    {
      id: 'open-folder',
      title: 'Open a folder…',
      group: 'File',
      run: () => pickFolder().then(openFolder),
    },
    { id: 'open-url', title: 'Open from the web…', group: 'File', icon: Globe, run: openUrl },
    { id: 'recent', title: 'Recent workspaces…', group: 'File', icon: Clock, run: showRecent },
    { id: 'add-files', title: 'Add files to this workspace…', group: 'File', run: pickAndAdd },
    {
      id: 'new-ontology',
      title: 'New ontology…',
      group: 'File',
      icon: FilePlus2,
      run: newOntology,
    },
    { id: 'new-file', title: 'New file in this workspace…', group: 'File', run: newFile },
    { id: 'save', title: 'Save', group: 'File', keys: 'Mod+S', icon: Save, run: save },
    {
      id: 'save-as',
      title: 'Save a copy, in any format…',
      group: 'File',
      keys: 'Mod+Shift+S',
      run: () => saveAs(),
    },
    {
      id: 'export-workspace',
      title: 'Export the workspace',
      group: 'File',
      icon: Package,
      run: exportWorkspace,
    },
  ],
} satisfies Feature;
