import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import './ui/ui.css';
import { createRoot } from 'react-dom/client';
import type { WorkerHandle } from './engine/worker-handle.ts';
import type { Feature } from './feature.ts';
import { start } from './files/start.ts';
import { App } from './shell/app.tsx';
import { installFeatures } from './state/features.ts';

const features = import.meta.glob<Feature>('./*/feature.ts', { eager: true, import: 'default' });

export function showPage(worker: WorkerHandle): void {
  installFeatures(Object.values(features));
  start(worker);
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
}
