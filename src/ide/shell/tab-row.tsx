import { ChevronsRight } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { IconButton } from '../ui/button.tsx';
import { Menu, type MenuGroups } from '../ui/menu.tsx';

interface TabRowProps {
  readonly label: string;
  readonly onChoose: (id: string) => void;
  /** Each tab has its pane's id in `data-pane` and its title in `data-title`. */
  readonly children: ReactNode;
}

/** A row of tabs that keeps the chosen one in sight, and lists them in a menu when not all fit. */
export function TabRow({ label, onChoose, children }: TabRowProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [isCrowded, setCrowded] = useState(false);
  useEffect(() => {
    const row = list.current;
    if (row === null) return undefined;
    const adjust = (): void => {
      setCrowded(row.scrollWidth > row.clientWidth + 1);
      const chosen = row.querySelector<HTMLElement>('[aria-selected=true]');
      if (chosen !== null)
        row.scrollLeft = chosen.offsetLeft - (row.clientWidth - chosen.offsetWidth) / 2;
    };
    const sizes = new ResizeObserver(adjust);
    const contents = new MutationObserver(adjust);
    sizes.observe(row);
    contents.observe(row, { subtree: true, childList: true, attributeFilter: ['aria-selected'] });
    return () => {
      sizes.disconnect();
      contents.disconnect();
    };
  }, []);
  const choices = (): MenuGroups => [
    [...(list.current?.querySelectorAll<HTMLElement>('[role=tab]') ?? [])].map(
      ({ dataset: { pane = '', title = '' }, ariaSelected }) => ({
        title,
        checked: ariaSelected === 'true',
        run: () => onChoose(pane),
      }),
    ),
  ];
  return (
    <>
      <Tabs.List ref={list} className="tabs" aria-label={label}>
        {children}
      </Tabs.List>
      {isCrowded && (
        <Menu groups={choices}>
          <IconButton icon={ChevronsRight} label="All tabs" />
        </Menu>
      )}
    </>
  );
}
