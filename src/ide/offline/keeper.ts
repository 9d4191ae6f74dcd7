import { useEffect } from 'react';
import { mayLeave } from '../files/opening.tsx';
import { useMode } from '../state/mode.ts';
import { recall } from '../state/preferences.ts';
import { toast } from '../ui/toasts.tsx';

/** The first screen has the network and the processor to itself. */
const MILLISECONDS_BEFORE_CACHING = 3000;

/** A new version waits until the user asks for it, or until every tab of the old one is closed. */
function offerUpdate({ waiting }: ServiceWorkerRegistration): void {
  if (waiting === null || navigator.serviceWorker.controller === null) return;
  const run = async (): Promise<void> => {
    if (!(await mayLeave())) return;
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage('take over');
  };
  toast({
    text: 'A new version of Espalier is ready. Your work is kept.',
    stays: true,
    action: { title: 'Reload', run },
  });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('service-worker.js');
  const watch = (): void =>
    registration.installing?.addEventListener('statechange', () => offerUpdate(registration));
  registration.addEventListener('updatefound', watch);
  watch();
  offerUpdate(registration);
}

/** Has the browser keep the site, so that it works offline after one visit. */
export function OfflineKeeper(): null {
  useEffect(() => {
    // What `espalier FILE` serves is on this computer already, and must match the command.
    const isWanted =
      import.meta.env.PROD &&
      !useMode.getState().embedded &&
      recall('token', 'session') === undefined;
    if (!isWanted || !('serviceWorker' in navigator)) return undefined;
    // Where a browser refuses, the site simply needs its network.
    const timer = setTimeout(
      () => void register().catch(() => undefined),
      MILLISECONDS_BEFORE_CACHING,
    );
    return () => clearTimeout(timer);
  }, []);
  return null;
}
