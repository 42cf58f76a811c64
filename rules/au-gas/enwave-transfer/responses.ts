import type { z } from 'zod';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import { READ_DATE_ADVICE } from '../../../schemas/au-gas/enwave-transfer/notifications.ts';
import {
  type DATA_RESPONSE,
  type DISTRIBUTOR_RESPONSE,
  METER_ITEMS,
  type METERING_RESPONSE,
  RESPONSE_TABLES,
} from '../../../schemas/au-gas/enwave-transfer/responses.ts';
import {
  RESPONDERS,
  type ResponseType,
  type Transfer,
} from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import type { Table } from '../../../schemas/core/layouts/layout.ts';
import { accept } from '../../core/decision.ts';
import type { KnownSiteStep, SiteEffect, SiteRuling } from '../registry/step.ts';
import { notify } from './mail.ts';
import { advance } from './stages.ts';
import { isRetrospective, onTransfer, unlinkedNoteOf, withEnded } from './step.ts';

const { missing } = GENERAL_FAULTS;

/** Cl 3.6.2 */
export const decideDistributorResponse = onTransfer<z.infer<typeof DISTRIBUTOR_RESPONSE.schema>>(
  (transfer, step) => respond('DCTR', transfer, step),
);

/** Cl 3.6.3 */
export const decideMeteringResponse = onTransfer<z.infer<typeof METERING_RESPONSE.schema>>(
  (transfer, step) => {
    const { body } = step;
    const faults = METER_ITEMS.flatMap((item) =>
      when(!body.correctionFactor && !body[item], missing, item, 'give it, or an agreed correction factor'),
    );
    return respond('MPCTR', transfer, step, faults);
  },
);

/** Cl 3.6.4 and 3.6.1(g) */
export const decideDataResponse = onTransfer<z.infer<typeof DATA_RESPONSE.schema>>((before, step) => {
  const { annualConsumption, history, nextReadDate = null } = step.body;
  const { incoming, current, network, meteringProvider, notice } = before;
  const asked = notice.historyRequired === 'Y';
  const onSchedule = notice.specialRead === 'N' && !isRetrospective(before);
  const faults = [
    ...when(asked && !history, missing, 'history', 'the notice asks for it'),
    ...when(!asked && history, FAULTS.historyUnasked, 'history'),
    ...when(!asked && !annualConsumption, missing, 'annualConsumption'),
    ...when(onSchedule && !nextReadDate, missing, 'nextReadDate', 'the transfer is on a scheduled read'),
    ...when(
      nextReadDate && nextReadDate < before.lodgedOn,
      FAULTS.pastDate,
      'nextReadDate',
      'it is before the notice',
    ),
  ];
  if (!onSchedule || !nextReadDate) return respond('MDPCTR', before, step, faults);
  const recipients = [incoming, current, network, meteringProvider];
  const advice = notify(recipients, READ_DATE_ADVICE, { nextReadDate }, before, step);
  return respond('MDPCTR', { ...before, nextReadDate }, step, faults, advice);
});

/** A response may come early or late, and what it says goes to the new retailer alone. */
function respond(
  type: ResponseType,
  before: Transfer,
  step: KnownSiteStep<Record<string, unknown>>,
  faults: Fault[] = [],
  advice: SiteEffect[] = [],
): SiteRuling {
  if (step.sender !== before[RESPONDERS[type]]) return refuse(fault(FAULTS.wrongParty, null));
  if (before.responses.includes(type)) return refuse(fault(FAULTS.givenAlready, null, type));
  if (faults.length > 0) return refuse(...faults);
  const transfer = withEnded({ ...before, responses: [...before.responses, type] }, [type], 'met', step);
  const table: Table = RESPONSE_TABLES[type];
  return accept([
    ...advance(transfer, step, unlinkedNoteOf(step, 'Responded to the notice')),
    ...notify([transfer.incoming], table, step.body, transfer, step),
    ...advice,
  ]);
}
