import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/button.tsx';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import { copyText } from '../ui/export.ts';
import { Notice } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { linksToHere } from './links.ts';

/** Mail and chat programs cut longer links. */
const LONG_LINK = 8000;

function Copyable({
  label,
  what,
  text,
}: {
  readonly label: string;
  readonly what: string;
  readonly text: string;
}): ReactNode {
  return (
    <div className="stack">
      <span className="section-title">{label}</span>
      <div className="inline">
        <input
          className="input grow code"
          aria-label={label}
          readOnly
          value={text}
          onFocus={({ target }) => target.select()}
        />
        <Button
          icon={Copy}
          aria-label={`Copy ${what}`}
          onClick={() => attempt(() => copyText(text, what))}
        >
          Copy
        </Button>
      </div>
    </div>
  );
}

export async function share(): Promise<void> {
  const { page, embed } = await linksToHere();
  const frame = `<iframe src="${embed}" title="Espalier" width="100%" height="560" style="border: 1px solid #ccc"></iframe>`;
  const isLocal = ['localhost', '127.0.0.1'].includes(location.hostname);
  await showDialog((close) => (
    <Dialog title="Share" onClose={close}>
      <p className="muted">
        The link itself holds your files and this view. Nothing is uploaded, and whoever opens it
        gets a copy of their own.
      </p>
      <Copyable label="Link" what="the link" text={page} />
      <Copyable label="For a web page" what="the frame" text={frame} />
      {isLocal && (
        <Notice>
          This address works only where Espalier runs on the same port. For others, put the built
          site on any static host.
        </Notice>
      )}
      {page.length > LONG_LINK && (
        <Notice tone="unknown">
          The link has {page.length.toLocaleString('en')} characters, which some programs cut short.
          An exported workspace is safer.
        </Notice>
      )}
    </Dialog>
  ));
}
