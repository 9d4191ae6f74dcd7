import { marked } from 'marked';
import { useState, type MouseEvent, type ReactNode } from 'react';
import readme from '../../../README.md?raw';
import { Dialog, showDialog } from '../ui/dialog.tsx';
import './manual.css';

const TEXTS = import.meta.glob<string>('../../../docs/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The pages, in the order and under the titles of the README's table. */
const PAGES = Array.from(
  readme.matchAll(/^\| \[(.+?)\]\(docs\/([\w-]+\.md)\)/gm),
  ([, title, file]) => ({
    title,
    file,
    text: TEXTS[`../../../docs/${file}`] ?? '',
  }),
);

function Manual({ first }: { readonly first: string }): ReactNode {
  const [file, setFile] = useState(first);
  const [search, setSearch] = useState('');
  const listed = PAGES.filter(({ text }) =>
    text.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const page = listed.find((each) => each.file === file) ?? listed.at(0);
  const followLink = (event: MouseEvent): void => {
    const address = (event.target as Element).closest('a')?.getAttribute('href');
    if (!address) return;
    event.preventDefault();
    const target = PAGES.find((each) => address.startsWith(each.file));
    if (target !== undefined) {
      setSearch('');
      setFile(target.file);
    } else if (address.startsWith('https:')) open(address, '_blank', 'noopener');
  };
  // The pages are the project's own, and hold nothing from a user's files.
  const html = marked
    .parse(page?.text.replace(/^!\[.*$/gm, '') ?? 'No page has those words.', { async: false })
    .replaceAll('<pre>', '<pre tabindex="0">');
  return (
    <div className="manual">
      <nav aria-label="Pages of the manual">
        <input
          className="input"
          type="search"
          aria-label="Search the manual"
          placeholder="Search"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {listed.map((each) => (
          <button
            key={each.file}
            type="button"
            className="row"
            aria-current={each === page}
            onClick={() => setFile(each.file)}
          >
            {each.title}
          </button>
        ))}
      </nav>
      <article
        key={page?.file}
        className="scroll"
        tabIndex={0}
        aria-label={page?.title}
        onClick={followLink}
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </div>
  );
}

export async function showManual(page = 'ide.md'): Promise<void> {
  await showDialog((close) => (
    <Dialog title="Manual" wide onClose={close}>
      <Manual first={page} />
    </Dialog>
  ));
}
