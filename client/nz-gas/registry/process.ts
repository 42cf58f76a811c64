import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { eventFaults } from '../../../rules/nz-gas/registry/event-checks.ts';
import { answersTo } from '../../../rules/nz-gas/registry/maintenance/answers.ts';
import { readMaintenanceFile } from '../../../rules/nz-gas/registry/maintenance/read-file.ts';
import { mayHaveBeenUndone } from '../../../rules/nz-gas/registry/maintenance/resending.ts';
import { NewEvent, VISIBLE_TYPES } from '../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import type { CheckMessage } from '../../core/check/hooks.ts';
import type { Process } from '../../core/process.ts';

/** Checks each section that is a whole event. Any other, such as a reversal's, needs the register to complete it. */
const checkMessage: CheckMessage = ({ body }, { sender: { code: owner }, refData }) => ({
  faults: VISIBLE_TYPES.flatMap((type) => {
    const { eventDate, userReference, ...given } =
      (body as Record<string, Record<string, unknown>>)[type] ?? {};
    if (!refData || Object.keys(given).length === 0) return [];
    const values = type === 'retailer' ? { ...given, retailer: owner } : given;
    const event = NewEvent.safeParse({ type, eventDate, owner, values, userReference }).data;
    const faults = event ? eventFaults(event, refData) : [];
    return faults.map((found) => ({ ...found, field: found.field?.replace('values', type) ?? null }));
  }),
});

export const nzRegistry: Process = {
  kind: NZ_REGISTRY,
  right: 'maintenance',
  readFile: (rows, { sender }) => readMaintenanceFile(rows, sender),
  checkMessage,
  lossWarnings: [REGISTRY_FAULTS.valueNotKept, REGISTRY_FAULTS.undatedEvent],
  isNewInput: mayHaveBeenUndone,
  acknowledge({ messages, ...answer }) {
    if (!answer.file)
      return [acknowledgement({ ...answer, messages: messages.flatMap((each) => answersTo(each, [])) })];
    // A file's first message stands for all of it. Unless that was refused, its workflow has answered.
    const [whole] = messages;
    return whole?.faults.length
      ? [acknowledgement({ ...answer, messages: [{ ...whole, subject: null }] })]
      : [];
  },
};
