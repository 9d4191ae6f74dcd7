const TEXTS = import.meta.glob<string>('../../../lessons/*/*.dl', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A `.dl` document. Its first comment is its title and its explanation, and its last ones name a paper and a pane. */
export interface Lesson {
  /** Its file's name, without the number. */
  readonly id: string;
  readonly chapter: string;
  readonly title: string;
  readonly summary: string;
  readonly paper: string;
  /** The title of the pane to show. */
  readonly pane: string;
  readonly text: string;
}

function uncommented(comment = ''): string {
  return comment.replace(/^# ?/gm, '').replace(/\s+/g, ' ').trim();
}

function lessonOf([path, text]: [string, string]): Lesson {
  const [folder, file] = path
    .split('/')
    .slice(-2)
    .map((name) => name.replace(/^\d+-|\.dl$/g, ''));
  const [title, explanation] = text.split('\n\n')[0].split('\n#\n').map(uncommented);
  return {
    id: file,
    chapter: folder[0].toUpperCase() + folder.slice(1).replaceAll('-', ' '),
    title,
    summary: /^.*?[.?](?= [A-Z"]|$)/.exec(explanation)?.[0] ?? explanation,
    paper: uncommented(/^# Paper: ([^]*?)^# Opens in/m.exec(text)?.[1]),
    pane: /^# Opens in: (.*)/m.exec(text)?.[1] ?? '',
    text,
  };
}

/** In the order in which to take them. */
export const LESSONS: readonly Lesson[] = Object.entries(TEXTS)
  .sort(([left], [right]) => left.localeCompare(right))
  .map(lessonOf);
