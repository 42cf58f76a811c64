import { basename } from 'node:path';
import { isArchive, unpack } from '../../../rules/core/files/archive.ts';
import { decodeText } from '../../../rules/core/files/decode.ts';
import { locate } from '../../../rules/core/files/lines.ts';
import { distinct } from '../../../rules/core/lists.ts';
import { rolesIn } from '../../../rules/core/reference/participants.ts';
import { calendarOf } from '../../../rules/core/time/calendar.ts';
import { listsOf } from '../../../schemas/core/market.ts';
import { OPERATOR, type Role } from '../../../schemas/core/participants.ts';
import { storedReferenceData } from '../../../schemas/core/reference.ts';
import { readMarketFile, senderFor, withParts } from '../inbox/read-file.ts';
import { type ClientMarket, processOf } from '../market.ts';
import type { CheckOptions, FileCheck, NamedSender } from './hooks.ts';

/** Reads a file as the inbox would, and adds what its process can check with no database. */
export function checkUpload(path: string, bytes: Uint8Array, options: CheckOptions): FileCheck {
  const { markets, refData } = options;
  const name = basename(path);
  const now = new Date();
  const named = namedSender(name, bytes, options);
  const code = options.sender ?? named?.code;
  const heldIn = (market: ClientMarket): Role[] =>
    code && refData
      ? rolesIn(market).rolesOn(refData, code, calendarOf(market.calendar, refData).dateAt(now))
      : assumedRoles(market, code, named);
  const rolesByMarket = Object.fromEntries(markets.map((market) => [market.id, heldIn(market)]));
  const sender = { code: code ?? '', roles: [] };
  const upload = {
    name,
    markets,
    sender,
    rolesByMarket,
    refData: refData ?? { ...storedReferenceData(listsOf(markets)), ...named?.assumedRefData?.(sender.code) },
  };
  const { kind, type, faults, messages } = readMarketFile(bytes, upload);
  const own = processOf(markets, kind)?.checkFile?.(name, bytes, { ...options, sender: code });
  if (own) return own;

  const every = withParts(messages);
  const findings = every.map((message) => {
    const process = processOf(markets, message.kind ?? kind);
    const found =
      message.body && process?.checkMessage?.(message, { sender: senderFor(process, upload), refData, now });
    const lines = message.lines ?? null;
    return {
      faults: locate([...(message.faults ?? []), ...(found?.faults ?? [])], lines),
      warnings: locate([...(message.warnings ?? []), ...(found?.warnings ?? [])], lines),
    };
  });
  return {
    kind,
    type,
    sender: (kind && code) ?? null,
    records: every.reduce((sum, { records = 1 }) => sum + records, 0),
    // A file that is refused whole lists its messages' faults among its own.
    faults: faults.length > 0 ? faults : findings.flatMap((each) => each.faults),
    warnings: findings.flatMap((each) => each.warnings),
  };
}

/** Whom a file says it is from. A ZIP of one file goes by that file, and then by its own name. */
function namedSender(
  name: string,
  bytes: Uint8Array,
  { markets, refData }: CheckOptions,
): NamedSender | undefined {
  const packed = isArchive(bytes) ? unpack(bytes) : undefined;
  const lone = packed?.ok && packed.value.length === 1 ? packed.value : [];
  for (const file of [...lone, { name, bytes }]) {
    const text = decodeText(file.bytes);
    for (const files of distinct(markets.map(({ files }) => files))) {
      const named = files?.namedSender?.(file.name, text.ok ? text.value : '', refData);
      if (named) return named;
    }
  }
  return undefined;
}

/** With no reference data a sender has every role. If the file names another sender, it is no agent, so that this shows. */
function assumedRoles(
  { roles }: ClientMarket,
  code: string | undefined,
  named: NamedSender | undefined,
): Role[] {
  const forAnother = named && code !== OPERATOR && code !== named.code;
  return forAnother ? roles.filter((role) => !named.agentRoles?.includes(role)) : [...roles, OPERATOR];
}
