import {
  CircleAlert,
  CircleCheck,
  CircleHelp,
  CircleMinus,
  Info,
  Lock,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';

/** `added` also stands for good news. */
export type Tone = 'neutral' | 'accent' | 'conflict' | 'removed' | 'added' | 'trusted' | 'unknown';

/** Colour is never the only signal: each tone has its sign. */
export const TONE_ICONS: Record<Tone, LucideIcon> = {
  neutral: Info,
  accent: Info,
  conflict: CircleAlert,
  removed: CircleMinus,
  added: CircleCheck,
  trusted: Lock,
  unknown: CircleHelp,
};

interface Toned {
  readonly tone?: Tone;
  readonly children?: ReactNode;
}

/** A message in a box, with what to do about it at its right. */
export function Notice({
  tone = 'neutral',
  children,
  actions,
}: Toned & { readonly actions?: ReactNode }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className="notice" data-tone={tone}>
      <Icon aria-hidden />
      <div className="grow">{children}</div>
      {actions}
    </div>
  );
}

/** A word or two in a pill. */
export function Tag({ tone = 'neutral', children }: Toned): ReactNode {
  return (
    <span className="tag" data-tone={tone}>
      {children}
    </span>
  );
}

/** A number beside a tab's title, or nothing for 0. */
export function Count({
  value,
  tone,
}: {
  readonly value: number;
  readonly tone?: Tone;
}): ReactNode {
  return value > 0 && <Tag tone={tone}>{value.toLocaleString('en')}</Tag>;
}

interface EmptyProps {
  readonly icon?: LucideIcon;
  readonly title: string;
  /** What would be here, and how to get it. */
  readonly children?: ReactNode;
  readonly actions?: ReactNode;
}

/** Fills a pane that has nothing to show. */
export function Empty({ icon: Icon, title, children, actions }: EmptyProps): ReactNode {
  return (
    <div className="empty">
      {Icon && <Icon aria-hidden />}
      <h3>{title}</h3>
      {children && <div>{children}</div>}
      {actions && <div className="inline">{actions}</div>}
    </div>
  );
}

/** Ends a list that leaves so many out, if any. */
export function More({
  count,
  className = 'row',
}: {
  readonly count: number;
  readonly className?: string;
}): ReactNode {
  return (
    count > 0 && <p className={`muted ${className}`}>… and {count.toLocaleString('en')} more</p>
  );
}
