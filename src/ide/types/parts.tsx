import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Member } from '../../worker/type-pictures/pair.ts';
import type { GraphNode } from '../graph/graph.ts';
import type { Tone } from '../ui/notice.tsx';

/** A chosen concept or role, which a click lets go. */
export function Chip({
  text,
  code,
  onRemove,
}: {
  readonly text: string;
  readonly code?: string;
  readonly onRemove: () => void;
}): ReactNode {
  return (
    <button
      type="button"
      className="type-chip"
      aria-label={`Leave out ${text}`}
      title={text}
      onClick={onRemove}
    >
      {code && <strong>{code}</strong>}
      <span className="truncate">{text}</span>
      <X aria-hidden />
    </button>
  );
}

interface KeyProps {
  readonly tone: Tone;
  readonly look?: 'plain' | 'dashed' | 'ringed' | 'empty';
  readonly children: ReactNode;
}

/** One entry of a legend. */
export function Key({ tone, look = 'plain', children }: KeyProps): ReactNode {
  return (
    <span className="type-key" data-tone={tone} data-look={look}>
      {children}
    </span>
  );
}

export const SIGNS: Record<Member['state'], string> = {
  told: '',
  derived: '',
  lost: '− ',
  gained: '+ ',
};

export const LOOKS: Record<Member['state'], Pick<GraphNode, 'tone' | 'dashed'>> = {
  told: { tone: 'accent' },
  derived: { dashed: true },
  lost: { tone: 'removed', dashed: true },
  gained: { tone: 'added' },
};
