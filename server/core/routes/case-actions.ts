import {
  addNote,
  closeCase,
  getCase,
  listDeliveries,
  readDelivery,
  remind,
  resendDelivery,
  restartWorkflow,
} from '../../../client/core/index.ts';
import {
  CaseParams,
  CaseView,
  Delivery,
  DeliveryParams,
  NoteRequest,
  ReminderRequest,
} from '../../../schemas/core/cases/api.ts';
import { CloseRequest } from '../../../schemas/core/cases/closure.ts';
import { Receipt } from '../../../schemas/core/messages.ts';
import { listOf } from '../../../schemas/core/paging.ts';
import { OPERATOR_ONLY as config } from '../../../schemas/core/participants.ts';
import type { Api } from '../api.ts';
import { A_FILE, sendFile, sendReceipt } from '../replies.ts';

const tags = ['Cases'];
const CASE = '/v1/cases/:id';
const action = { tags, params: CaseParams, response: { 200: CaseView } };

export function caseActionRoutes(api: Api): void {
  api.get(
    `${CASE}/deliveries`,
    {
      schema: {
        tags,
        summary: 'The files sent to mailboxes for a case',
        params: CaseParams,
        response: { 200: listOf(Delivery) },
      },
    },
    async ({ session, params }) => ({ items: await listDeliveries(session, params.id) }),
  );

  api.get(
    `${CASE}/deliveries/:delivery`,
    { schema: { tags, summary: 'One of them', params: DeliveryParams, response: { 200: A_FILE } } },
    async ({ session, params }, reply) =>
      sendFile(reply, await readDelivery(session, params.id, params.delivery)),
  );

  api.post(
    `${CASE}/deliveries/:delivery/resend`,
    { config, schema: { ...action, summary: 'Put a delivery in its mailbox again', params: DeliveryParams } },
    ({ session, params }) => resendDelivery(session, params.id, params.delivery),
  );

  api.post(
    `${CASE}/reminders`,
    { config, schema: { ...action, summary: 'Remind whoever must act', body: ReminderRequest } },
    ({ session, params, body }) => remind(session, params.id, body),
  );

  api.post(
    `${CASE}/restart`,
    { config, schema: { ...action, summary: 'Restart the case’s workflow from the record' } },
    ({ session, params }) => restartWorkflow(session, params.id),
  );

  api.post(
    `${CASE}/close`,
    {
      config,
      schema: {
        ...action,
        summary: 'Close an open case, and tell its parties',
        body: CloseRequest,
        response: {
          200: CaseView,
          202: Receipt.describe('Received; the case will close when a worker decides it'),
        },
      },
    },
    async ({ session, params, body }, reply) => {
      const receipt = await closeCase(session, params.id, body);
      return receipt.status === 'accepted' ? getCase(session, params.id) : sendReceipt(reply, receipt);
    },
  );

  api.post(
    `${CASE}/notes`,
    { config, schema: { ...action, summary: 'Add a note, which the parties do not see', body: NoteRequest } },
    ({ session, params, body }) => addNote(session, params.id, body.text),
  );
}
