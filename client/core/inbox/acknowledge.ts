import { plainAcknowledgement } from '../../../rules/core/inbox/acknowledgement.ts';
import type { Mail } from '../../../schemas/core/files.ts';
import { type ClientMarket, processesOf } from '../market.ts';
import type { Acknowledge } from '../process.ts';

/** The answer to a file or message of a kind. With no kind, it is the answer to a file that no process recognised. */
export function acknowledgementsOf(
  markets: readonly ClientMarket[],
  kind: string | null,
  answer: Parameters<Acknowledge>[0],
): Mail[] {
  const owners = processesOf(markets).filter((process) => process.kind === kind);
  if (owners.length > 0)
    return owners.flatMap(({ acknowledge = plainAcknowledgement }) => acknowledge(answer));
  const [acknowledge = plainAcknowledgement] = markets.flatMap(
    ({ files }) => files?.acknowledgeUnrecognised ?? [],
  );
  return [acknowledge(answer)];
}
