import { InputError } from '../../model/errors.ts';
import { conflictsInStore } from '../../operations/endpoint/reports.ts';
import { Store } from '../../operations/endpoint/store.ts';
import { findSuspects } from '../../operations/endpoint/suspects.ts';
import { isWritableIri } from '../../operations/endpoint/terms.ts';
import type { CliCommand } from '../commands/command.ts';
import type { Invocation } from '../invocation.ts';
import { PASSWORD, TOKEN, USER } from './credentials.ts';
import { endpointUrl, HttpService } from './http-service.ts';
import { repairStore } from './repair.ts';

interface EndpointFlags {
  readonly endpoint?: string;
  readonly updateEndpoint?: string;
  readonly graph?: string;
  readonly apply?: boolean;
  readonly operator?: string;
}

/** Lets `conflicts` and `repair` work on the data of a triple store. Other commands are left as they are. */
export function withEndpoint(command: CliCommand): CliCommand {
  const { name } = command;
  if (name !== 'conflicts' && name !== 'repair') return command;
  return {
    ...command,
    configure(program) {
      command.configure(program);
      program
        .option(
          '--endpoint <URL>',
          `take the data from this SPARQL service; credentials come from ${USER} and ${PASSWORD}, or ${TOKEN}`,
        )
        .option('--graph <IRI>', 'the graph that holds the data; by default the default graph');
      if (name === 'conflicts') return;
      program
        .option('--update-endpoint <URL>', 'where the store takes updates, if that is another URL')
        .option('--apply', 'also send the update that -o writes to the store');
    },
    async run(invocation, files, flags: EndpointFlags & Readonly<Record<string, unknown>>) {
      const open = storeOf(invocation, flags);
      if (open === undefined) return command.run(invocation, files, flags);
      const schema = await invocation.open(files);
      const store = open(invocation.options.timeout);
      const suspects = await findSuspects(
        schema,
        store,
        invocation.options.strict,
        invocation.budget,
      );
      invocation.ontology = suspects.ontology;
      if (name === 'conflicts')
        invocation.report(conflictsInStore(suspects, invocation.options), suspects.ontology);
      else
        await repairStore(invocation, {
          schema,
          suspects,
          store: open(undefined),
          apply: flags.apply === true,
        });
    },
  };
}

/** Checks the flags, and gives a way to reach the store within so many seconds. */
function storeOf(
  { host }: Invocation,
  flags: EndpointFlags,
): ((timeout: number | undefined) => Store) | undefined {
  const { endpoint, updateEndpoint, graph, apply, operator = 'iar' } = flags;
  if (endpoint === undefined) {
    if ((updateEndpoint ?? graph ?? apply) === undefined) return undefined;
    throw new InputError({
      message: '--graph, --update-endpoint and --apply are about a triple store',
      remedy: 'Name it with --endpoint',
    });
  }
  if (operator !== 'iar')
    throw new InputError({
      message: `A triple store is repaired by iar, and not by ${operator}`,
      remedy: 'Use --operator iar, or export the data to a file',
    });
  if (graph !== undefined && !isWritableIri(graph))
    throw new InputError({
      message: '--graph takes a full IRI',
      remedy: 'Give it without brackets or spaces, as in http://example.org/data',
    });
  const query = endpointUrl(endpoint, '--endpoint');
  const update =
    updateEndpoint === undefined ? query : endpointUrl(updateEndpoint, '--update-endpoint');
  return (timeout) =>
    new Store(new HttpService({ query, update, environment: host.environment, timeout }), graph);
}
