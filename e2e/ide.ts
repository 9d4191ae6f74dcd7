import { expect, test as base, type Locator, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

export { expect };

export type Files = Record<string, string | Uint8Array>;

/** The IDE, as a user drives it. */
export class Ide {
  readonly editor: Locator;
  readonly side: Locator;
  readonly view: Locator;
  readonly panel: Locator;
  readonly status: Locator;
  readonly dialog: Locator;
  readonly messages: Locator;

  constructor(readonly page: Page) {
    this.editor = page.locator('.text-editor .view-lines');
    this.side = page.getByRole('region', { name: 'Entities and history' });
    this.view = page.getByRole('region', { name: 'Views' });
    this.panel = page.getByRole('region', { name: 'Panels' });
    this.status = page.getByRole('contentinfo');
    this.dialog = page.getByRole('dialog');
    this.messages = page.getByRole('region', { name: 'Messages' });
  }

  async start(address = './') {
    await this.page.goto(address);
    await expect(this.editor).toBeVisible({ timeout: 60_000 });
  }

  /** Drops files on the page, without waiting for what comes of it. */
  async dropOnly(files: Files) {
    const encoded = Object.entries(files).map(([name, content]) => [
      name,
      Buffer.from(content).toString('base64'),
    ]);
    await this.page.evaluate(async (entries) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of entries) {
        const text = atob(base64);
        const bytes = new Uint8Array(text.length);
        for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
        dataTransfer.items.add(new File([bytes], name));
      }
      document.body.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    }, encoded);
  }

  /** Drops files, and waits until the first is open. They replace an example, and join other files. */
  async drop(files: Files) {
    await this.dropOnly(files);
    await expect(this.fileTab(Object.keys(files)[0])).toBeVisible({ timeout: 100_000 });
    await expect(this.page.getByRole('region', { name: 'Opening' })).toBeHidden();
    await expect(this.editor).toBeVisible();
  }

  dropPaths(...paths: string[]) {
    return this.drop(Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path)])));
  }

  fileTab(name: string) {
    return this.page
      .getByRole('navigation', { name: 'Open files' })
      .getByRole('button')
      .filter({ hasText: name });
  }

  async tab(name: string) {
    await this.page.getByRole('tab', { name }).click();
  }

  async menuItem(name: string | RegExp) {
    await this.page
      .getByRole('menuitem', { name })
      .or(this.page.getByRole('menuitemradio', { name }))
      .click();
  }

  /** Runs the first command of the palette that has these words. */
  async command(words: string) {
    await this.page.keyboard.press('ControlOrMeta+K');
    await this.page.getByRole('combobox', { name: 'Command palette' }).fill(words);
    await this.page.getByRole('option').first().click();
  }

  /** The editor's line with this text. Only the lines in sight are drawn. */
  line(text: string | RegExp) {
    return this.editor.locator('.view-line').filter({ hasText: text });
  }

  /** The editor's hover at the start of some text. A redrawing cancels it, so the pointer comes again. */
  async hoverAt(text: Locator) {
    const hover = this.page.locator('.monaco-hover:visible');
    await expect(async () => {
      await this.status.hover({ position: { x: 1, y: 1 } });
      await text.hover({ position: { x: 24, y: 8 } });
      await expect(hover).toBeVisible({ timeout: 3000 });
    }).toPass({ timeout: 30_000 });
    return hover;
  }

  /** Adds text to the end of the editor, as if it were pasted. */
  async append(text: string) {
    await this.editor.click({ position: { x: 1, y: 12 }, force: true });
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.insertText(text);
  }

  get workers() {
    return this.page.workers().filter((worker) => !worker.url().includes('editor.worker'));
  }

  /** Holds back the engine's answers, until the function that it gives is called. */
  async holdAnswers() {
    const { workers } = this;
    for (const worker of workers)
      await worker.evaluate(() => {
        const post = self.postMessage;
        const held = [];
        self.postMessage = (message) => held.push(message);
        self.release = () => {
          self.postMessage = post;
          for (const message of held) self.postMessage(message);
        };
      });
    return () => Promise.all(workers.map((worker) => worker.evaluate(() => self.release())));
  }

  /** Applies the change in the preview. */
  async apply() {
    await this.panel.getByRole('button', { name: 'Apply' }).click();
    await expect(this.messages.getByText(/^Applied\./).last()).toBeVisible();
  }

  /** The file that an action downloads. */
  async download(action: () => Promise<unknown>) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
    const path = await download.path();
    return { name: download.suggestedFilename(), path, text: readFileSync(path, 'utf8') };
  }

  save() {
    return this.download(() =>
      this.page.getByRole('button', { name: 'Save', exact: true }).click(),
    );
  }
}

/** Holds back each message of a worker for a random while, in their order, as a busy machine would. */
function delayWorkers(mostMilliseconds: number) {
  const { set } = Object.getOwnPropertyDescriptor(Worker.prototype, 'onmessage');
  Object.defineProperty(Worker.prototype, 'onmessage', {
    set(receive) {
      let last = Promise.resolve();
      set.call(this, (event) => {
        const due = new Promise((wake) => setTimeout(wake, Math.random() ** 2 * mostMilliseconds));
        last = Promise.all([last, due]).then(() => receive(event));
      });
    },
  });
}

/** A test that starts on the first screen, and fails if the page throws or asks another host for anything. */
export const test = base.extend<{ ide: Ide }>({
  ide: async ({ page, context }, use) => {
    const jitter = Number(process.env.ESPALIER_JITTER ?? 0);
    if (jitter > 0) await context.addInitScript(delayWorkers, jitter);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      if (protocol.startsWith('http') && hostname !== '127.0.0.1')
        faults.push(`request to ${request.url()}`);
    });
    const ide = new Ide(page);
    await ide.start();
    await use(ide);
    expect(faults).toEqual([]);
  },
});
