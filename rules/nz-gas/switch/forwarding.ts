import type { Mail } from '../../../schemas/core/files.ts';
import { type Layout, writeRecord } from '../../../schemas/core/layouts/layout.ts';
import { FILE_TYPES } from '../../../schemas/nz-gas/registry/files.ts';
import { GTN_METER, GTN_PREMISES, GTN_REGISTER } from '../../../schemas/nz-gas/switch/layouts.ts';
import { type Body, type MessageType, SWITCH_MESSAGES } from '../../../schemas/nz-gas/switch/messages.ts';
import { registryMail } from '../registry/files.ts';
import type { SwitchMessage } from './decide.ts';

/** A message's rows, in the layout it is also read in. */
export function rowsOf(type: MessageType, body: Body): string[][] {
  if (!('meters' in body)) return [writeRecord(SWITCH_MESSAGES[type].rows[0] as Layout, body)];
  const { icp, meters } = body;
  return [
    writeRecord(GTN_PREMISES, { ...body, numberOfMeters: meters.length }),
    ...meters.flatMap(({ registers, ...meter }) => [
      writeRecord(GTN_METER, { ...meter, icp, numberOfRegisters: registers.length }),
      ...registers.map((register) => writeRecord(GTN_REGISTER, { ...register, icp })),
    ]),
  ];
}

/** NP-020: an accepted message goes on in a file of its own. A mailbox with delivery times gathers these. */
export function forward(message: SwitchMessage, recipients: string[], now: Date): Mail[] {
  const { id, type, sender, body, file } = message;
  const declined = type === 'GAC' && 'responseCode' in body && body.responseCode === 'R';
  const rows = rowsOf(type, { ...body, retailer: sender, ...(declined && { responseCode: 'D' }) } as Body);
  const envelope = {
    type: FILE_TYPES.switchDelivery(type),
    prefix: type,
    userReference: file?.userReference ?? null,
    sentAt: now,
    messageId: id,
  };
  return recipients.map((recipient) => registryMail({ ...envelope, recipient }, rows));
}
