import { showDialog } from '../ui/dialog.tsx';

export async function openPalette(): Promise<void> {
  const { default: Palette } = await import('./palette.tsx');
  await showDialog((close) => <Palette onClose={() => close()} />);
}
