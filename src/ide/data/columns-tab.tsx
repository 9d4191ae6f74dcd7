import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ColumnView, SheetView } from '../../worker/requests/spreadsheets.ts';
import { useEngine } from '../engine/use-engine.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { Awaited, FaultNotice } from '../ui/awaited.tsx';
import { Table } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Menu, type MenuGroups } from '../ui/menu.tsx';
import { Tag } from '../ui/notice.tsx';
import { baseName, counted } from '../ui/words.ts';
import { useData } from './state.ts';

const SEPARATORS: Record<string, string | undefined> = {
  ',': 'commas',
  ';': 'semicolons',
  '\t': 'tabs',
  '|': 'bars',
};

const KINDS: Record<ColumnView['kind'], string> = {
  individual: 'individual',
  types: 'class names',
  class: 'class',
  role: 'link',
  attribute: 'value',
  annotation: 'annotation',
  ignored: 'ignored',
};

/** The ways of reading a column, each with the hint that says so in its heading. */
const HINTS: readonly Readonly<Record<string, string>>[] = [
  {
    'The individual of each row': 'individual',
    'A class: yes or no': 'class',
    'Names of classes': 'classes',
    'A link to other individuals': 'role',
  },
  {
    Text: 'text',
    'Numbers, as 1,234.5': 'decimal point',
    'Numbers, as 1.234,5': 'decimal comma',
    'Dates, day first': 'D/M/Y',
    'Dates, month first': 'M/D/Y',
  },
  { 'Ignore it': 'ignore', 'Work it out': '' },
];

function Reading({
  file,
  column,
}: {
  readonly file: string;
  readonly column: ColumnView;
}): ReactNode {
  const { index, name, kind, valueType, basis } = column;
  const shown = (kind === 'attribute' ? valueType : undefined) ?? KINDS[kind];
  const choices = (): MenuGroups =>
    HINTS.map((group) =>
      Object.entries(group).map(([title, hint]) => ({
        title,
        run: () =>
          mutate(
            'spreadsheets.readAs',
            { file, column: index, hint },
            { label: 'Reading the table' },
          ),
      })),
    );
  return (
    <span className="inline">
      <Menu groups={choices}>
        <Button look="quiet" aria-label={`${name} is read as ${shown}`}>
          {shown} <ChevronDown aria-hidden />
        </Button>
      </Menu>
      {basis === 'cells' && <Tag tone="unknown">guess</Tag>}
    </span>
  );
}

function Sheet({ file, sheet }: { readonly file: string; readonly sheet: SheetView }): ReactNode {
  const { separator, headerLine, rows, columns, faults } = sheet;
  return (
    <div className="scroll sheet" role="group" aria-label="The columns" tabIndex={0}>
      <div className="stack padded">
        <p className="muted small">
          {counted(rows, 'row')} under the header in line {headerLine}, separated by{' '}
          {SEPARATORS[separator] ?? separator}.
          {columns.some(({ basis }) => basis === 'cells') &&
            ' A guess is a column that matches no name in the other files.'}{' '}
          {faults.length > 0 && (
            <strong className="toned" data-tone="unknown">
              See the {counted(faults.length, 'note')} below the table.
            </strong>
          )}
        </p>
      </div>
      <Table
        columns={['Column', 'Read as', 'For example']}
        rows={columns.map((column) => [
          column.name === '' ? `column ${column.index + 1}` : column.name,
          <Reading key="reading" file={file} column={column} />,
          <code key="example">{column.example}</code>,
        ])}
      />
      <div className="stack padded">
        {faults.map((fault, index) => (
          <FaultNotice key={index} {...fault} />
        ))}
      </div>
    </div>
  );
}

/** How a spreadsheet's columns are read. Choosing another way writes it into the heading. */
export function ColumnsTab(): ReactNode {
  const sheets = useWorkspace(({ files }) => files).filter(({ format }) => format === 'csv');
  const chosen = useData(({ sheet }) => sheet);
  const { id: file, name } = sheets.find((each) => each.name === chosen) ?? sheets[0];
  const asked = useEngine('spreadsheets.preview', { file });
  return (
    <>
      {sheets.length > 1 && (
        <div className="toolbar">
          <select
            className="input"
            aria-label="Spreadsheet"
            value={name}
            onChange={({ target }) => useData.setState({ sheet: target.value })}
          >
            {sheets.map((sheet) => (
              <option key={sheet.id} value={sheet.name}>
                {baseName(sheet.name)}
              </option>
            ))}
          </select>
        </div>
      )}
      <Awaited asked={asked} label="Reading the table">
        {(sheet) => <Sheet file={file} sheet={sheet} />}
      </Awaited>
    </>
  );
}
