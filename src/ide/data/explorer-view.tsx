import { Check, CircleSmall, Minus, Plus, X, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Standing } from '../../evolution/abox/explorer/explorer.ts';
import type { Exploration, PrototypesView, StandingsView } from '../../worker/requests/explorer.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited, Spinner } from '../ui/awaited.tsx';
import { IconButton, Segmented } from '../ui/button.tsx';
import { Notice, type Tone } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { counted, sentence } from '../ui/words.ts';
import './data.css';
import { Atoms, showWitnesses } from './models.tsx';
import { useData } from './state.ts';

const SIGNS: Record<Standing, readonly [LucideIcon, Tone]> = {
  certain: [Check, 'added'],
  possible: [CircleSmall, 'unknown'],
  impossible: [X, 'conflict'],
};

function Sign({ standing }: { readonly standing: Standing }): ReactNode {
  const [Icon, tone] = SIGNS[standing];
  return <Icon className="toned" data-tone={tone} aria-hidden />;
}

function Standings({
  exploration,
  view,
}: {
  readonly exploration: Exploration;
  readonly view: StandingsView;
}): ReactNode {
  const { by, extent, semantics, rows } = view;
  return (
    <>
      <p className="explorer-note small">
        After <code>{by.map(({ text }) => text).join('; ')}</code>, {extent}.{' '}
        <span className="muted">
          So few may force accidental facts. A cell shows its models. Nearness is <b>l</b>ocal or{' '}
          <b>g</b>lobal, in <b>a</b>toms or <b>s</b>ymbols, by <b>set</b> or <b>card</b>inality.
        </span>
      </p>
      <div className="scroll">
        <table className="table standings" aria-label="Assertions by semantics">
          <thead>
            <tr>
              <td />
              {semantics.map(({ id, scope, measure, order }) => (
                <th
                  key={id}
                  scope="col"
                  title={`${scope}; differing ${measure}, compared by ${order === 'set' ? 'inclusion' : 'size'}`}
                >
                  {id}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ assertion, standings }) => (
              <tr key={assertion.key}>
                <th scope="row">
                  <code>{assertion.text}</code>
                </th>
                {standings.map((standing, index) => (
                  <td key={index}>
                    {standing && (
                      <button
                        type="button"
                        title={standing}
                        aria-label={`${assertion.text} is ${standing} under ${semantics[index].id}`}
                        onClick={() =>
                          attempt(() =>
                            showWitnesses(exploration, assertion, semantics[index], standing),
                          )
                        }
                      >
                        <Sign standing={standing} />
                      </button>
                    )}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="row small muted fact-count">
        {(Object.keys(SIGNS) as Standing[]).map((standing) => (
          <span key={standing} className="inline explorer-key">
            <Sign standing={standing} /> {standing}
          </span>
        ))}
      </p>
    </>
  );
}

function Prototypes({ prototypes, extent, cutShort }: PrototypesView): ReactNode {
  return (
    <div className="scroll" role="group" aria-label="Prototypes" tabIndex={0}>
      <div className="stack padded">
        <p className="small">
          {counted(prototypes.length, 'prototype')} {extent}.{' '}
          <span className="muted">
            Every result of <code>la-set</code> contains one of them. <code>_:x</code> is someone
            without a name.
          </span>
        </p>
        {cutShort && <Notice tone="unknown">{sentence(`These are not all: ${cutShort}`)}</Notice>}
        {prototypes.map((atoms, index) => (
          <section key={index} className="stack" aria-label={`Prototype ${index + 1}`}>
            <h3 className="section-title">
              Prototype {index + 1}
              {index === 0 && prototypes.length > 1 && ', which keeps most'}
            </h3>
            <Atoms atoms={atoms} />
          </section>
        ))}
      </div>
    </div>
  );
}

function Explored({ exploration }: { readonly exploration: Exploration }): ReactNode {
  const showsPrototypes = useData((state) => state.showsPrototypes);
  const options = { lane: 'job', label: 'Exploring' } as const;
  const standings = useEngine(
    'explorer.standings',
    showsPrototypes ? undefined : exploration,
    options,
  );
  const prototypes = useEngine(
    'explorer.prototypes',
    showsPrototypes ? exploration : undefined,
    options,
  );
  const { extra } = exploration;
  const resize = (by: number): void =>
    useData.setState({ exploration: { ...exploration, extra: extra + by } });
  return (
    <div className="pane">
      <div className="toolbar data-bar">
        <Segmented
          label="What to explore"
          value={showsPrototypes ? 'prototypes' : 'semantics'}
          options={{ semantics: 'Semantics', prototypes: 'Prototypes' }}
          onChange={(shown) => useData.setState({ showsPrototypes: shown === 'prototypes' })}
        />
        <span className="grow">{(standings.pending || prototypes.pending) && <Spinner />}</span>
        <IconButton
          icon={Minus}
          label="One unnamed element fewer"
          disabled={extra === 0}
          onClick={() => resize(-1)}
        />
        <span className="small conflict-step">{extra} unnamed</span>
        <IconButton icon={Plus} label="One unnamed element more" onClick={() => resize(1)} />
        <IconButton
          icon={X}
          label="Close the explorer"
          onClick={() => useData.setState({ exploration: undefined })}
        />
      </div>
      {showsPrototypes ? (
        <Awaited asked={prototypes} label="Looking for prototypes">
          {(view) => <Prototypes {...view} />}
        </Awaited>
      ) : (
        <Awaited asked={standings} label="Exploring">
          {(view) => <Standings exploration={exploration} view={view} />}
        </Awaited>
      )}
    </div>
  );
}

/** What the eight model-based semantics make of some news, on a small domain. */
export default function ExplorerView(): ReactNode {
  const exploration = useData((state) => state.exploration);
  return exploration && <Explored exploration={exploration} />;
}
