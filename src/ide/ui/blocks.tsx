import type { ReactNode } from 'react';
import type { Status } from '../../operations/report.ts';
import type { BlockView } from '../../worker/views.ts';
import { AxiomGroup } from './axiom.tsx';
import { More, Notice, type Tone } from './notice.tsx';

const ROWS_SHOWN = 200;

const STATUS_TONES: Record<Status, Tone> = {
  fine: 'added',
  bad: 'conflict',
  limit: 'unknown',
  partial: 'unknown',
  refused: 'conflict',
};

/** A report, as the command line would print it. */
export function Blocks({ blocks }: { readonly blocks: readonly BlockView[] }): ReactNode {
  return (
    <div className="stack">
      {blocks.map((block, index) => (
        <Block key={index} block={block} />
      ))}
    </div>
  );
}

function Block({ block }: { readonly block: BlockView }): ReactNode {
  switch (block.kind) {
    case 'verdict':
      return <Notice tone={STATUS_TONES[block.status]}>{block.text}</Notice>;
    case 'warning':
      return <Notice tone="unknown">{block.text}</Notice>;
    case 'heading':
      return <h3 className="section-title">{block.text}</h3>;
    case 'paragraph':
      return <p>{block.text}</p>;
    case 'list':
      return (
        <>
          <ul>
            {block.items.slice(0, ROWS_SHOWN).map((item, index) => (
              <li key={index}>{item}</li>
            ))}
          </ul>
          <More count={block.items.length - ROWS_SHOWN} className="small" />
        </>
      );
    case 'axioms':
      return (
        <>
          <AxiomGroup axioms={block.axioms} />
          <More count={block.more} className="small" />
        </>
      );
    case 'table':
      return (
        <>
          <Table columns={block.columns} rows={block.rows.slice(0, ROWS_SHOWN)} />
          <More count={block.rows.length - ROWS_SHOWN} className="small" />
        </>
      );
  }
}

interface TableProps {
  readonly columns: readonly ReactNode[];
  readonly rows: readonly (readonly ReactNode[])[];
}

export function Table({ columns, rows }: TableProps): ReactNode {
  return (
    <table className="table">
      <thead>
        <tr>
          {columns.map((title, index) =>
            title === '' ? <td key={index} /> : <th key={index}>{title}</th>,
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
