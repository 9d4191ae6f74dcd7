import { Command } from 'cmdk';
import { useState, type ReactNode } from 'react';
import { useEngine } from '../engine/use-engine.ts';
import { selectEntity } from '../state/selection.ts';
import { keysInWords } from '../ui/keys.ts';
import { allCommands, runCommand } from './commands.ts';

const GROUPS = ['Change', 'Ask', 'File', 'Edit', 'View', 'Help'];

const KINDS: Record<string, string | undefined> = {
  Class: 'class',
  ObjectProperty: 'role',
  DataProperty: 'attribute',
  NamedIndividual: 'individual',
};

/** Every command and every entity, by name. */
export default function Palette({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [search, setSearch] = useState('');
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const { value: entities = [], fresh } = useEngine(
    'editor.findEntities',
    words.length > 0 ? { search } : undefined,
  );
  const commands = allCommands().filter(
    ({ title, enabled }) =>
      words.every((word) => title.toLowerCase().includes(word)) && (enabled?.() ?? true),
  );
  const after = (run: () => void) => (): void => {
    onClose();
    setTimeout(() => setTimeout(run));
  };
  return (
    <Command.Dialog
      open
      onOpenChange={onClose}
      label="Command palette"
      shouldFilter={false}
      loop
      overlayClassName="overlay"
      contentClassName="dialog palette"
    >
      <Command.Input
        value={search}
        onValueChange={setSearch}
        // The list may still show the entities of an earlier search.
        onKeyDown={(event) =>
          event.key === 'Enter' && commands.length === 0 && !fresh && event.preventDefault()
        }
        placeholder="Type a command, or the name of a class…"
      />
      <Command.List>
        <Command.Empty>Nothing has that name.</Command.Empty>
        {GROUPS.filter((group) => commands.some((command) => command.group === group)).map(
          (group) => (
            <Command.Group key={group} heading={group}>
              {commands
                .filter((command) => command.group === group)
                .map(({ id, title, keys, icon: Icon }) => (
                  <Command.Item
                    key={id}
                    value={id}
                    className="menu-item"
                    onSelect={after(() => runCommand(id))}
                  >
                    <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
                    <span className="grow truncate">{title}</span>
                    {keys && <kbd>{keysInWords(keys)}</kbd>}
                  </Command.Item>
                ))}
            </Command.Group>
          ),
        )}
        {entities.length > 0 && (
          <Command.Group heading="Go to">
            {entities.map(({ entity, name }) => (
              <Command.Item
                key={entity.kind + entity.iri}
                value={entity.kind + entity.iri}
                className="menu-item"
                onSelect={after(() => selectEntity(entity))}
              >
                <span className="menu-icon" />
                <span className="grow truncate">{name}</span>
                <span className="muted small">{KINDS[entity.kind]}</span>
              </Command.Item>
            ))}
          </Command.Group>
        )}
      </Command.List>
    </Command.Dialog>
  );
}
