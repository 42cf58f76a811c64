import { findMessage, recordVerdict } from '../../../db/core/inbox/messages.ts';
import { undecidedMessages } from '../../../db/core/inbox/undecided.ts';
import { lockMarket } from '../../../db/core/locks.ts';
import { codesInUse, holdersOfCodes, saveCodes } from '../../../db/nz-gas/static/owned-codes.ts';
import { decideCodes } from '../../../rules/nz-gas/static/decide.ts';
import { nzTime } from '../../../rules/nz-gas/time.ts';
import { NZ_STATIC } from '../../../schemas/nz-gas/static/kind.ts';
import type { CodeRequest } from '../../../schemas/nz-gas/static/owned-codes.ts';
import type { WithFailures } from '../../core/failures/hooks.ts';
import { type Dependencies, inLockedTransaction } from '../../core/transaction.ts';
import type { NzStaticActivities } from './types.ts';

export function nzStaticActivities(dependencies: Dependencies): WithFailures<NzStaticActivities> {
  return {
    failures: { kinds: [NZ_STATIC], decide: 'applyCodeFile' },

    async applyCodeFile(owner, messageId) {
      const subject = { kind: NZ_STATIC, subject: owner };
      const [message] = await undecidedMessages(dependencies.db, subject, messageId);
      if (!message) return false;
      const request = message.body as CodeRequest;
      const holders = await holdersOfCodes(dependencies.db, request);
      await inLockedTransaction(dependencies, lockMarket, async ({ tx, store: { refData }, now }) => {
        if ((await findMessage(tx, message.id))?.decidedAt) return;
        const actor = {
          at: now,
          company: owner,
          by: `${owner}, by the file ${message.file?.name}`,
          logon: null,
        };
        const today = nzTime(message.receivedAt).date;
        const ruling = decideCodes(request, {
          refData,
          today,
          actor,
          holders,
          ...(await codesInUse(tx, request)),
        });
        if (ruling.ok) await saveCodes(tx, actor, ruling.value);
        const faults = ruling.ok ? [] : ruling.faults;
        await recordVerdict(tx, message.id, { faults }, now);
      });
      return message.id < messageId;
    },
  };
}
