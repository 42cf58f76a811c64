import { findMessage } from '../../../db/core/inbox/messages.ts';
import { protocolOfText } from '../../../rules/nz-gas/exchange/check.ts';
import { isAddressed, isServiceRequestName, posted } from '../../../rules/nz-gas/exchange/claim.ts';
import { isNewPosting } from '../../../rules/nz-gas/exchange/resending.ts';
import { NZ_EXCHANGE, type Posting } from '../../../schemas/nz-gas/exchange/kind.ts';
import type { Process } from '../../core/process.ts';
import { checkExchangeFile } from './check.ts';

const UNASKED = { check: false };

export const nzExchange: Process = {
  kind: NZ_EXCHANGE,
  right: 'service',
  // GI-020: a supervisor says which of its company's logons have access to GIEP files.
  downloadNeedsRight: true,
  confidential: true,
  claimFile: ({ name, sender, refData, folder }, otherReader) =>
    !isServiceRequestName(name) && (folder === 'giep' || isAddressed(name, refData, otherReader))
      ? posted(name, sender.code, UNASKED)
      : null,
  // A misnamed EIEP file is taken too, so that it is rejected for its name and stays confidential.
  readText: (text, { name, sender }) =>
    protocolOfText(text) && !isServiceRequestName(name) ? posted(name, sender.code, UNASKED) : null,
  checkFile: checkExchangeFile,
  isNewInput: async (resent, db) =>
    isNewPosting(resent, (await findMessage(db, resent.original.id))?.body as Posting),
  // The transfer sends the notices that the settings ask for.
  acknowledge: () => [],
};
