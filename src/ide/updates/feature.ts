import { lazy } from 'react';
import type { Feature } from '../feature.ts';

export default {
  previewSections: [lazy(() => import('./model-section.tsx'))],
  evidence: [lazy(() => import('./answer-evidence.tsx'))],
} satisfies Feature;
