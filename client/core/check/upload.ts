import { basename } from 'node:path';
import { locate } from '../../../rules/core/files/lines.ts';
import { rolesOn } from '../../../rules/core/reference/participants.ts';
import { localTime } from '../../../rules/core/time/dates.ts';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { Arrival } from '../../../schemas/core/messages.ts';
import { type Caller, OPERATOR, ROLES, type Role } from '../../../schemas/core/participants.ts';
import { TIME_ZONES } from '../../../schemas/core/time.ts';
import { ReferenceData } from '../../../schemas/markets.ts';
import { AGENT_ROLES } from '../../../schemas/nz-gas/allocation/codes.ts';
import { NZ_EXCHANGE } from '../../../schemas/nz-gas/exchange/kind.ts';
import { readMarketFile } from '../inbox/read-file.ts';
import { contentFindings } from './contents.ts';
import { checkExchangeFile } from './exchange-file.ts';
import { type Parties, partiesOf } from './parties.ts';
import type { CheckOptions, FileCheck } from './verdict.ts';

/** Reads a file as the inbox would. */
export function checkUpload(
  path: string,
  bytes: Uint8Array,
  { refData, ...options }: CheckOptions,
): FileCheck {
  const name = basename(path);
  const parties = partiesOf(name, bytes, refData);
  const sender = options.sender ?? parties.sender;
  const today = localTime(new Date(), TIME_ZONES.nz).date;
  const caller: Caller = {
    code: sender ?? '',
    roles: sender && refData ? rolesOn(refData, sender, today) : assumedRoles(sender, parties),
  };
  const reading = readMarketFile(bytes, {
    name,
    markets: options.markets,
    sender: caller,
    refData: refData ?? assumedMarket(caller, parties),
  });
  const { kind, type, faults, messages } = reading;
  if (kind === NZ_EXCHANGE) return checkExchangeFile(name, bytes, { ...options, sender, refData }, today);

  const every = messages.flatMap((message) => [message, ...(message.parts ?? [])]);
  const findings = every.map((message: Arrival) => {
    const found = contentFindings(message, kind, caller, today, refData);
    const lines = message.lines ?? null;
    return {
      faults: locate([...(message.faults ?? []), ...found.faults], lines),
      warnings: locate([...(message.warnings ?? []), ...found.warnings], lines),
    };
  });
  return {
    kind,
    type,
    sender: (kind && sender) ?? null,
    records: every.reduce((sum, { records = 1 }) => sum + records, 0),
    // A file that is refused whole lists its messages' faults among its own.
    faults: faults.length > 0 ? faults : findings.flatMap((each) => each.faults),
    warnings: findings.flatMap((each) => each.warnings),
  };
}

/** A sender has whatever role its file needs. But one that may send for another would hide a wrong sender. */
function assumedRoles(sender: string | undefined, parties: Parties): Role[] {
  const roles: Role[] = [...ROLES, OPERATOR];
  const posing = sender !== OPERATOR && parties.sender && sender !== parties.sender;
  return posing ? roles.filter((role) => !AGENT_ROLES.includes(role)) : roles;
}

/** Reference data in which an Australian file's two GBO ids are known. */
function assumedMarket({ code }: Caller, { gboIds }: Parties): ReferenceData {
  const gateways = Region.options.flatMap((region) =>
    gboIds
      ? [
          { region, participant: code, gboId: gboIds.from },
          { region, participant: gboIds.to, gboId: gboIds.to },
        ]
      : [],
  );
  return { ...ReferenceData.parse({}), gateways: gateways as ReferenceData['gateways'] };
}
