import { acknowledgement } from '../../../rules/nz-gas/registry/acknowledgement.ts';
import { answersTo } from '../../../rules/nz-gas/registry/maintenance/answers.ts';
import { readMaintenanceFile } from '../../../rules/nz-gas/registry/maintenance/read-file.ts';
import { mayHaveBeenUndone } from '../../../rules/nz-gas/registry/maintenance/resending.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { NZ_REGISTRY } from '../../../schemas/nz-gas/registry/kind.ts';
import type { Process } from '../../core/process.ts';
import { checkMessage } from './check.ts';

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
