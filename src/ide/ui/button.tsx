import type { LucideIcon } from 'lucide-react';
import { ToggleGroup, Tooltip } from 'radix-ui';
import type { ComponentProps, FocusEvent, ReactElement, ReactNode } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  /** At most one button in sight is `primary`. */
  readonly look?: 'primary' | 'plain' | 'quiet';
  readonly icon?: LucideIcon;
}

export function Button({
  look = 'plain',
  icon: Icon,
  className = '',
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button type="button" className={`button ${look} ${className}`} {...rest}>
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  /** Its accessible name and its tooltip. */
  readonly label: string;
}

export function IconButton({ label, ...rest }: IconButtonProps): ReactNode {
  return (
    <Hint text={label}>
      <Button look="quiet" className="icon" aria-label={label} {...rest} />
    </Hint>
  );
}

/** A dialog or a menu hands the focus back as it closes, which must not leave a tooltip behind. */
function unlessByKeyboard(event: FocusEvent): void {
  if (!event.target.matches(':focus-visible')) event.preventDefault();
}

/** A tooltip, on hover and on focus. */
export function Hint({
  text,
  side,
  children,
}: {
  readonly text: ReactNode;
  readonly side?: 'right';
  readonly children: ReactElement;
}): ReactNode {
  return (
    <Tooltip.Root>
      <Tooltip.Trigger asChild onFocus={unlessByKeyboard}>
        {children}
      </Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content className="tooltip" side={side} sideOffset={6} collisionPadding={8}>
          {text}
        </Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  );
}

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** The words for each value, in order. */
  readonly options: Readonly<Partial<Record<Value, ReactNode>>>;
  readonly onChange: (value: Value) => void;
}

/** A choice of one among a few. */
export function Segmented<Value extends string>({
  label,
  value,
  options,
  onChange,
}: SegmentedProps<Value>): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      className="segmented"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen !== '' && onChange(chosen as Value)}
    >
      {(Object.keys(options) as Value[]).map((option) => (
        <ToggleGroup.Item key={option} value={option}>
          {options[option]}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
