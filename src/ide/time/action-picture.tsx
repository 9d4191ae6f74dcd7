import { useState, type ReactNode } from 'react';
import type { QuestionFilm } from '../../worker/requests/actions.ts';
import type { AnswerView } from '../../worker/requests/questions.ts';
import { useEngine } from '../engine/use-engine.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Notice } from '../ui/notice.tsx';
import { sentence } from '../ui/words.ts';
import { Filmstrip } from './filmstrip.tsx';

function Picture({
  answer,
  film,
}: {
  readonly answer: AnswerView;
  readonly film: QuestionFilm;
}): ReactNode {
  const { strip, finding, isSketch } = film;
  const [chosen, setChosen] = useState(Infinity);
  const warnings = [
    answer.reason ?? [],
    (answer.data?.warnings as string[] | undefined) ?? [],
  ].flat();
  return (
    <>
      <div className="time-notices">
        <Notice tone={answer.answer === 'yes' ? 'added' : 'conflict'}>
          {finding} {isSketch && 'No small finite run was found: this is a sketch of a larger one.'}
        </Notice>
        {warnings.map((text) => (
          <Notice key={text} tone="unknown">
            {sentence(text)}
          </Notice>
        ))}
      </div>
      {strip && (
        <Filmstrip
          file={answer.file}
          strip={strip}
          current={Math.min(chosen, strip.steps.length - 1)}
          onSelect={setChosen}
        />
      )}
    </>
  );
}

/** The run that settles a question about actions, or what all runs agree on. */
export default function ActionPicture({ answer }: { readonly answer: AnswerView }): ReactNode {
  const { file, line } = answer;
  const asked = useEngine(
    'actions.film',
    { file, line },
    { lane: 'job', label: 'Drawing the run' },
  );
  return (
    <Awaited asked={asked}>{(film) => film && <Picture answer={answer} film={film} />}</Awaited>
  );
}
