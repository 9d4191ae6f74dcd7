import { ChevronDown, FilePlus2, FileQuestion, FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FileSummary } from '../../worker/workspace/summary.ts';
import { choicesOf } from '../shell/commands.ts';
import { showFile, showPane } from '../state/layout.ts';
import { sourceToken } from '../state/theme.ts';
import { useShownFile, useWorkspace } from '../state/workspace.ts';
import { IconButton } from '../ui/button.tsx';
import { Menu, openMenu } from '../ui/menu.tsx';
import { Tag } from '../ui/notice.tsx';
import { baseName } from '../ui/words.ts';
import { fileChoices, roleOf } from './file-menu.ts';
import './files.css';

function FileRow({
  file,
  isShown,
  isOneOfSeveral,
}: {
  readonly file: FileSummary;
  readonly isShown: boolean;
  readonly isOneOfSeveral: boolean;
}): ReactNode {
  const name = baseName(file.name);
  const role = roleOf(file);
  const colour = isOneOfSeveral && file.index !== undefined ? sourceToken(file.index) : 'muted';
  return (
    <div
      className="row"
      aria-current={isShown && isOneOfSeveral}
      onContextMenu={(event) => openMenu(fileChoices(file), event)}
    >
      <button
        type="button"
        className="inline grow"
        title={file.name}
        onClick={() => showFile(file.id)}
      >
        <FileText aria-hidden style={{ color: `var(--${colour})` }} />
        <span className="truncate">{name}</span>
      </button>
      <Menu groups={() => fileChoices(file)}>
        <button type="button" className="inline" aria-label={`${name}: ${role}`}>
          <Tag tone={role === 'trusted' ? 'trusted' : 'neutral'}>
            {role} <ChevronDown aria-hidden />
          </Tag>
        </button>
      </Menu>
    </div>
  );
}

/** The open files, each with its role, and the imports that are missing. */
export function FileList(): ReactNode {
  const files = useWorkspace((state) => state.files);
  const missing = useWorkspace((state) => state.missingImports);
  const shown = useShownFile();
  return (
    <section className="file-list" aria-label="Files">
      <div className="file-list-title">
        <h2 className="section-title grow">Files</h2>
        <Menu groups={() => [choicesOf('add-files', 'new-file')]}>
          <IconButton icon={FilePlus2} label="Add a file" />
        </Menu>
      </div>
      <div className="scroll">
        {files.map((file) => (
          <FileRow
            key={file.id}
            file={file}
            isShown={file === shown}
            isOneOfSeveral={files.length > 1}
          />
        ))}
        {missing.map((reference) => (
          <button
            key={reference}
            type="button"
            className="row"
            title={reference}
            onClick={() => showPane('panel', 'load-report')}
          >
            <FileQuestion aria-hidden className="muted" />
            <span className="grow truncate muted">{baseName(reference.replace(/[#/]$/, ''))}</span>
            <Tag tone="unknown">missing</Tag>
          </button>
        ))}
      </div>
    </section>
  );
}
