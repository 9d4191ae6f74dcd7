import { PanelBottom, PanelLeft, PanelRight, Search, SunMoon } from 'lucide-react';
import type { Feature } from '../feature.ts';
import { setCollapsed, useLayout, type Area } from '../state/layout.ts';
import { toggleTheme } from '../state/theme.ts';
import { openPalette } from './open-palette.tsx';

function toggle(area: Area): () => void {
  return () => setCollapsed(area, !useLayout.getState().collapsed[area]);
}

export default {
  commands: [
    {
      id: 'palette',
      title: 'Find a command or a name',
      group: 'Help',
      keys: 'Mod+K',
      icon: Search,
      run: openPalette,
    },
    {
      id: 'theme',
      title: 'Switch between the light and dark themes',
      group: 'View',
      icon: SunMoon,
      run: toggleTheme,
    },
    {
      id: 'toggle-side',
      title: 'Show or hide the sidebar',
      group: 'View',
      keys: 'Mod+B',
      icon: PanelLeft,
      run: toggle('side'),
    },
    {
      id: 'toggle-panel',
      title: 'Show or hide the panel',
      group: 'View',
      keys: 'Mod+J',
      icon: PanelBottom,
      run: toggle('panel'),
    },
    {
      id: 'toggle-view',
      title: 'Show or hide the views',
      group: 'View',
      keys: 'Mod+Alt+B',
      icon: PanelRight,
      run: toggle('view'),
    },
  ],
} satisfies Feature;
