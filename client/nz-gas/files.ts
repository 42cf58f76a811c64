import { readRows } from '../../rules/core/files/csv.ts';
import { protocolOfText } from '../../rules/nz-gas/exchange/check.ts';
import { partsOf } from '../../rules/nz-gas/exchange/name.ts';
import { acknowledgement } from '../../rules/nz-gas/registry/acknowledgement.ts';
import { ParticipantCode } from '../../schemas/core/participants.ts';
import { AGENT_ROLES } from '../../schemas/nz-gas/allocation/codes.ts';
import { EIEP6_TYPES } from '../../schemas/nz-gas/service-request/messages.ts';
import type { MarketFiles } from '../core/inbox/hooks.ts';
import { checkEventFile } from './import/check.ts';

export const files: MarketFiles = {
  advice: 'Start a New Zealand file with its HDR row.',
  acknowledgeUnrecognised: acknowledgement,
  namedSender(name, text) {
    const code = senderInHeader(text) ?? ParticipantCode.safeParse(partsOf(name)?.sender).data;
    return code ? { code, agentRoles: AGENT_ROLES } : undefined;
  },
  checkOtherFile: checkEventFile,
};

function senderInHeader(text: string): string | undefined {
  const rows = readRows(text.slice(0, 4096));
  const [header] = rows.ok ? rows.value : [];
  if (header?.recordType !== 'HDR' || protocolOfText(text)) return undefined;
  const [, type = '', third, fourth, fifth] = header.cells.map((cell) => cell.toUpperCase() || undefined);
  // Where an agent may send a file, it is taken to come from the agent's principal.
  if (EIEP6_TYPES.some((each) => each === type)) return fifth ?? fourth;
  if (type.startsWith('GAS')) return fourth;
  return type.startsWith('RQ') ? third : undefined;
}
