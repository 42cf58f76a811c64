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
import { OPERATOR_ONLY as config } from '../../../schemas/core/participants.ts';
import type { Api } from '../api.ts';
import { sendReceipt } from '../replies.ts';
import { routeGroup } from '../route-group.ts';

const CASE = '/v1/cases/:id';
const action = { params: CaseParams, response: { 200: CaseView } };

export function caseActionRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['Cases'] });
  routes.list(`${CASE}/deliveries`, {
    summary: 'The files sent to mailboxes for a case',
    params: CaseParams,
    item: Delivery,
    handler: ({ session, params }) => listDeliveries(session, params.id),
  });

  routes.download(`${CASE}/deliveries/:delivery`, {
    summary: 'One of them',
    params: DeliveryParams,
    handler: ({ session, params }) => readDelivery(session, params.id, params.delivery),
  });

  routes.post(`${CASE}/deliveries/:delivery/resend`, {
    ...action,
    summary: 'Put a delivery in its mailbox again',
    config,
    params: DeliveryParams,
    handler: ({ session, params }) => resendDelivery(session, params.id, params.delivery),
  });

  routes.post(`${CASE}/reminders`, {
    ...action,
    summary: 'Remind whoever must act',
    config,
    body: ReminderRequest,
    handler: ({ session, params, body }) => remind(session, params.id, body),
  });

  routes.post(`${CASE}/restart`, {
    ...action,
    summary: 'Restart the case’s workflow from the record',
    config,
    handler: ({ session, params }) => restartWorkflow(session, params.id),
  });

  routes.post(`${CASE}/close`, {
    ...action,
    summary: 'Close an open case, and tell its parties',
    config,
    body: CloseRequest,
    response: {
      200: CaseView,
      202: Receipt.describe('Received; the case will close when a worker decides it'),
    },
    handler: async ({ session, params, body }, reply) => {
      const receipt = await closeCase(session, params.id, body);
      return receipt.status === 'accepted' ? getCase(session, params.id) : sendReceipt(reply, receipt);
    },
  });

  routes.post(`${CASE}/notes`, {
    ...action,
    summary: 'Add a note, which the parties do not see',
    config,
    body: NoteRequest,
    handler: ({ session, params, body }) => addNote(session, params.id, body.text),
  });
}
