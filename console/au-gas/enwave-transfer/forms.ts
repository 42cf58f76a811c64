import {
  GROUNDS,
  type Ground,
  MAY_OBJECT,
  type Party,
} from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import { ENWAVE_INBOUND } from '../../../schemas/au-gas/enwave-transfer/layouts.ts';
import { NOTICE, OBJECTION } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { PERIODS } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { type AskedFields, rarely, without, worded } from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import { RARE_IN_ADDRESS, WHICH_MIRN } from '../registry/forms.ts';
import { named, regionPath } from '../registry/paths.ts';
import { siteOf } from '../registry/presenter.tsx';

type Step = keyof typeof ENWAVE_INBOUND;

const pathOf = (step: Step): string => `${regionPath('vic')}/enwave-transfers/${step}`;

/** Fields that the form leaves out, as Linepack fills them in from the register or the day of receipt. */
const KNOWN = [
  'noticeDate',
  'newRetailer',
  'currentRetailer',
  'newDistributor',
  'currentDistributor',
  'currentMeteringProvider',
  'currentDataProvider',
  'allocationAgent',
  'receiptPoint',
];

const WORDING = {
  ...RARE_IN_ADDRESS,
  ...rarely('newMeteringProvider', 'newDataProvider', 'allocationGroup'),
  state: { value: 'VIC' },
  existingMetering: { ask: 'Keep the existing metering' },
  specialRead: { value: 'N' },
  historyRequired: { ask: 'Consumption history wanted', value: 'N' },
  correctsError: { ask: 'Corrects a wrong transfer', hint: 'Needed for a date in the past' },
  transferDate: { hint: 'The proposed date, unless given' },
  annualQuantity: { ask: 'Annual quantity, GJ' },
  maximumHourlyQuantity: { ask: 'Hourly maximum, scmh' },
  correctionFactor: { hint: 'Without it, give the next six' },
  meterPressure: { ask: 'Meter pressure, kPa' },
  annualConsumption: { ask: 'Annual consumption, GJ', hint: 'Needed unless a history is wanted' },
  history: { hint: 'Such as 2027-01-12=4.5 2027-03-12=5.1' },
  nextReadDate: { hint: 'Needed unless there is a special read' },
};

export function transferNotice(): MessageForm {
  const { mirn, checksum, proposedDate, transferType, ...rest } = NOTICE.fields;
  return {
    label: 'Request a transfer',
    lead: 'A customer transfer notice, for an Enwave network. The register supplies the other parties.',
    path: pathOf('notices'),
    fields: worded({ ...WHICH_MIRN, proposedDate, transferType, ...without(rest, KNOWN) }, WORDING),
  };
}

/** What a party might send next, likeliest first. The API decides what it may. */
export function formsFor(found: CaseView, participant: string): (MessageForm | false)[] {
  const { open, parties, deadlines, waitingOn } = found;
  if (!open || !Object.values(parties).includes(participant)) return [];
  const form = (step: Step, label: string, lead: string, changed?: AskedFields): MessageForm => {
    const fields = { ...without(ENWAVE_INBOUND[step].table.fields, ['mirn', 'checksum']), ...changed };
    return { label, lead, path: pathOf(step), given: named(siteOf(found)), fields: worded(fields, WORDING) };
  };
  const owed = deadlines.filter(({ settledAt }) => !settledAt);
  const owes = (type: string): boolean =>
    owed.some((each) => each.type === type && each.owedBy === participant);
  const isNew = parties.newRetailer === participant;
  const grounds = { ground: { ...OBJECTION.fields.ground, codes: groundsOf(found, participant) } };
  const toNewRetailer = 'It goes to the new retailer alone.';
  return [
    owes(PERIODS.objectionWithdrawal) &&
      form('objection-withdrawals', 'Withdraw the objection', 'With no ground, all of yours are withdrawn.'),
    owes('DCTR') && form('distributor-responses', 'Respond as distributor', toNewRetailer),
    owes('MPCTR') && form('metering-responses', 'Respond as metering provider', toNewRetailer),
    owes('MDPCTR') && form('data-responses', 'Respond as data provider', toNewRetailer),
    owes(PERIODS.confirmation) &&
      form(
        'confirmations',
        'Confirm',
        'The allocation agent is given the details, and the transfer waits for its read.',
      ),
    !isNew &&
      owed.some(({ type }) => type === PERIODS.objection) &&
      form('objections', 'Object', 'Unless you withdraw the objection in time, the notice lapses.', grounds),
    isNew && form('withdrawals', 'Withdraw the request', 'The notice is cancelled, and every party is told.'),
    waitingOn.includes(participant) &&
      form('delays', 'Advise a delay', 'The other parties are told. No deadline moves.'),
  ];
}

/** Cl 3.4.1(c), which limits the grounds for a prospective date only. */
function groundsOf({ parties, facts }: CaseView, participant: string): Record<string, string> {
  if (String(facts.proposedDate) < String(facts.noticeDate)) return GROUNDS;
  const isViewer = (party: Party): boolean =>
    parties[party === 'current' ? 'currentRetailer' : party] === participant;
  return Object.fromEntries(
    Object.entries(GROUNDS).filter(([ground]) => MAY_OBJECT[ground as Ground].some(isViewer)),
  );
}
