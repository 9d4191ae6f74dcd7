import { Command } from 'cmdk';
import { useState, type ReactNode } from 'react';
import type { Concept } from '../../model/concepts.ts';
import type { ConceptView } from '../../worker/type-pictures/scene.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Chip } from './parts.tsx';

const MOST_CHOSEN = 20;

interface ConceptPickerProps {
  readonly chosen: readonly ConceptView[];
  /** What a crowded picture calls each concept. */
  readonly codes?: readonly string[];
  readonly onChange: (chosen: readonly Concept[]) => void;
  readonly children?: ReactNode;
}

export function ConceptPicker({
  chosen,
  codes,
  onChange,
  children,
}: ConceptPickerProps): ReactNode {
  const [search, setSearch] = useState('');
  const [isOpen, setOpen] = useState(false);
  const found = useEngine('types.concepts', isOpen ? { search } : undefined, { lane: 'job' });
  const offered = found.value?.filter(({ key }) => !chosen.some((each) => each.key === key)) ?? [];
  const concepts = chosen.map(({ concept }) => concept);
  const add = (concept: Concept): void => {
    onChange([...concepts, concept]);
    setSearch('');
    setOpen(false);
  };
  return (
    <div className="toolbar" role="group" aria-label="Chosen concepts">
      {chosen.map(({ key, text }, i) => (
        <Chip
          key={key}
          text={text}
          code={codes?.[i]}
          onRemove={() => onChange(concepts.toSpliced(i, 1))}
        />
      ))}
      {chosen.length < MOST_CHOSEN && (
        <Command className="type-picker" label="Add a concept" shouldFilter={false}>
          <Command.Input
            className="input"
            placeholder="Add…"
            value={search}
            onValueChange={(text) => {
              setSearch(text);
              setOpen(true);
            }}
            onClick={() => setOpen(true)}
            onKeyDown={(event) => {
              const { key } = event;
              if (key === 'Escape' || key === 'ArrowDown') setOpen(key !== 'Escape');
              // The list may still show the matches of an earlier search.
              if (key === 'Enter' && !found.fresh) event.preventDefault();
            }}
            onBlur={() => setOpen(false)}
          />
          <Command.List
            className="menu"
            hidden={!isOpen || !found.value}
            onMouseDown={(event) => event.preventDefault()}
          >
            {offered.map(({ key, text, concept }) => (
              <Command.Item
                key={key}
                value={text}
                className="menu-item"
                onSelect={() => add(concept)}
              >
                {text}
              </Command.Item>
            ))}
            <Command.Empty className="menu-item muted">
              No other concept has that name.
            </Command.Empty>
          </Command.List>
        </Command>
      )}
      {children}
    </div>
  );
}
