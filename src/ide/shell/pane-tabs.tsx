import { Tabs } from 'radix-ui';
import { Component, Suspense, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Pane } from '../feature.ts';
import { contributed, inOrder } from '../state/features.ts';
import { showPane, useLayout, type Area } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Working } from '../ui/awaited.tsx';
import { Button, Hint } from '../ui/button.tsx';
import { Empty } from '../ui/notice.tsx';
import { TabRow } from './tab-row.tsx';

/** Keeps a fault in one pane from taking the rest of the IDE with it. */
export class Fence extends Component<{ readonly children: ReactNode }, { readonly error?: Error }> {
  override state: { readonly error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined)
      return <Suspense fallback={<Working label="Loading" />}>{this.props.children}</Suspense>;
    const retry = <Button onClick={() => this.setState({ error: undefined })}>Try again</Button>;
    return (
      <Empty title="This part could not be drawn" actions={retry}>
        Your work is safe. The cause: {error.message}
      </Empty>
    );
  }
}

function Tab({
  pane,
  isFront,
  isChosen,
  fallback,
  onAwaited,
}: {
  readonly pane: Pane;
  readonly isFront: boolean;
  readonly isChosen: boolean;
  readonly fallback: string;
  /** Tells whether the chosen pane is yet to be offered, as when a link names it. */
  readonly onAwaited: (isAwaited: boolean) => void;
}): ReactNode {
  const { id, area, title, icon: Icon, badge: Badge, useOffered = () => true } = pane;
  const offered = useOffered();
  const workspace = useWorkspace((state) => state.id);
  const shownIn = useRef<string>(undefined);
  useEffect(() => {
    const isWithdrawn = isChosen && !offered && shownIn.current === workspace;
    shownIn.current = isChosen && offered ? workspace : undefined;
    if (isChosen) onAwaited(!offered);
    if (isWithdrawn) useLayout.setState(({ front }) => ({ front: { ...front, [area]: fallback } }));
  }, [isChosen, offered, workspace, area, fallback, onAwaited]);
  if (!offered) return null;
  const trigger = { className: 'tab', value: id, 'data-pane': id, 'data-title': title };
  if (area === 'side' && Icon !== undefined) {
    return (
      <Hint text={title}>
        <Tabs.Trigger {...trigger} aria-label={title}>
          <Icon aria-hidden />
          {isFront && title}
        </Tabs.Trigger>
      </Hint>
    );
  }
  return (
    <Tabs.Trigger {...trigger}>
      {title}
      {Badge && <Badge />}
    </Tabs.Trigger>
  );
}

/** One area's tabs, and the pane in front. */
export function PaneTabs({
  area,
  label,
  children,
}: {
  readonly area: Area;
  readonly label: string;
  readonly children?: ReactNode;
}): ReactNode {
  const panes = inOrder(contributed('panes').filter((pane) => pane.area === area));
  const chosen = useLayout(({ front }) => front[area]);
  const collapsed = useLayout((layout) => layout.collapsed[area]);
  const workspace = useWorkspace(({ id }) => id);
  const [isAwaited, setAwaited] = useState(false);
  const front = panes.find(({ id }) => id === chosen && !isAwaited) ?? panes.at(0);
  if (front === undefined || collapsed) return null;
  return (
    <Tabs.Root className="pane" value={front.id} onValueChange={(id) => showPane(area, id)} asChild>
      <section aria-label={label}>
        <div className="tab-bar">
          <TabRow label={label} onChoose={(id) => showPane(area, id)}>
            {panes.map((pane) => (
              <Tab
                key={pane.id}
                pane={pane}
                isFront={pane === front}
                isChosen={pane.id === chosen}
                onAwaited={setAwaited}
                fallback={panes[0].id}
              />
            ))}
          </TabRow>
          {children}
        </div>
        <Tabs.Content className="pane tab-content" value={front.id} tabIndex={-1}>
          <Fence key={`${workspace} ${front.id}`}>
            <front.component />
          </Fence>
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
