import { Ellipsis, Pencil, Plus, ScanSearch, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Entity } from '../../model/entities.ts';
import type { AxiomList, Description, Section } from '../../worker/requests/entities.ts';
import { expansion } from '../editor/language/symbols.ts';
import { useEngine } from '../engine/use-engine.ts';
import { InferredSection } from '../hierarchy/inferred-section.tsx';
import { showPane } from '../state/layout.ts';
import { useSelection } from '../state/selection.ts';
import { mutate, useWorkspace } from '../state/workspace.ts';
import { Awaited, FailureNotice } from '../ui/awaited.tsx';
import { AxiomRow } from '../ui/axiom.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { entityChoices, Menu } from '../ui/menu.tsx';
import { Empty, Notice, Tag } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { renameEntity } from './actions.ts';
import { Annotations } from './annotations.tsx';
import './entities.css';
import { EntityIcon, useUnsatisfiable } from './entity-icon.tsx';
import { isOwn, KIND_NAMES } from './kinds.ts';
import { useSubmit } from './use-submit.ts';

function Heading({ about }: { readonly about: Description }): ReactNode {
  const { entity, name, iri, isDeprecated } = about;
  const unsatisfiable = useUnsatisfiable(entity);
  return (
    <header className="stack inspector-heading">
      <div className="inline">
        <EntityIcon entity={entity} />
        <h2 className="lead inspector-name">{name}</h2>
        <Tag>{KIND_NAMES[entity.kind]}</Tag>
        {isDeprecated && <Tag>deprecated</Tag>}
        <span className="grow" />
        {isOwn(entity) && (
          <IconButton
            icon={Pencil}
            label="Rename…"
            onClick={() => attempt(() => renameEntity(entity))}
          />
        )}
        <Menu groups={() => [entityChoices(entity).filter(({ title }) => title !== 'Inspect')]}>
          <IconButton icon={Ellipsis} label="More actions" />
        </Menu>
      </div>
      {iri && <p className="muted small entity-iri">{iri}</p>}
      {unsatisfiable && (
        <Notice
          tone="conflict"
          actions={
            <button type="button" className="link" onClick={() => showPane('view', 'why')}>
              Why?
            </button>
          }
        >
          {name} can have no instances
          {unsatisfiable === 'derived' && ', because it depends on another that cannot'}.
        </Notice>
      )}
    </header>
  );
}

interface AxiomsProps {
  readonly title: string;
  readonly list: AxiomList;
  readonly showMore: () => void;
  readonly children?: ReactNode;
}

function Axioms({ title, list: { shown, total }, showMore, children }: AxiomsProps): ReactNode {
  if (total === 0 && children === undefined) return null;
  return (
    <section aria-label={title}>
      <h3 className="section-title inline">
        {title} {total > 0 && <Tag>{total.toLocaleString('en')}</Tag>}
      </h3>
      {shown.map((axiom) => (
        <AxiomRow key={axiom.key} axiom={axiom}>
          {!axiom.trusted && (
            <span className="row-tools">
              <IconButton
                icon={Trash2}
                label="Remove this axiom"
                onClick={() =>
                  attempt(() => mutate('entityEdits.removeAxiom', { axiom: axiom.axiom }))
                }
              />
            </span>
          )}
        </AxiomRow>
      ))}
      {total > shown.length && (
        <div className="inspector-adders">
          <Button look="quiet" onClick={showMore}>
            Show more
          </Button>
        </div>
      )}
      {children}
    </section>
  );
}

const INCLUSION = { symbols: '⊑', ascii: '<=', manchester: 'SubClassOf' };

function NewAxiom({ about: { entity, written } }: { readonly about: Description }): ReactNode {
  const spelling = useWorkspace((state) => state.spelling);
  const [text, setText] = useState<string>();
  const { submit, failure, forget } = useSubmit();
  if (text === undefined) {
    const opening = entity.kind === 'Class' ? `${written} ${INCLUSION[spelling]} ` : '';
    return (
      <div className="inspector-adders">
        <Button look="quiet" icon={Plus} aria-label="Add axiom" onClick={() => setText(opening)}>
          Axiom
        </Button>
      </div>
    );
  }
  const close = (): void => {
    setText(undefined);
    forget();
  };
  const onChange = (typed: string): void => {
    const found = typed.slice(0, -1) === text ? expansion(text, typed.slice(-1)) : undefined;
    setText(found === undefined ? typed : text.slice(0, -found.length) + found.text);
  };
  return (
    <form
      className="stack annotation-form"
      onKeyDown={({ key }) => key === 'Escape' && close()}
      onSubmit={(event) => {
        event.preventDefault();
        submit(() => mutate('entityEdits.addAxiom', { text }).then(close));
      }}
    >
      <div className="inline">
        <input
          className="input code grow"
          aria-label="New axiom"
          autoFocus
          spellCheck={false}
          placeholder={
            entity.kind === 'NamedIndividual' ? `A(${written})` : `exists ${written} <= A`
          }
          value={text}
          onChange={({ target }) => onChange(target.value)}
        />
        <Button onClick={close}>Cancel</Button>
        <Button type="submit" look="primary">
          Add
        </Button>
      </div>
      {failure && <FailureNotice failure={failure} />}
    </form>
  );
}

function Inspected({ entity }: { readonly entity: Entity }): ReactNode {
  const [most, setMost] = useState<Partial<Record<Section, number>>>({});
  const asked = useEngine('entities.describe', { entity, most });
  const section = (about: Description, name: Section): Omit<AxiomsProps, 'title'> => ({
    list: about[name],
    showMore: () => setMost({ ...most, [name]: about[name].shown.length * 8 }),
  });
  return (
    <Awaited asked={asked}>
      {(about) =>
        about === null ? (
          <Empty icon={ScanSearch} title="Not in the ontology">
            No axiom mentions the selected name.
          </Empty>
        ) : (
          <div key={about.entity.kind + about.entity.iri} className="scroll inspector">
            <Heading about={about} />
            <Annotations about={about} />
            <Axioms title="Axioms" {...section(about, 'axioms')}>
              <NewAxiom about={about} />
            </Axioms>
            <div className="stack inspector-inferred">
              <InferredSection entity={about.entity} />
            </div>
            <Axioms
              title={about.entity.kind === 'NamedIndividual' ? 'Different from' : 'Disjoint with'}
              {...section(about, 'disjoint')}
            />
            <Axioms title="Uses" {...section(about, 'uses')} />
          </div>
        )
      }
    </Awaited>
  );
}

export default function Inspector(): ReactNode {
  const entity = useSelection((selection) => selection.entity);
  return (
    <div className="pane">
      {entity === undefined ? (
        <Empty icon={ScanSearch} title="Nothing is selected">
          Click a name in a tree or in the text to see its annotations, axioms and uses.
        </Empty>
      ) : (
        <Inspected entity={entity} />
      )}
    </div>
  );
}
