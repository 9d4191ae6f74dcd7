import { useState, type ReactNode } from 'react';
import type { Entity, EntityKind } from '../../model/entities.ts';
import type { Failure } from '../../worker/protocol.ts';
import type { Description } from '../../worker/requests/entities.ts';
import { call } from '../engine/engine.ts';
import { useEngine } from '../engine/use-engine.ts';
import { isSameEntity } from '../state/selection.ts';
import { mutate } from '../state/workspace.ts';
import { FailureNotice } from '../ui/awaited.tsx';
import { AxiomGroup } from '../ui/axiom.tsx';
import { Button, Segmented } from '../ui/button.tsx';
import { choose, Dialog, showDialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { toast } from '../ui/toasts.tsx';
import { counted } from '../ui/words.ts';
import './entities.css';
import { childName, KIND_NAMES } from './kinds.ts';
import { useSubmit } from './use-submit.ts';
import { usePlace } from './use-tree.ts';

interface FormProps<Result> {
  readonly title: string;
  /** The words on the button. */
  readonly confirm: string;
  /** Absent while the form is not filled in. */
  readonly work: (() => Promise<Result>) | undefined;
  /** What is known to be wrong before the work is tried. */
  readonly objection?: Failure;
  readonly close: (result?: Result) => void;
  readonly children: ReactNode;
}

/** A dialog that stays open, and says why, when its work fails. */
function Form<Result>({
  title,
  confirm,
  work,
  objection,
  close,
  children,
}: FormProps<Result>): ReactNode {
  const { submit, failure = objection, forget } = useSubmit();
  const actions = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" disabled={work === undefined}>
        {confirm}
      </Button>
    </>
  );
  return (
    <Dialog
      title={title}
      actions={actions}
      onClose={() => close()}
      onSubmit={() => work && submit(() => work().then(close))}
    >
      <div className="stack" onInput={forget}>
        {children}
      </div>
      {failure && <FailureNotice failure={failure} />}
    </Dialog>
  );
}

