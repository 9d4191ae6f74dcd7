import type { ReactNode } from 'react';
import { explore } from '../data/state.ts';
import { call } from '../engine/engine.ts';
import { openWorkspace } from '../files/opening.tsx';
import { useAnswers } from '../questions/answers.ts';
import { contributed } from '../state/features.ts';
import { makeRoom, showPane, useLayout } from '../state/layout.ts';
import { useMode } from '../state/mode.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import './gallery.css';
import { LESSONS, type Lesson } from './lessons.ts';

function Gallery({ close }: { readonly close: (lesson?: Lesson) => void }): ReactNode {
  const current = useWorkspace(({ example }) => example);
  return (
    <Dialog title="Examples and lessons" wide onClose={() => close()}>
      <p className="muted">
        Each is a small document with an exercise that checks itself. Your own files stay under File
        → Recent workspaces.
      </p>
      {[...new Set(LESSONS.map(({ chapter }) => chapter))].map((chapter) => (
        <section key={chapter} className="chapter">
          <h3 className="section-title">{chapter}</h3>
          {LESSONS.filter((lesson) => lesson.chapter === chapter).map((lesson) => (
            <button
              key={lesson.id}
              type="button"
              className="lesson"
              title={lesson.paper}
              aria-current={lesson.id === current}
              onClick={() => close(lesson)}
            >
              <strong>
                {LESSONS.indexOf(lesson) + 1}. {lesson.title}
              </strong>
              <span className="muted small">{lesson.summary}</span>
            </button>
          ))}
        </section>
      ))}
    </Dialog>
  );
}

async function openLesson({ id, title, text, pane: wanted }: Lesson): Promise<void> {
  if (
    !(await openWorkspace({ example: { id, title }, files: [{ name: `${id}.dl`, content: text }] }))
  )
    return;
  const pane = contributed('panes').find((each) => each.title === wanted);
  useLayout.setState({
    front: {
      view: 'evidence',
      panel: pane?.id === 'why' || pane?.id === 'repairs' ? 'problems' : 'questions',
    },
  });
  makeRoom(pane?.id === 'time' || useMode.getState().presenting);
  if (pane !== undefined) showPane(pane.area, pane.id);
  const line = text.split('\n').findIndex((each) => each.endsWith('# exercise')) + 1;
  useAnswers.setState({ open: { file: useWorkspace.getState().files[0].id, line } });
  if (pane?.id === 'explorer') explore((await call('changes.sources', {}))[0].wish);
}

export async function showGallery(): Promise<void> {
  const lesson = await showDialog<Lesson>((close) => <Gallery close={close} />);
  if (lesson !== undefined) await openLesson(lesson);
}

export async function openNextLesson(): Promise<void> {
  const { example } = useWorkspace.getState();
  const next = LESSONS.at(LESSONS.findIndex(({ id }) => id === example) + 1);
  await (next === undefined ? showGallery() : openLesson(next));
}
