// A worker starts only while the page is idle, so it is asked for before the page's own code loads.
import { WorkerHandle } from './engine/worker-handle.ts';

const worker = new WorkerHandle('live');

void import('./page.tsx').then(({ showPage }) => showPage(worker));
