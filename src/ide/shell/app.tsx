import { Tooltip } from 'radix-ui';
import { Suspense, useEffect, type ReactNode } from 'react';
import { contributed } from '../state/features.ts';
import { useWorkspace } from '../state/workspace.ts';
import { DialogHost } from '../ui/dialog.tsx';
import { ContextMenuHost } from '../ui/menu.tsx';
import { ToastHost } from '../ui/toasts.tsx';
import { baseName } from '../ui/words.ts';
import { handleKeys } from './commands.ts';
import './shell.css';
import { StatusBar } from './status-bar.tsx';
import { TopBar } from './top-bar.tsx';
import { Workbench } from './workbench.tsx';

function Title(): ReactNode {
  const name = useWorkspace((state) => state.name);
  useEffect(() => {
    document.title = name === '' ? 'Espalier' : `${baseName(name)} · Espalier`;
  }, [name]);
  return null;
}

export function App(): ReactNode {
  useEffect(() => {
    addEventListener('keydown', handleKeys, { capture: true });
    return () => removeEventListener('keydown', handleKeys, { capture: true });
  }, []);
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className="pane">
        <TopBar />
        <Workbench />
        <StatusBar />
      </div>
      <Title />
      {contributed('residents').map((Resident, index) => (
        <Suspense key={index}>
          <Resident />
        </Suspense>
      ))}
      <DialogHost />
      <ContextMenuHost />
      <ToastHost />
    </Tooltip.Provider>
  );
}
