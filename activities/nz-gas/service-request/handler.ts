import { findMessage } from '../../../db/core/inbox/messages.ts';
import { isInRegistry } from '../../../db/nz-gas/registry/events.ts';
import { isClosure } from '../../../rules/core/cases/closure.ts';
import type { Eiep6Facts } from '../../../rules/nz-gas/service-request/parties.ts';
import { EIEP6_PROTOCOLS } from '../../../rules/nz-gas/service-request/rules.ts';
import { requestHandler } from '../../core/service-request/hooks.ts';

export const nzRequests = requestHandler<never, Eiep6Facts>({
  protocols: EIEP6_PROTOCOLS,
  async load({ tx }, message, requests) {
    const closing = isClosure(message) && requests.find(({ caseId }) => caseId === message.body.caseId);
    return {
      isIcp: await isInRegistry(tx, message.subject),
      raisingBody: closing ? (await findMessage(tx, closing.raisedBy))?.body : undefined,
    };
  },
});
