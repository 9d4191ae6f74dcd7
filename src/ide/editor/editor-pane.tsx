import { FolderOpen, Lock, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Spelling } from '../../formats/dl/spelling.ts';
import type { FileSummary } from '../../worker/workspace/summary.ts';
import { closeFile, fileChoices } from '../files/file-menu.ts';
import { runCommand } from '../shell/commands.ts';
import { Fence } from '../shell/pane-tabs.tsx';
import { showFile } from '../state/layout.ts';
import { mutate, useShownFile, useWorkspace } from '../state/workspace.ts';
import { Working } from '../ui/awaited.tsx';
import { Button, IconButton, Segmented } from '../ui/button.tsx';
import { openMenu } from '../ui/menu.tsx';
import { Empty } from '../ui/notice.tsx';
import { preloaded } from '../ui/preloaded.tsx';
import { attempt } from '../ui/toasts.tsx';
import { baseName } from '../ui/words.ts';
import './editor.css';
import { SymbolBar } from './language/symbol-bar.tsx';

const TextEditor = preloaded(import('./text-editor.tsx'));

const SPELLINGS: Record<Spelling, ReactNode> = {
  symbols: (
    <span role="img" aria-label="Symbols" title="Symbols">
      ⊑
    </span>
  ),
  ascii: (
    <span role="img" aria-label="ASCII" title="ASCII">
      {'<='}
    </span>
  ),
  manchester: <span title="Manchester syntax, as in Protégé">Words</span>,
};

function FileTab({
  file,
  isShown,
}: {
  readonly file: FileSummary;
  readonly isShown: boolean;
}): ReactNode {
  const name = baseName(file.name);
  return (
    <div
      className="tab file-tab"
      aria-current={isShown}
      onContextMenu={(event) => openMenu(fileChoices(file), event)}
    >
      <button type="button" className="inline" title={file.name} onClick={() => showFile(file.id)}>
        {file.role === 'trusted' && <Lock aria-label="trusted" />}
        {name}
        {file.unsaved && <span className="unsaved-dot" role="img" aria-label="unsaved" />}
      </button>
      <IconButton icon={X} label={`Close ${name}`} onClick={() => attempt(() => closeFile(file))} />
    </div>
  );
}

export function EditorPane(): ReactNode {
  const files = useWorkspace((state) => state.files);
  const isOpen = useWorkspace(({ id }) => id !== '');
  const spelling = useWorkspace((state) => state.spelling);
  const shown = useShownFile();
  if (!isOpen) return <Working label="Opening" />;
  if (shown === undefined) {
    const actions = (
      <>
        <Button look="primary" onClick={() => runCommand('open')}>
          Open a file…
        </Button>
        <Button onClick={() => runCommand('new-ontology')}>New ontology…</Button>
      </>
    );
    return (
      <Empty icon={FolderOpen} title="No file is open" actions={actions}>
        Drop an OWL, OBO, RDF or .dl file anywhere on this page.
      </Empty>
    );
  }
  const respell = (chosen: Spelling): void =>
    attempt(() => mutate('workspace.respell', { file: shown.id, spelling: chosen }));
  return (
    <section className="pane" aria-label="Editor">
      <div className="tab-bar">
        <nav className="tabs" aria-label="Open files">
          {files.map((file) => (
            <FileTab key={file.id} file={file} isShown={file === shown} />
          ))}
        </nav>
        <Segmented label="Spelling" value={spelling} options={SPELLINGS} onChange={respell} />
      </div>
      <Fence>
        <TextEditor file={shown.id} />
      </Fence>
      {spelling === 'symbols' && <SymbolBar />}
    </section>
  );
}
