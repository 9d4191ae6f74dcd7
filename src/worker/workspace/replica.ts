import type { Spelling } from '../../formats/dl/spelling.ts';
import type { Budget } from '../../model/budget.ts';
import { Ontology } from '../../model/ontology.ts';
import { assemble, Originals, type Assembly } from './assembly.ts';
import { Reading } from './reading.ts';
import type { Session } from './session.ts';
import type { Arrangement, VersionHead } from './stored.ts';

type Head = Pick<Reading, 'version' | 'spelling' | 'versions'>;

/** What the live worker tells the job worker on request. */
function services(source: Reading): {
  /** The arrangement comes along only if the version is not the known one. */
  head(known: number): Promise<Head & { arrangement?: Arrangement }>;
  arrangement(version: string): Promise<Arrangement>;
  bytes(id: string): Promise<Uint8Array>;
} {
  return {
    async head(known) {
      const { version, spelling, versions } = source;
      const arrangement = version === known ? undefined : await source.arrangement();
      return { version, spelling, versions, arrangement };
    },
    arrangement: (version) => source.arrangement(version),
    bytes: (id) => source.originals.bytesOf(id),
  };
}

type Services = ReturnType<typeof services>;
type Reply = { readonly value: unknown } | { readonly error: Error };

/** Answers a replica between the live worker's own calls. */
export function serveSnapshots(
  session: Session,
  port: MessagePort,
  enqueue: (work: () => Promise<void>) => void,
): void {
  port.onmessage = ({ data: [name, argument] }: MessageEvent<[keyof Services, never]>) =>
    enqueue(async () => {
      const service = services(session.workspace)[name];
      const reply = await service(argument).then(
        (value): Reply => ({ value }),
        (error: Error): Reply => ({ error }),
      );
      port.postMessage(reply);
    });
}

/** The job worker's copy of the workspace. It parses each file once, and replays the edits as they come. */
export class Replica extends Reading {
  version = NaN;
  spelling: Spelling = 'symbols';
  versions: readonly VersionHead[] = [];
  readonly originals = new Originals((id) => this.ask('bytes', id));
  assembly: Assembly = { ontology: new Ontology([]), files: [], shelf: [] };

  private current: Arrangement = { files: [], shelf: [] };
  private port: MessagePort | undefined;
  private readonly awaited: ((reply: Reply) => void)[] = [];

  connect(port: MessagePort): void {
    this.port = port;
    port.onmessage = ({ data }: MessageEvent<Reply>) => this.awaited.shift()?.(data);
  }

  async catchUp(budget: Budget): Promise<void> {
    const { version, spelling, versions, arrangement } = await this.ask('head', this.version);
    this.spelling = spelling;
    this.versions = versions;
    if (arrangement === undefined) return;
    for (const id of this.originals.documents.keys())
      if (!arrangement.files.some((file) => file.id === id)) this.originals.documents.delete(id);
    this.assembly = await assemble(arrangement, this.originals, budget);
    this.originals.bytes.clear();
    this.current = arrangement;
    this.version = version;
  }

  async arrangement(version?: string): Promise<Arrangement> {
    return version === undefined ? this.current : this.ask('arrangement', version);
  }

  private async ask<Name extends keyof Services>(
    name: Name,
    argument: Parameters<Services[Name]>[0],
  ): Promise<Awaited<ReturnType<Services[Name]>>> {
    const reply = await new Promise<Reply>((resolve) => {
      this.awaited.push(resolve);
      this.port?.postMessage([name, argument]);
    });
    if ('error' in reply) throw reply.error;
    return reply.value as Awaited<ReturnType<Services[Name]>>;
  }
}
