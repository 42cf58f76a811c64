import { expect, test } from 'vitest';
import { listHeldRows } from '../../../../client/nz-gas/exchange/eiep.ts';
import { auditDownload, downloadGiepFile, listGiepInbox } from '../../../../client/nz-gas/exchange/inbox.ts';
import { ACCESS_FAULTS } from '../../../../schemas/core/access/faults.ts';

const session = { caller: { code: 'RETA', roles: ['retailer'] }, user: { rights: ['maintenance'] } };

test.each([
  ['list the inbox', () => listGiepInbox(session, {})],
  ['download from it', () => downloadGiepFile(session, 1)],
  ['download from the mailbox', () => auditDownload(session, 'a.txt')],
  ['read EIEP1 rows', () => listHeldRows(session, 1, {})],
])('GI-020: a logon without the service right cannot %s', async (_, attempt) => {
  await expect(attempt).rejects.toMatchObject({ faults: [{ code: ACCESS_FAULTS.lacksRight.code }] });
});
