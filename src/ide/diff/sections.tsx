import { useState, type ReactNode } from 'react';
import type { Compared, DiffView, Page, SideName, SideView } from '../../worker/requests/diff.ts';
import type { AxiomView } from '../../worker/views.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited } from '../ui/awaited.tsx';
import { AxiomGroup, AxiomRow } from '../ui/axiom.tsx';
import { Button } from '../ui/button.tsx';
import { Count } from '../ui/notice.tsx';

const SIDES = ['older', 'newer'] as const;
const MARKS = { older: 'removed', newer: 'added' } as const;

const TITLES: Record<keyof SideView, Record<SideName, string>> = {
  axioms: { older: 'Axioms removed', newer: 'Axioms added' },
  consequences: { older: 'No longer follows', newer: 'Now follows' },
  remarks: {
    older: 'Annotations and declarations removed',
    newer: 'Annotations and declarations added',
  },
};

interface SectionsProps {
  readonly diff: DiffView;
  readonly compared: Compared;
  readonly onMore: () => void;
}

export function Sections({ diff, compared, onMore }: SectionsProps): ReactNode {
  return (
    <>
      {SIDES.map((side) => (
        <Section key={side} title={TITLES.axioms[side]} page={diff[side].axioms} onMore={onMore}>
          {(axiom, index) => <AxiomRow key={index} axiom={axiom} mark={MARKS[side]} />}
        </Section>
      ))}
      {SIDES.map((side) => (
        <Section
          key={side}
          title={TITLES.consequences[side]}
          page={diff[side].consequences}
          onMore={onMore}
        >
          {(axiom) => <Consequence key={axiom.key} axiom={axiom} side={side} compared={compared} />}
        </Section>
      ))}
      {SIDES.map((side) => (
        <Section key={side} title={TITLES.remarks[side]} page={diff[side].remarks} onMore={onMore}>
          {(text, index) => (
            <div key={index} className="row axiom" data-tone={MARKS[side]}>
              <span className="axiom-mark" aria-hidden>
                {side === 'older' ? '−' : '+'}
              </span>
              <code className="grow axiom-text">{text}</code>
            </div>
          )}
        </Section>
      ))}
    </>
  );
}

interface SectionProps<Item> {
  readonly title: string;
  readonly page: Page<Item>;
  readonly onMore: () => void;
  readonly children: (item: Item, index: number) => ReactNode;
}

function Section<Item>({
  title,
  page: { items, total },
  onMore,
  children,
}: SectionProps<Item>): ReactNode {
  if (total === 0) return null;
  return (
    <section className="diff-section" aria-label={title}>
      <h3 className="inline section-title">
        {title} <Count value={total} />
      </h3>
      {items.map(children)}
      {items.length < total && (
        <button type="button" className="row link" onClick={onMore}>
          Show more of the other {(total - items.length).toLocaleString('en')}
        </button>
      )}
    </section>
  );
}

interface ConsequenceProps {
  readonly axiom: AxiomView;
  readonly side: SideName;
  readonly compared: Compared;
}

function Consequence(props: ConsequenceProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <AxiomRow axiom={props.axiom}>
        <Button
          look="quiet"
          className="link"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          Why?
        </Button>
      </AxiomRow>
      {isOpen && <Cause {...props} />}
    </>
  );
}

function Cause({ axiom: { axiom }, side, compared }: ConsequenceProps): ReactNode {
  const asked = useEngine(
    'diff.why',
    { ...compared, side, axiom },
    { lane: 'job', label: 'Explaining' },
  );
  return (
    <div className="stack diff-cause">
      <Awaited asked={asked} label="Explaining">
        {({ sentence, axioms }) => (
          <>
            {sentence !== undefined && <p>{sentence}</p>}
            <AxiomGroup
              axioms={axioms.map((each) => ({
                ...each,
                mark: each.changed ? MARKS[side] : undefined,
              }))}
            />
          </>
        )}
      </Awaited>
    </div>
  );
}
