import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Part } from '../../worker/data/fact-views.ts';
import { EntityLink } from '../ui/axiom.tsx';
import { IconButton } from '../ui/button.tsx';
import { downloadFile } from '../ui/export.ts';
import { attempt } from '../ui/toasts.tsx';

export function PartCell({ text, entity }: Part): ReactNode {
  return entity === undefined ? (
    <span title={text}>{text}</span>
  ) : (
    <EntityLink entity={entity} name={text} />
  );
}

interface ExportProps {
  readonly name: string;
  readonly disabled: boolean;
  readonly make: () => Promise<Blob>;
}

export function ExportButton({ name, disabled, make }: ExportProps): ReactNode {
  const download = async (): Promise<void> => downloadFile(name, await make());
  return (
    <IconButton
      icon={Download}
      label="Export as CSV"
      disabled={disabled}
      onClick={() => attempt(download)}
    />
  );
}
