import {
  ChevronDown,
  CircleHelp,
  Moon,
  PanelsTopLeft,
  Redo2,
  Search,
  Sun,
  Undo2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useMode } from '../state/mode.ts';
import { useTheme } from '../state/theme.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Button, Hint, IconButton } from '../ui/button.tsx';
import { keysInWords } from '../ui/keys.ts';
import { Menu, type MenuGroups } from '../ui/menu.tsx';
import { allCommands, choicesOf, runCommand } from './commands.ts';

function fileMenu(): MenuGroups {
  return [
    choicesOf('new-ontology', 'new-file'),
    choicesOf('open', 'open-folder', 'open-url', 'recent'),
    choicesOf('save', 'save-as', 'share'),
    choicesOf('export-inferred', 'export-latex', 'export-workspace'),
  ];
}

/** The button of a command, if some feature offers it. */
function CommandButton({
  id,
  children,
}: {
  readonly id: string;
  readonly children: string;
}): ReactNode {
  const command = allCommands().find((each) => each.id === id);
  if (command === undefined) return null;
  const keys = command.keys === undefined ? '' : ` (${keysInWords(command.keys)})`;
  return (
    <Hint text={command.title.replace(/…$/, '') + keys}>
      <Button look="quiet" data-command={id} onClick={() => runCommand(id)}>
        {children}
      </Button>
    </Hint>
  );
}

function FileButtons(): ReactNode {
  return (
    <>
      <Menu groups={fileMenu}>
        <Button look="quiet">
          File <ChevronDown aria-hidden className="muted" />
        </Button>
      </Menu>
      <CommandButton id="open">Open</CommandButton>
      <CommandButton id="gallery">Examples</CommandButton>
      <CommandButton id="save">Save</CommandButton>
      <CommandButton id="share">Share</CommandButton>
    </>
  );
}

export function TopBar(): ReactNode {
  const undo = useWorkspace((state) => state.undo);
  const redo = useWorkspace((state) => state.redo);
  const embedded = useMode((mode) => mode.embedded);
  const theme = useTheme((state) => state.theme);
  return (
    <header className="top-bar">
      <h1 className="brand">
        <img src="icon.svg" alt="" />
        Espalier
      </h1>
      {embedded ? (
        <CommandButton id="leave-frame">Open in Espalier</CommandButton>
      ) : (
        <FileButtons />
      )}
      <span className="divider" />
      <IconButton
        icon={Undo2}
        label={`Undo ${undo ?? ''}`.trim()}
        disabled={undo === undefined}
        onClick={() => runCommand('undo')}
      />
      <IconButton
        icon={Redo2}
        label={`Redo ${redo ?? ''}`.trim()}
        disabled={redo === undefined}
        onClick={() => runCommand('redo')}
      />
      <span className="divider" />
      <CommandButton id="revise">Revise…</CommandButton>
      <CommandButton id="contract">Contract…</CommandButton>
      <CommandButton id="update">Update…</CommandButton>
      <span className="grow" />
      <Button className="search" icon={Search} onClick={() => runCommand('palette')}>
        <span className="grow">Commands and names</span>
        <kbd>{keysInWords('Mod+K')}</kbd>
      </Button>
      <Menu
        groups={() => [
          choicesOf('toggle-side', 'toggle-view', 'toggle-panel'),
          choicesOf('present'),
        ]}
      >
        <IconButton icon={PanelsTopLeft} label="Layout" />
      </Menu>
      <IconButton
        icon={theme === 'dark' ? Sun : Moon}
        label="Switch the theme"
        onClick={() => runCommand('theme')}
      />
      {choicesOf('help').length > 0 && (
        <IconButton icon={CircleHelp} label="Help (F1)" onClick={() => runCommand('help')} />
      )}
    </header>
  );
}
