import { Check, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { create } from 'zustand';
import type { Entity } from '../../model/entities.ts';
import type { AxiomView } from '../../worker/views.ts';
import type { Action } from '../feature.ts';
import { contributed, inOrder } from '../state/features.ts';
import { keysInWords } from './keys.ts';
import { attempt } from './toasts.tsx';

export interface MenuChoice {
  readonly title: string;
  readonly icon?: LucideIcon;
  readonly keys?: string;
  readonly checked?: boolean;
  readonly disabled?: boolean;
  readonly run: () => unknown;
}

/** Choices in groups, with a rule between them. Empty groups vanish. */
export type MenuGroups = readonly (readonly MenuChoice[])[];

function Choice({ title, icon, keys, checked, disabled, run }: MenuChoice): ReactNode {
  const Icon = checked ? Check : icon;
  const radio = checked === undefined ? {} : { role: 'menuitemradio', 'aria-checked': checked };
  // The menu gives the focus back as it closes, so what the choice focuses must come after that.
  const onSelect = (): void => void setTimeout(() => setTimeout(() => attempt(run)));
  return (
    <DropdownMenu.Item className="menu-item" disabled={disabled} onSelect={onSelect} {...radio}>
      <span className="menu-icon">{Icon && <Icon aria-hidden />}</span>
      <span className="grow truncate">{title}</span>
      {keys && <kbd>{keysInWords(keys)}</kbd>}
    </DropdownMenu.Item>
  );
}

function Choices({ groups }: { readonly groups: () => MenuGroups }): ReactNode {
  return groups()
    .filter((choices) => choices.length > 0)
    .map((choices, group) => (
      <DropdownMenu.Group key={group}>
        {group > 0 && <DropdownMenu.Separator className="menu-separator" />}
        {choices.map((choice, index) => (
          <Choice key={index} {...choice} />
        ))}
      </DropdownMenu.Group>
    ));
}

/** A menu under its button. `groups` is called when it opens. */
export function Menu({
  groups,
  children,
}: {
  readonly groups: () => MenuGroups;
  readonly children: ReactElement;
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu" align="start" sideOffset={4} collisionPadding={8}>
          <Choices groups={groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** Where a context menu opens: a mouse event will do. */
export interface Point {
  readonly clientX: number;
  readonly clientY: number;
  preventDefault?(): void;
}

interface OpenMenu {
  readonly groups: MenuGroups;
  readonly left: number;
  readonly top: number;
  readonly opener: Element | null;
}

const useContextMenu = create<{ readonly open?: OpenMenu }>(() => ({}));

export function openMenu(groups: MenuGroups, at: Point): void {
  at.preventDefault?.();
  if (groups.flat().length === 0) return;
  const open = { groups, left: at.clientX, top: at.clientY, opener: document.activeElement };
  useContextMenu.setState({ open });
}

export function choicesFor<Subject>(
  actions: readonly Action<Subject>[],
  subject: Subject,
): MenuChoice[] {
  return inOrder(actions)
    .filter(({ appliesTo }) => appliesTo?.(subject) ?? true)
    .map(({ title, icon, run }) => ({ title, icon, run: () => run(subject) }));
}

export function axiomChoices(axiom: AxiomView): MenuChoice[] {
  return choicesFor(contributed('axiomActions'), axiom);
}

export function entityChoices(entity: Entity): MenuChoice[] {
  return choicesFor(contributed('entityActions'), entity);
}

export function openAxiomMenu(axiom: AxiomView, at: Point): void {
  openMenu([axiomChoices(axiom)], at);
}

export function openEntityMenu(entity: Entity, at: Point): void {
  openMenu([entityChoices(entity)], at);
}

/** Shows the menu that `openMenu` asked for. */
export function ContextMenuHost(): ReactNode {
  const { open } = useContextMenu();
  if (open === undefined) return null;
  const { groups, left, top, opener } = open;
  const refocus = (event: Event): void => {
    event.preventDefault();
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
  return (
    <DropdownMenu.Root
      key={`${left} ${top}`}
      open
      modal={false}
      onOpenChange={() => useContextMenu.setState({ open: undefined })}
    >
      <DropdownMenu.Trigger
        aria-label="Context menu"
        tabIndex={-1}
        style={{ position: 'fixed', left, top }}
      />
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className="menu"
          align="start"
          collisionPadding={8}
          onCloseAutoFocus={refocus}
        >
          <Choices groups={() => groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
