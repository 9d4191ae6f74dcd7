import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { OperatorView } from '../../worker/requests/changes.ts';
import { Button, Hint } from '../ui/button.tsx';
import { Menu } from '../ui/menu.tsx';
import { Tag } from '../ui/notice.tsx';

interface OperatorListProps {
  readonly operators: readonly OperatorView[];
  readonly chosen?: string;
  readonly recommended?: string;
  readonly onChoose: (id: string) => void;
}

function Figures({ proposals, failure, succeeds }: OperatorView): ReactNode {
  if (failure !== undefined) return failure.kind === 'limit' ? 'reached a limit' : 'does not apply';
  if (proposals === undefined) return 'working…';
  const [{ removedCount, salvaged, lost }] = proposals;
  const figures = [
    `${removedCount.toLocaleString('en')} removed`,
    `${salvaged.toLocaleString('en')} salvaged`,
    ...(lost === undefined ? [] : [`${lost.count.toLocaleString('en')} lost`]),
    ...(succeeds ? [] : ['not certain']),
  ];
  return figures.join(' · ');
}

/** The operators side by side, each by what it does and what it would cost. */
export function OperatorList({
  operators,
  chosen,
  recommended,
  onChoose,
}: OperatorListProps): ReactNode {
  const isListed = ({ id, proposals, failure }: OperatorView): boolean =>
    id === chosen || (proposals ?? failure) !== undefined;
  const others = operators.filter((operator) => !isListed(operator));
  const listed = operators
    .filter(isListed)
    .sort((left, right) => Number(right.id === recommended) - Number(left.id === recommended));
  return (
    <div className="scroll operator-list" role="group" aria-label="Operators">
      {listed.map((operator) => {
        const { id, title, description, paper } = operator;
        const details = (
          <div className="stack">
            <p>
              <code>{id}</code>: {description}
            </p>
            <p className="muted">{paper}</p>
          </div>
        );
        return (
          <Hint key={id} text={details} side="right">
            <button
              type="button"
              className="operator"
              aria-pressed={id === chosen}
              onClick={() => onChoose(id)}
            >
              <strong>{title}</strong>
              <span className="small muted">
                <Figures {...operator} />{' '}
                {id === recommended && <Tag tone="accent">recommended</Tag>}
              </span>
            </button>
          </Hint>
        );
      })}
      {others.length > 0 && (
        <Menu
          groups={() => [
            others.map(({ id, title }) => ({ title: `${title} (${id})`, run: () => onChoose(id) })),
          ]}
        >
          <Button look="quiet" className="muted">
            Other operators <ChevronDown aria-hidden />
          </Button>
        </Menu>
      )}
    </div>
  );
}
