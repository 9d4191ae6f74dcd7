import { lazy } from 'react';
import type { Feature } from '../feature.ts';

export default { evidence: [lazy(() => import('./answer-evidence.tsx'))] } satisfies Feature;
