import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, type ComponentProps, type ReactNode } from 'react';

const ESTIMATED_ROW = 26;

interface VirtualListProps extends Omit<ComponentProps<'div'>, 'children'> {
  readonly count: number;
  readonly label: string;
  /** Draws one row, of any height. */
  readonly children: (index: number) => ReactNode;
  /** The row to keep in sight. */
  readonly current?: number;
  /** Tells which rows are drawn, so that a page of them can be fetched. */
  readonly onRange?: (first: number, last: number) => void;
}

/** A scrolling list that draws only the rows in sight. */
export function VirtualList({
  count,
  label,
  children,
  current,
  onRange,
  className = '',
  ...rest
}: VirtualListProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => element.current,
    estimateSize: () => ESTIMATED_ROW,
    overscan: 8,
    useFlushSync: false,
  });
  const rows = virtualizer.getVirtualItems();
  const first = rows.at(0)?.index ?? 0;
  const last = rows.at(-1)?.index ?? 0;
  useEffect(() => onRange?.(first, last), [onRange, first, last]);
  useEffect(() => {
    if (current !== undefined && current >= 0) virtualizer.scrollToIndex(current);
  }, [virtualizer, current]);

  return (
    <div
      ref={element}
      className={`scroll ${className}`}
      role="group"
      aria-label={label}
      tabIndex={0}
      {...rest}
    >
      <div style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
        <div style={{ position: 'absolute', insetInline: 0, top: rows.at(0)?.start }}>
          {rows.map(({ index, key }) => (
            <div key={key} data-index={index} ref={virtualizer.measureElement}>
              {children(index)}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}
