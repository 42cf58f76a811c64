import { LIMITS, type Party } from '../../../schemas/au-gas/enwave-transfer/codes.ts';
import { ENWAVE_FAULTS as FAULTS } from '../../../schemas/au-gas/enwave-transfer/faults.ts';
import { NOTICE, type TransferNotice } from '../../../schemas/au-gas/enwave-transfer/messages.ts';
import { ENWAVE_TRANSFER, PERIODS, type Transfer } from '../../../schemas/au-gas/enwave-transfer/transfer.ts';
import { type Fault, fault, refuse, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { accept } from '../../core/decision.ts';
import { checksumFaults } from '../registry/checksum.ts';
import { owing } from '../registry/deadlines.ts';
import { standingOn } from '../registry/history.ts';
import {
  casesOf,
  type KnownSiteStep,
  type SiteContext,
  type SiteRuling,
  type SiteStep,
  senderFaults,
} from '../registry/step.ts';
import { prospectiveFaults, retrospectiveFaults } from './dates.ts';
import { notify } from './mail.ts';
import { readName } from './names.ts';
import { advance } from './stages.ts';
import { affected, businessDaysAfter, isOpen, noteOf } from './step.ts';

/** Cl 3.3. Every fault is listed. */
export function decideNotice(received: SiteStep<TransferNotice>): SiteRuling {
  const { body, site, sender, today } = received;
  const form = [...checksumFaults(body), ...senderFaults(received, 'retailer', FAULTS.notRetailer)];
  if (!site) return refuse(...form, fault(FAULTS.unknownMirn, 'mirn', body.mirn));
  if (form.length > 0) return refuse(...form);
  const step = { ...received, site };
  const { status, retailer } = standingOn(site, today);
  const faults = [
    ...when(status === 'Deregistered', FAULTS.deregistered, 'mirn'),
    ...when(retailer === sender, FAULTS.alreadyCurrent, 'mirn'),
    ...when(casesOf<Transfer>(site, ENWAVE_TRANSFER).some(isOpen), FAULTS.conflict, 'mirn'),
    ...partyFaults(step),
    ...(body.proposedDate < today
      ? retrospectiveFaults(body, step)
      : prospectiveFaults(body.proposedDate, 'proposedDate', today, step)),
  ];
  return faults.length > 0 ? refuse(...faults) : open(step);
}

/** The distributor is the allocation agent, and provides whatever metering the register gives to nobody else. */
function partiesAt({ site, today }: SiteContext): Record<Party, string> {
  const { retailer: current, network } = standingOn(site, today);
  const { meteringProvider = network, dataProvider = network } = site.details;
  return { current, network, meteringProvider, dataProvider, allocationAgent: network };
}

/** The items of a notice that the register knows, and that a transfer cannot change. */
function registered(context: SiteContext): Partial<TransferNotice> {
  const { current, network, meteringProvider, dataProvider, allocationAgent } = partiesAt(context);
  const { receiptPoint } = context.site.details;
  return {
    currentRetailer: current,
    newDistributor: network,
    currentDistributor: network,
    currentMeteringProvider: meteringProvider,
    currentDataProvider: dataProvider,
    allocationAgent,
    ...(receiptPoint && { receiptPoint }),
  };
}

function partyFaults(step: KnownSiteStep<TransferNotice>): Fault[] {
  const { body, sender, refData } = step;
  return [
    ...when(body.newRetailer && body.newRetailer !== sender, GENERAL_FAULTS.wrongSender, 'newRetailer'),
    ...Object.entries(registered(step)).flatMap(([field, held]) => {
      const given = body[field as keyof TransferNotice];
      return when(given && given !== held, FAULTS.notAsRegistered, field, String(given));
    }),
    ...(['newMeteringProvider', 'newDataProvider'] as const).flatMap((field) => {
      const unknown = body[field] && !refData.participants.some(({ code }) => code === body[field]);
      return when(unknown, GENERAL_FAULTS.unknownReference, field, body[field]);
    }),
  ];
}

function open(step: KnownSiteStep<TransferNotice>): SiteRuling {
  const { id, body, sender, site, today, file } = step;
  const parties = partiesAt(step);
  const notice: TransferNotice = {
    ...body,
    ...registered(step),
    noticeDate: today,
    newRetailer: sender,
    newMeteringProvider: body.newMeteringProvider ?? parties.meteringProvider,
    newDataProvider: body.newDataProvider ?? parties.dataProvider,
    allocationGroup: body.allocationGroup ?? site.details.allocationGroup,
  };
  const lodged: Transfer = {
    kind: ENWAVE_TRANSFER,
    caseId: `ET-${id}`,
    stage: 'REQ',
    incoming: sender,
    ...parties,
    notice,
    regroups: notice.allocationGroup !== site.details.allocationGroup,
    lodgedOn: today,
    batch: (file && readName(file.name)?.batch) ?? '001',
    proposedDate: body.proposedDate,
    objections: [],
    responses: [],
    nextReadDate: null,
    confirmedDate: null,
    profile: null,
    transferDay: null,
    cancellation: null,
    deadlines: [],
  };
  const term = businessDaysAfter(today, LIMITS.objection);
  const transfer = owing(lodged, { type: PERIODS.objection, owedBy: parties.current, term }, step);
  return accept(
    [
      ...advance(transfer, step, noteOf(step, `Gave notice of a transfer on ${body.proposedDate}`)),
      ...notify(affected(transfer), NOTICE, notice, transfer, step),
    ],
    transfer.caseId,
    when(body.noticeDate && body.noticeDate !== today, FAULTS.otherNoticeDate, 'noticeDate', today),
  );
}
