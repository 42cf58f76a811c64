import { caseActivities } from '../../activities/core/cases/case-activities.ts';
import { receiveMessage } from '../../client/core/inbox/receive.ts';
import { validate } from '../../schemas/core/validate.ts';
import { caseMessageRoute } from '../../server/core/message-route.ts';
import { sendReceipt } from '../../server/core/replies.ts';
import { nominations, readNominations } from './nominations.ts';
import { schedule } from './schedule.ts';
import { Confirmation, capacities, NOMINATION, TINY } from './schemas.ts';

const names = {
  applyMessage: 'applyNomination',
  passDeadline: 'recordNominationBreach',
  read: 'readNominations',
};

function confirmationRoute(api) {
  const schema = { tags: ['Nominations'], summary: 'Confirm a nomination', body: Confirmation };
  api.post('/v1/tiny/confirmations', caseMessageRoute(schema, ['tso']), async ({ session, body }, reply) => {
    const { value, faults } = validate(Confirmation, body);
    const arrival = {
      type: 'confirm',
      raw: JSON.stringify(body),
      subject: value?.gasDay ?? null,
      body: value,
      faults,
    };
    return sendReceipt(reply, await receiveMessage(session, NOMINATION, arrival));
  });
}

/** An invented market: shippers nominate gas, a pipeline confirms, and each day is scheduled. */
export const tiny = {
  id: TINY,
  name: 'Tiny pipeline',
  calendar: 'wa',
  roles: ['shipper', 'tso'],
  referenceLists: { capacities },
  processes: [{ kind: NOMINATION, right: 'switching', readFile: readNominations }],
  caseKinds: [{ kind: NOMINATION, roles: { shipper: ['shipper'], pipeline: ['tso'] } }],
  calculations: [schedule],
  activities: [(dependencies) => caseActivities(dependencies, { process: nominations, names })],
  workflows: new URL('workflows/index.ts', import.meta.url),
  workflowKinds: { [NOMINATION]: { type: 'tinyNomination' } },
  routes: [confirmationRoute],
};
