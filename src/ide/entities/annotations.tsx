import { Lock, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import type { AnnotationView, Description } from '../../worker/requests/entities.ts';
import { mutate } from '../state/workspace.ts';
import { FailureNotice } from '../ui/awaited.tsx';
import { EntityLink } from '../ui/axiom.tsx';
import { Button, IconButton } from '../ui/button.tsx';
import { Tag } from '../ui/notice.tsx';
import { attempt } from '../ui/toasts.tsx';
import { useSubmit } from './use-submit.ts';

/** The annotation being typed. It has a key if it changes one that is there. */
interface Draft {
  readonly key?: string;
  readonly property: string;
  readonly text: string;
  readonly language: string;
}

function AnnotationForm({
  about,
  initial,
  close,
}: {
  readonly about: Description;
  readonly initial: Draft;
  readonly close: () => void;
}): ReactNode {
  const [{ key, ...typed }, setDraft] = useState(initial);
  const { submit, failure } = useSubmit();
  const change = (part: Partial<Draft>): void => setDraft((draft) => ({ ...draft, ...part }));
  const isFilled = typed.text.trim() !== '';
  const save = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    if (isFilled)
      submit(() =>
        mutate('entityEdits.annotate', { entity: about.entity, key, typed }).then(close),
      );
  };
  const onTextKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !event.shiftKey && !event.nativeEvent.isComposing) save(event);
  };
  return (
    <form
      className="stack annotation-form"
      aria-label="Annotation"
      onSubmit={save}
      onKeyDown={({ key: pressed }) => pressed === 'Escape' && close()}
    >
      <textarea
        className="input"
        aria-label="Value"
        autoFocus
        value={typed.text}
        onFocus={({ target }) => target.setSelectionRange(typed.text.length, typed.text.length)}
        onChange={({ target }) => change({ text: target.value })}
        onKeyDown={onTextKey}
      />
      <div className="inline">
        <select
          className="input grow"
          aria-label="Property"
          value={typed.property}
          onChange={({ target }) => change({ property: target.value })}
        >
          {about.properties.map(({ iri, name }) => (
            <option key={iri} value={iri}>
              {name}
            </option>
          ))}
        </select>
        <input
          className="input annotation-language"
          aria-label="Language"
          placeholder="lang"
          spellCheck={false}
          value={typed.language}
          onChange={({ target }) => change({ language: target.value.trim() })}
        />
        <Button onClick={close}>Cancel</Button>
        <Button type="submit" look="primary" disabled={!isFilled}>
          {key === undefined ? 'Add' : 'Change'}
        </Button>
      </div>
      {failure && <FailureNotice failure={failure} />}
    </form>
  );
}

function AnnotationRow({
  about,
  annotation,
  edit,
}: {
  readonly about: Description;
  readonly annotation: AnnotationView;
  readonly edit: () => void;
}): ReactNode {
  const { key, property, propertyName, text, language, target, remarks, isEditable } = annotation;
  const remove = (): void =>
    attempt(() => mutate('entityEdits.annotate', { entity: about.entity, key }));
  return (
    <li className="row annotation" onDoubleClick={isEditable ? edit : undefined}>
      <span className="muted small truncate" title={property}>
        {propertyName}
      </span>
      <div className="annotation-value">
        {target ? <EntityLink {...target} /> : text} {language && <Tag>{language}</Tag>}
        {remarks.length > 0 && <div className="muted small">{remarks.join(' · ')}</div>}
      </div>
      {isEditable ? (
        <span className="row-tools">
          <IconButton icon={Pencil} label={`Edit this ${propertyName}`} onClick={edit} />
          <IconButton icon={Trash2} label={`Remove this ${propertyName}`} onClick={remove} />
        </span>
      ) : (
        <Lock className="muted" role="img" aria-hidden={false} aria-label="not editable" />
      )}
    </li>
  );
}

export function Annotations({ about }: { readonly about: Description }): ReactNode {
  const { annotations, properties, language } = about;
  const [draft, setDraft] = useState<Draft>();
  const form = draft && (
    <AnnotationForm
      key={draft.key ?? draft.property}
      about={about}
      initial={draft}
      // By the time that this one is saved, another may be open.
      close={() => setDraft((open) => (open === draft ? undefined : open))}
    />
  );
  const [label, definition] = properties;
  const lacks = (iri: string): boolean => !annotations.some(({ property }) => property === iri);
  const adder = (title: string, property: string): ReactNode => (
    <Button
      look="quiet"
      icon={Plus}
      aria-label={`Add ${title.toLowerCase()}`}
      onClick={() => setDraft({ property, text: '', language })}
    >
      {title}
    </Button>
  );
  return (
    <section aria-label="Annotations">
      <h3 className="section-title">Annotations</h3>
      <ul className="annotations">
        {annotations.map((annotation, index) => {
          const { key, property, value: text } = annotation;
          if (key === draft?.key) return <li key="form">{form}</li>;
          const edit = (): void => setDraft({ key, property, text, language: annotation.language });
          return <AnnotationRow key={index} about={about} annotation={annotation} edit={edit} />;
        })}
      </ul>
      {draft !== undefined && draft.key === undefined ? (
        form
      ) : (
        <div className="inspector-adders">
          {lacks(label.iri) && adder('Label', label.iri)}
          {lacks(definition.iri) && adder('Definition', definition.iri)}
          {adder('Annotation', definition.iri)}
        </div>
      )}
    </section>
  );
}
