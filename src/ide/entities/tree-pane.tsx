import { Plus, Search } from 'lucide-react';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import type { Listing, Page } from '../../worker/requests/entities.ts';
import { Awaited } from '../ui/awaited.tsx';
import { IconButton } from '../ui/button.tsx';
import { Menu, type MenuGroups } from '../ui/menu.tsx';
import { Empty } from '../ui/notice.tsx';
import { sentence } from '../ui/words.ts';
import { VirtualList } from '../ui/virtual-list.tsx';
import './entities.css';
import { onTreeKey } from './tree-keys.ts';
import { rowId, TreeRow, useDropTarget } from './tree-row.tsx';
import { reshape, type Tree } from './use-tree.ts';

interface TreePaneProps {
  readonly tree: Tree;
  /** The choice between stated and inferred. */
  readonly children: ReactNode;
  readonly additions: () => MenuGroups;
}

const TITLES: Record<Listing['of'], string> = {
  classes: 'Classes',
  properties: 'Properties',
  individuals: 'Individuals',
};

export function TreePane({ tree, children, additions }: TreePaneProps): ReactNode {
  const { of, search } = tree.listing;
  const pane = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const onSearchKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') reshape(of, { search: '' });
    if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
    event.preventDefault();
    pane.current?.querySelector<HTMLElement>('[role=tree]')?.focus();
    tree.goTo(0);
  };
  return (
    <div ref={pane} className="pane">
      <div className="tree-tools">
        <label className="input inline tree-search">
          <Search aria-hidden />
          <input
            ref={field}
            type="search"
            aria-label={`Search the ${of}`}
            placeholder={`Search ${of}`}
            spellCheck={false}
            value={search}
            onChange={({ target }) => reshape(of, { search: target.value })}
            onKeyDown={onSearchKey}
          />
        </label>
        <div className="inline tree-modes">
          {children}
          <Menu groups={additions}>
            <IconButton icon={Plus} label={`Add to the ${of}`} />
          </Menu>
        </div>
      </div>
      <Awaited asked={tree.asked} label={tree.listing.inferred ? 'Reasoning' : 'Listing'}>
        {(page) => (
          <Rows
            tree={tree}
            page={page}
            onKeyDown={(event) => onTreeKey(tree, event, field.current)}
          />
        )}
      </Awaited>
    </div>
  );
}

interface RowsProps {
  readonly tree: Tree;
  readonly page: Page;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

function Rows({ tree, page: { total, caveat }, onKeyDown }: RowsProps): ReactNode {
  const { listing, current, target, asked } = tree;
  const drop = useDropTarget(undefined);
  const isSearch = listing.search.trim() !== '';
  return (
    <>
      {total === 0 ? (
        <Empty title={isSearch ? 'Nothing is called that' : `No ${listing.of}`}>
          {isSearch
            ? 'Names, labels, synonyms and identifiers are searched.'
            : listing.within
              ? 'None is known to be of this class.'
              : 'Add one with +, or use one in the text.'}
        </Empty>
      ) : (
        <VirtualList
          role="tree"
          className="tree"
          label={TITLES[listing.of]}
          count={total}
          current={target !== undefined && target < total ? target : undefined}
          aria-activedescendant={current === undefined ? undefined : rowId(tree, current)}
          aria-busy={listing.inferred && asked.pending}
          onRange={tree.onRange}
          onKeyDown={onKeyDown}
          {...drop}
        >
          {(index) => {
            const row = tree.rowAt(index);
            return row === undefined ? (
              <div className="row" />
            ) : (
              <TreeRow tree={tree} row={row} index={index} />
            );
          }}
        </VirtualList>
      )}
      {caveat !== undefined && (
        <p className="small toned tree-caveat" data-tone="unknown">
          {sentence(caveat)}
        </p>
      )}
    </>
  );
}
