import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './button.tsx';

interface DialogProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly onClose: () => void;
  /** Called on Enter, and by a button of type `submit`. */
  readonly onSubmit?: () => void;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function Dialog({
  title,
  wide,
  onClose,
  onSubmit,
  actions,
  children,
}: DialogProps): ReactNode {
  const [opener] = useState(document.activeElement);
  const refocus = (event: Event): void => {
    event.preventDefault();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="overlay" />
        <Radix.Content
          className={wide ? 'dialog wide' : 'dialog'}
          aria-describedby={undefined}
          onCloseAutoFocus={refocus}
        >
          <form
            style={{ display: 'contents' }}
            onSubmit={(event) => {
              event.preventDefault();
              onSubmit?.();
            }}
          >
            <Radix.Title className="dialog-title">{title}</Radix.Title>
            <div className="dialog-body stack">{children}</div>
            {actions && <div className="dialog-actions">{actions}</div>}
          </form>
          <Button
            look="quiet"
            className="icon dialog-close"
            icon={X}
            aria-label="Close"
            onClick={onClose}
          />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

const useDialog = create<{ readonly shown?: ReactNode; readonly dismiss?: () => void }>(() => ({}));
let dialogCount = 0;

/** Shows a `Dialog` in place of any other, and gives what it was closed with. */
export function showDialog<Result = void>(
  draw: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | undefined> {
  useDialog.getState().dismiss?.();
  return new Promise((resolve) => {
    const dismiss = (result?: Result): void => {
      if (useDialog.getState().dismiss === dismiss) useDialog.setState({}, true);
      resolve(result);
    };
    useDialog.setState({ shown: <div key={dialogCount++}>{draw(dismiss)}</div>, dismiss });
  });
}

export function DialogHost(): ReactNode {
  return useDialog(({ shown }) => shown);
}

/** Asks the user to pick one of the choices, of which the last is the usual one. Cancel gives nothing. */
export function choose<Choice extends string>(
  title: string,
  body: ReactNode,
  choices: readonly Choice[],
): Promise<Choice | undefined> {
  return showDialog<Choice>((close) => (
    <Dialog
      title={title}
      onClose={() => close()}
      actions={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          {choices.map((choice, index) => (
            <Button
              key={choice}
              look={index === choices.length - 1 ? 'primary' : 'plain'}
              onClick={() => close(choice)}
            >
              {choice}
            </Button>
          ))}
        </>
      }
    >
      {body}
    </Dialog>
  ));
}

interface TextQuestion {
  readonly title: string;
  readonly label: string;
  /** The words on the button. */
  readonly confirm: string;
  readonly initial?: string;
  readonly placeholder?: string;
}

function TextDialog({
  question,
  close,
}: {
  readonly question: TextQuestion;
  readonly close: (text?: string) => void;
}): ReactNode {
  const [text, setText] = useState(question.initial ?? '');
  const actions = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" disabled={text.trim() === ''}>
        {question.confirm}
      </Button>
    </>
  );
  return (
    <Dialog
      title={question.title}
      onClose={() => close()}
      onSubmit={() => close(text.trim())}
      actions={actions}
    >
      <label className="stack">
        {question.label}
        <input
          className="input"
          value={text}
          placeholder={question.placeholder}
          spellCheck={false}
          onChange={({ target }) => setText(target.value)}
        />
      </label>
    </Dialog>
  );
}

/** Asks for one line of text. */
export function askText(question: TextQuestion): Promise<string | undefined> {
  return showDialog<string>((close) => <TextDialog question={question} close={close} />);
}

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

export function TextField({ label, value, onChange }: TextFieldProps): ReactNode {
  return (
    <label className="field">
      {label}
      <input
        className="input"
        value={value}
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}
