import { toast } from './toasts.tsx';

const MILLISECONDS_TO_DOWNLOAD = 60_000;

export function downloadFile(name: string, content: Blob | Uint8Array | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([content as BlobPart], { type: 'application/octet-stream' }),
  );
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), MILLISECONDS_TO_DOWNLOAD);
}

/** `what` completes "Copied …". */
export async function copyText(text: string, what: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  toast({ tone: 'added', text: `Copied ${what}.` });
}
