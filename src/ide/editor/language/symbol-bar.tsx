import { Toolbar } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { useShownFile } from '../../state/workspace.ts';
import { Hint } from '../../ui/button.tsx';
import { currentEditor } from '../current.ts';
import { SYMBOL_GROUPS, TIME_SYMBOLS, type SymbolKey } from './symbols.ts';

function insert({ symbol, isInfix }: SymbolKey): void {
  const editor = currentEditor();
  const position = editor?.getSelection()?.getStartPosition();
  if (editor === undefined || position === undefined) return;
  const before = editor
    .getModel()
    ?.getLineContent(position.lineNumber)
    .slice(0, position.column - 1);
  const text = isInfix ? `${/\S$/.test(before ?? '') ? ' ' : ''}${symbol} ` : symbol;
  editor.focus();
  editor.trigger('symbol-bar', 'type', { text });
}

/** The signs that no keyboard has. Each tells its shortcut. */
export function SymbolBar(): ReactNode {
  const groups = useShownFile()?.blocks.length ? [...SYMBOL_GROUPS, TIME_SYMBOLS] : SYMBOL_GROUPS;
  return (
    <Toolbar.Root className="symbol-bar" aria-label="Symbols">
      {groups.map((keys, group) => (
        <Fragment key={group}>
          {group > 0 && <Toolbar.Separator className="symbol-separator" />}
          {keys.map((key) => (
            <Hint
              key={key.symbol}
              text={
                <>
                  {key.meaning} <kbd>\{key.shortcuts[0]}</kbd>
                </>
              }
            >
              <Toolbar.Button
                className="button quiet icon"
                aria-label={`Insert ${key.symbol}, ${key.meaning}`}
                onClick={() => insert(key)}
              >
                {key.symbol === '⁻' ? 'r⁻' : key.symbol}
              </Toolbar.Button>
            </Hint>
          ))}
        </Fragment>
      ))}
    </Toolbar.Root>
  );
}
