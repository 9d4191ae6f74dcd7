import { ChevronDown } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { Group, Panel, Separator, usePanelRef, type PanelProps } from 'react-resizable-panels';
import { EditorPane } from '../editor/editor-pane.tsx';
import { FileList } from '../files/file-list.tsx';
import { setCollapsed, useLayout, type Area } from '../state/layout.ts';
import { useMode } from '../state/mode.ts';
import { IconButton } from '../ui/button.tsx';
import { PaneTabs } from './pane-tabs.tsx';

/** The share of the height that the change preview needs. */
const PREVIEW_PERCENT = 46;

function Collapsible({ area, ...rest }: PanelProps & { readonly area: Area }): ReactNode {
  const panel = usePanelRef();
  const collapsed = useLayout((layout) => layout.collapsed[area]);
  const previewing = useLayout(({ front }) => front[area] === 'change');
  useEffect(() => {
    if (collapsed) panel.current?.collapse();
    else panel.current?.expand();
  }, [panel, collapsed]);
  useEffect(() => {
    const before = panel.current?.getSize().asPercentage ?? PREVIEW_PERCENT;
    if (!previewing || before >= PREVIEW_PERCENT) return undefined;
    const handle = panel.current;
    handle?.resize(`${PREVIEW_PERCENT}%`);
    return () => handle?.resize(`${before}%`);
  }, [panel, previewing]);
  return (
    <Panel
      id={area}
      panelRef={panel}
      collapsible
      onResize={({ inPixels }, _, before) => before && setCollapsed(area, inPixels === 0)}
      {...rest}
    />
  );
}

/** On a phone there is room for one thing at a time, and none for the trees. */
function Stacked(): ReactNode {
  return (
    <main className="workbench stacked">
      <EditorPane />
      <PaneTabs area="view" label="Views" />
      <PaneTabs area="panel" label="Panels" />
    </main>
  );
}

/** The editor and the three areas around it. */
export function Workbench(): ReactNode {
  if (useMode(({ narrow }) => narrow)) return <Stacked />;
  return (
    <main className="workbench">
      <Group orientation="horizontal">
        <Collapsible
          area="side"
          defaultSize="17rem"
          minSize="11rem"
          groupResizeBehavior="preserve-pixel-size"
        >
          <div className="pane side">
            <FileList />
            <PaneTabs area="side" label="Entities and history" />
          </div>
        </Collapsible>
        <Separator className="separator" aria-label="Width of the sidebar" />
        <Panel id="centre" minSize="40%">
          <Group orientation="vertical">
            <Panel id="top" minSize="15%">
              <Group orientation="horizontal">
                <Panel id="editor" minSize="15%">
                  <EditorPane />
                </Panel>
                <Separator className="separator" aria-label="Width of the views" />
                <Collapsible area="view" defaultSize="50%" minSize="16rem">
                  <PaneTabs area="view" label="Views" />
                </Collapsible>
              </Group>
            </Panel>
            <Separator className="separator" aria-label="Height of the panel" />
            <Collapsible area="panel" defaultSize="27%" minSize="6rem">
              <PaneTabs area="panel" label="Panels">
                <IconButton
                  icon={ChevronDown}
                  label="Hide the panel"
                  onClick={() => setCollapsed('panel', true)}
                />
              </PaneTabs>
            </Collapsible>
          </Group>
        </Panel>
      </Group>
    </main>
  );
}
