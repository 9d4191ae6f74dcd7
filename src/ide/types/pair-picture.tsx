import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Role } from '../../model/concepts.ts';
import type { Member, PairPicture as Picture } from '../../worker/type-pictures/pair.ts';
import { useEngine } from '../engine/use-engine.ts';
import { textWidth } from '../graph/appearance.ts';
import { GraphCanvas } from '../graph/graph-canvas.tsx';
import type { Graph } from '../graph/graph.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Empty, Notice } from '../ui/notice.tsx';
import { Chip, SIGNS } from './parts.tsx';
import { usePreviewing, useTypes } from './state.ts';

const MOST_LINES = 12;

function linesOf(members: readonly Member[]): string[] {
  const lines = members.slice(0, MOST_LINES).map(({ text, state }) => SIGNS[state] + text);
  return members.length > MOST_LINES
    ? [...lines, `and ${members.length - MOST_LINES} more`]
    : lines;
}

function graphOf({ left, edge, right, conflict }: Picture): Graph {
  const [from, along, to] = [left, edge, right].map(linesOf);
  const widthOf = (lines: readonly string[]): number =>
    Math.min(190, Math.max(...lines.map((line) => textWidth(line))));
  const distance = (widthOf(from) + widthOf(to)) / 2 + widthOf(along) + 90;
  const tone = conflict ? 'conflict' : 'accent';
  return {
    nodes: [
      { id: 'x', label: ['x is', ...from].join('\n'), tone, position: { x: 0, y: 0 } },
      { id: 'y', label: ['y is', ...to].join('\n'), tone, position: { x: distance, y: 0 } },
    ],
    edges: [{ source: 'x', target: 'y', label: along.join('\n') }],
  };
}

function RolePicker({ roles, chosen }: Picture): ReactNode {
  const own = chosen.map(({ role }) => role);
  const others = roles.filter(({ text }) => !chosen.some((each) => each.text === text));
  return (
    <div className="toolbar" role="group" aria-label="Roles from x to y">
      {chosen.map(({ text }, i) => (
        <Chip
          key={text}
          text={text}
          onRemove={() => useTypes.setState({ roles: own.toSpliced(i, 1) })}
        />
      ))}
      <RoleSelect label="Show another role" roles={others} onPick={(role) => [role]} />
      <RoleSelect label="Add a role" roles={others} onPick={(role) => [...own, role]} />
    </div>
  );
}

interface RoleSelectProps {
  readonly label: string;
  readonly roles: Picture['roles'];
  /** Gives the roles to show next. */
  readonly onPick: (role: Role) => Role[];
}

function RoleSelect({ label, roles, onPick }: RoleSelectProps): ReactNode {
  return (
    <select
      className="input type-select"
      aria-label={label}
      value=""
      onChange={({ target }) =>
        useTypes.setState({ roles: onPick(roles[Number(target.value)].role) })
      }
    >
      <option value="" hidden>
        {label}…
      </option>
      {roles.map(({ text }, i) => (
        <option key={text} value={i}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** The least type of a pair that some roles join: all that its two ends, and the link itself, must be. */
export function PairPicture(): ReactNode {
  const roles = useTypes((state) => state.roles);
  const { previewed, witnesses } = usePreviewing();
  const asked = useEngine(
    'types.pair',
    { previewed, roles, witness: witnesses.at(0)?.type },
    { lane: 'job' },
  );
  return (
    <Awaited asked={asked} label="Drawing the pair">
      {(picture) =>
        picture.chosen.length === 0 ? (
          <Empty icon={ArrowRight} title="The ontology has no roles">
            With one, you would see here what it demands of the two things that it joins.
          </Empty>
        ) : (
          <>
            <RolePicker {...picture} />
            <GraphCanvas graph={graphOf(picture)} name="The type of a pair" direction="right">
              {previewed && <span>− no longer follows, + newly follows</span>}
            </GraphCanvas>
            <div className="type-footer" role="status">
              {picture.conflict ? (
                <Notice tone="conflict">No pair can be joined so. {picture.conflict.words}</Notice>
              ) : (
                'All that x, y and their link must be. Such a pair may exist.'
              )}
            </div>
          </>
        )
      }
    </Awaited>
  );
}
