import { useState, type ReactNode } from 'react';
import { useEngine } from '../engine/use-engine.ts';
import type { QuestionTemplate } from '../feature.ts';
import { useAnswers } from '../questions/answers.ts';
import { appendToScript } from '../questions/ask.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import { showTime } from './state.ts';
import './time.css';

interface FormProps {
  readonly template: QuestionTemplate;
  readonly close: (question?: string) => void;
}

function TemplateForm({ template, close }: FormProps): ReactNode {
  const { title, fields } = template;
  const [texts, setTexts] = useState(fields.map(({ initial = '' }) => initial));
  const blocks = useEngine('time.blocks', {}, { lane: 'job' }).value ?? [];
  const values = texts.map((text) => text.trim() || '…');
  const isFilled = texts.every((text) => text.trim() !== '');
  return (
    <Dialog
      title={title}
      onClose={() => close()}
      onSubmit={() => isFilled && close(template.question(values))}
      actions={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button type="submit" look="primary" disabled={!isFilled}>
            Ask
          </Button>
        </>
      }
    >
      {fields.map(({ label, placeholder, suggests = [] }, index) => (
        <label key={label} className="stack">
          {label}
          <input
            className="input time-code"
            list={`template-field-${index}`}
            value={texts[index]}
            placeholder={placeholder}
            spellCheck={false}
            onChange={({ target }) => setTexts(texts.with(index, target.value))}
          />
          <datalist id={`template-field-${index}`}>
            {blocks
              .filter(({ kind }) => suggests.includes(kind))
              .map(({ head }) => (
                <option key={head} value={head} />
              ))}
          </datalist>
        </label>
      ))}
      {template.reading && <p>{template.reading(values)}</p>}
      <code className="muted">? {template.question(values)}</code>
    </Dialog>
  );
}

/** Adds a `?` line, and turns the Time view to it once it is listed. */
export async function askInTime(question: string): Promise<void> {
  const before = useAnswers.getState().list;
  const stop = useAnswers.subscribe(({ list }) => {
    if (list === before) return;
    stop();
    const asked = list.findLast(({ text }) => text === question) ?? list.at(-1);
    if (asked) useAnswers.setState({ open: { file: asked.file, line: asked.line } });
  });
  await appendToScript(`? ${question}`);
  showTime('question');
}

export async function askByTemplate(template: QuestionTemplate): Promise<void> {
  const question = await showDialog<string>((close) => (
    <TemplateForm template={template} close={close} />
  ));
  if (question !== undefined) await askInTime(question);
}
