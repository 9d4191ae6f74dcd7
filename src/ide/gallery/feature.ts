import { GraduationCap } from 'lucide-react';
import type { Feature } from '../feature.ts';

export default {
  commands: [
    {
      id: 'gallery',
      title: 'Examples and lessons…',
      group: 'Help',
      icon: GraduationCap,
      run: async () => (await import('./gallery.tsx')).showGallery(),
    },
    {
      id: 'next-lesson',
      title: 'Go on to the next lesson',
      group: 'Help',
      run: async () => (await import('./gallery.tsx')).openNextLesson(),
    },
  ],
} satisfies Feature;
