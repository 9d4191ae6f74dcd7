import { useState, type ReactNode } from 'react';
import { useEngine } from '../engine/use-engine.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { baseName, sentence } from '../ui/words.ts';
import { openPreview, type PreviewRequest } from './preview.ts';
import { VERBS } from './verbs.ts';

interface ChangeDialogProps {
  readonly verb: keyof typeof VERBS;
  readonly close: (request?: PreviewRequest) => void;
}

function ChangeDialog({ verb, close }: ChangeDialogProps): ReactNode {
  const { title, purpose, prompt, example } = VERBS[verb];
  const [text, setText] = useState('');
  const { value: sources = [] } = useEngine('changes.sources', { verb });
  const { value: read, fresh } = useEngine(
    'changes.read',
    text.trim() === '' ? undefined : { text },
  );
  const { texts = [], diagnostics = [] } = read ?? {};
  const isReady =
    fresh && texts.length > 0 && diagnostics.every(({ severity }) => severity !== 'error');
  const submit = (): void => void (isReady && close({ verb, ...read?.wish }));
  const actions = (
    <>
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" look="primary" disabled={!isReady}>
        Preview
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={() => close()} onSubmit={submit} actions={actions}>
      <p className="muted">{purpose}</p>
      <label className="stack">
        <strong>{prompt}</strong>
        <textarea
          className="input code"
          rows={3}
          spellCheck={false}
          value={text}
          placeholder={example}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={(event) =>
            event.key === 'Enter' && (event.ctrlKey || event.metaKey) && submit()
          }
        />
      </label>
      {diagnostics.slice(0, 2).map(({ severity, message, remedy, line }, index) => (
        <Notice key={index} tone={severity === 'error' ? 'conflict' : 'unknown'}>
          {text.includes('\n') && `Line ${line}: `}
          {sentence(message)} {remedy && sentence(remedy)}
        </Notice>
      ))}
      {diagnostics.length === 0 && (
        <p className="muted small">
          {texts.length > 0 ? (
            <>
              Read as <code>{texts.join('; ')}</code>
            </>
          ) : (
            `One axiom a line, in symbols, ASCII or Manchester syntax.${verb === 'update' ? ' A line may begin with “if … then”.' : ''}`
          )}
        </p>
      )}
      {sources.length > 0 && (
        <div className="inline" style={{ flexWrap: 'wrap' }}>
          <span className="muted">Or use</span>
          {sources.map(({ name, wish }) => (
            <Button key={name} onClick={() => close({ verb, ...wish })}>
              <code>{baseName(name)}</code>
            </Button>
          ))}
        </div>
      )}
    </Dialog>
  );
}

/** Asks what to change by, and opens the preview. */
export async function askForChange(verb: keyof typeof VERBS): Promise<void> {
  const request = await showDialog<PreviewRequest>((close) => (
    <ChangeDialog verb={verb} close={close} />
  ));
  if (request !== undefined) openPreview(request);
}
