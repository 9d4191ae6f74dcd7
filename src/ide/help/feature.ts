import { CircleHelp } from 'lucide-react';
import type { Feature } from '../feature.ts';

export default {
  commands: [
    {
      id: 'help',
      title: 'Read the manual',
      group: 'Help',
      keys: 'F1',
      icon: CircleHelp,
      run: async () => (await import('./manual.tsx')).showManual(),
    },
  ],
} satisfies Feature;
