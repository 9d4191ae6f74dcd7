import { Tabs } from 'radix-ui';
import { Component, Suspense, useEffect, type ReactNode } from 'react';
import type { Pane } from '../feature.ts';
import { contributed, inOrder } from '../state/features.ts';
import { showPane, useLayout, type Area } from '../state/layout.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Working } from '../ui/awaited.tsx';
import { Button, Hint } from '../ui/button.tsx';
import { Empty } from '../ui/notice.tsx';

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
  fallback,
}: {
  readonly pane: Pane;
  readonly isFront: boolean;
  readonly fallback: string;
}): ReactNode {
  const { id, area, title, icon: Icon, badge: Badge, useOffered = () => true } = pane;
  const offered = useOffered();
  useEffect(() => {
    if (isFront && !offered)
      useLayout.setState(({ front }) => ({ front: { ...front, [area]: fallback } }));
  }, [isFront, offered, area, fallback]);
  if (!offered) return null;
  if (area === 'side' && Icon !== undefined) {
    return (
      <Hint text={title}>
        <Tabs.Trigger className="tab" value={id} aria-label={title}>
          <Icon aria-hidden />
          {isFront && title}
        </Tabs.Trigger>
      </Hint>
    );
  }
  return (
    <Tabs.Trigger className="tab" value={id}>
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
  const front = panes.find(({ id }) => id === chosen) ?? panes.at(0);
  if (front === undefined || collapsed) return null;
  return (
    <Tabs.Root className="pane" value={front.id} onValueChange={(id) => showPane(area, id)} asChild>
      <section aria-label={label}>
        <div className="tab-bar">
          <Tabs.List className="tabs" aria-label={label}>
            {panes.map((pane) => (
              <Tab key={pane.id} pane={pane} isFront={pane === front} fallback={panes[0].id} />
            ))}
          </Tabs.List>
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
