import { Check, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ModelsPicture, TypeRow } from '../../worker/type-pictures/models.ts';
import { IconButton } from '../ui/button.tsx';
import { holds, standingOf } from './lattice.ts';

interface ModelTableProps {
  readonly picture: ModelsPicture;
  readonly isShaded: (type: number) => boolean;
  readonly onPage: (page: number) => void;
  readonly onPick: (type: number) => void;
}

function toneOf({ before, after }: TypeRow): string | undefined {
  if (before === after) return undefined;
  return after ? 'added' : 'removed';
}

/** A page of models, one a row. */
export function ModelTable({ picture, isShaded, onPage, onPick }: ModelTableProps): ReactNode {
  const { concepts, rows, page, pages } = picture;
  return (
    <>
      <div className="scroll">
        <table
          className="table type-table"
          aria-label="The models"
          data-crowded={concepts.length > 4}
        >
          <thead>
            <tr>
              <th scope="col">Type</th>
              {concepts.map(({ key, text }) => (
                <th key={key} scope="col" title={text}>
                  <span className="truncate">{text}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.type} data-tone={isShaded(row.type) ? 'conflict' : toneOf(row)}>
                <th scope="row">
                  <button type="button" className="link" onClick={() => onPick(row.type)}>
                    {standingOf(row)}
                  </button>
                </th>
                {concepts.map(({ key, text }, i) => (
                  <td key={key}>
                    {holds(row.type, i) && (
                      <Check role="img" aria-hidden={false} aria-label={text} />
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pages > 1 && (
        <nav className="inline type-pages" aria-label="Pages of models">
          <IconButton
            icon={ChevronLeft}
            label="Previous page"
            disabled={page === 0}
            onClick={() => onPage(page - 1)}
          />
          <span className="muted small">
            Page {(page + 1).toLocaleString('en')} of {pages.toLocaleString('en')}
          </span>
          <IconButton
            icon={ChevronRight}
            label="Next page"
            disabled={page === pages - 1}
            onClick={() => onPage(page + 1)}
          />
        </nav>
      )}
    </>
  );
}