function TextField({
  label,
  value,
  onChange,
}: {
  readonly label: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}): ReactNode {
  return (
    <label className="stack">
      {label}
      <input
        className="input"
        autoFocus
        spellCheck={false}
        value={value}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}

interface NewEntityProps {
  readonly title: string;
  readonly kind: EntityKind;
  readonly parent: Entity | undefined;
  readonly close: (entity?: Entity) => void;
}

function NewEntity({ title, kind, parent, close }: NewEntityProps): ReactNode {
  const [text, setText] = useState('');
  const name = text.trim();
  const [isMade, setMade] = useState(false);
  const proposed = useEngine(
    'entityEdits.proposeName',
    name === '' || isMade ? undefined : { kind, name },
  );
  const create = (): Promise<Entity> => {
    setMade(true);
    return mutate('entityEdits.create', { kind, name, parent });
  };
  const onChange = (typed: string): void => {
    setText(typed);
    setMade(false);
  };
  return (
    <Form
      title={title}
      confirm="Add"
      work={name === '' ? undefined : create}
      objection={proposed.failure}
      close={close}
    >
      <TextField label="Name" value={text} onChange={onChange} />
      <p className="muted small entity-iri">
        {proposed.value ?? 'It gets an identifier like the others in this ontology.'}
      </p>
    </Form>
  );
}

export async function askForNewEntity(
  kind: EntityKind,
  parent: Entity | undefined,
): Promise<Entity | undefined> {
  const parentName = parent && (await call('entities.name', { entity: parent }));
  const what = parent?.kind === kind ? childName(kind) : KIND_NAMES[kind];
  const title = parentName === undefined ? `New ${what}` : `New ${what} of ${parentName}`;
  return showDialog<Entity>((close) => (
    <NewEntity title={title} kind={kind} parent={parent} close={close} />
  ));
}

interface AboutProps<Result> {
  readonly about: Description;
  readonly close: (result?: Result) => void;
}

function NewName({ about, close }: AboutProps<Entity>): ReactNode {
  const [part, setPart] = useState(about.part);
  const [names, setNames] = useState({ label: about.name, identifier: about.identifier });
  const name = names[part].trim();
  const rename = (): Promise<Entity> =>
    mutate('entityEdits.rename', { entity: about.entity, part, name });
  return (
    <Form
      title={`Rename ${about.name}`}
      confirm="Rename"
      work={name === '' ? undefined : rename}
      close={close}
    >
      <TextField
        label={part === 'label' ? 'Label' : 'Name, or a full IRI'}
        value={names[part]}
        onChange={(text) => setNames({ ...names, [part]: text })}
      />
      <div className="inline">
        {about.part === 'label' && (
          <Segmented
            label="What to change"
            value={part}
            options={{ label: 'Label', identifier: 'Identifier' }}
            onChange={setPart}
          />
        )}
        <span className="muted small">
          {part === 'label'
            ? 'The identifier stays as it is.'
            : 'Axioms, annotations and questions follow, in every edited file.'}
        </span>
      </div>
    </Form>
  );
}

async function askAbout<Result>(
  entity: Entity,
  Content: (props: AboutProps<Result>) => ReactNode,
): Promise<Result | undefined> {
  const about = await call('entities.describe', { entity, most: {} });
  if (about !== null) return showDialog<Result>((close) => <Content about={about} close={close} />);
  toast({ tone: 'neutral', text: 'The ontology has no such entity.' });
  return undefined;
}

export function askForNewName(entity: Entity): Promise<Entity | undefined> {
  return askAbout(entity, NewName);
}

function NewParent({
  about: { entity, name, parents },
  close,
}: AboutProps<{ to?: Entity }>): ReactNode {
  const shownUnder = usePlace(({ place }) => place?.parent);
  const [left, setLeft] = useState(
    Math.max(
      0,
      parents.findIndex((each) => isSameEntity(each.entity, shownUnder)),
    ),
  );
  const [search, setSearch] = useState('');
  const [chosen, setChosen] = useState(0);
  const kinds = [entity.kind === 'NamedIndividual' ? 'Class' : entity.kind] as const;
  const { value: matches = [], fresh } = useEngine('entities.find', { kinds, search });
  const found = matches.filter((each) => !isSameEntity(each.entity, entity));
  const options = [
    ...found,
    ...(parents.length > 0 ? [{ entity: undefined, name: 'No new parent' }] : []),
  ];
  const move = async (): Promise<{ to?: Entity }> => {
    const to = options[chosen].entity;
    await mutate('entityEdits.move', { entity, from: parents.at(left)?.entity, to });
    return { to };
  };
  return (
    <Form
      title={`Move ${name}`}
      confirm="Move"
      work={fresh && chosen < options.length ? move : undefined}
      close={close}
    >
      <TextField
        label="Search for the new parent"
        value={search}
        onChange={(text) => {
          setSearch(text);
          setChosen(0);
        }}
      />
      <select
        className="input parent-list"
        size={8}
        aria-label="New parent"
        value={chosen}
        onChange={({ target }) => setChosen(Number(target.value))}
      >
        {options.map((option, index) => (
          <option key={index} value={index}>
            {option.name}
          </option>
        ))}
      </select>
      {parents.length > 0 && (
        <label className="field">
          Instead of
          <select
            className="input"
            value={left}
            onChange={({ target }) => setLeft(Number(target.value))}
          >
            {parents.map((parent, index) => (
              <option key={index} value={index}>
                {parent.name}
              </option>
            ))}
            <option value={parents.length}>nothing: keep every parent</option>
          </select>
        </label>
      )}
    </Form>
  );
}

export function askForNewParent(entity: Entity): Promise<{ to?: Entity } | undefined> {
  return askAbout(entity, NewParent);
}

/** Shows what would go with the entity, and deletes it if the user agrees. */
export async function askToDelete(entity: Entity): Promise<boolean> {
  const { name, axioms, more, annotations, trusted, isEmpty } = await call(
    'entityEdits.previewDeletion',
    { entity },
  );
  if (isEmpty) {
    toast({
      tone: 'trusted',
      text: `No edited file says anything about ${name}, so there is nothing to delete.`,
    });
    return false;
  }
  const body = (
    <>
      {axioms.length > 0 ? <AxiomGroup axioms={axioms} /> : <p>No axiom mentions it.</p>}
      {more > 0 && <p className="muted small">… and {counted(more, 'more axiom')}</p>}
      {annotations > 0 && (
        <p>{counted(annotations, 'annotation goes', 'annotations go')} with it.</p>
      )}
      {trusted > 0 && (
        <Notice tone="trusted">It stays in {counted(trusted, 'axiom')} of trusted files.</Notice>
      )}
    </>
  );
  if ((await choose(`Delete ${name}?`, body, ['Delete'])) === undefined) return false;
  await mutate('entityEdits.remove', { entity });
  return true;
}
