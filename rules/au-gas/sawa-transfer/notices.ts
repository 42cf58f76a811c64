import { NOTIFICATION } from '../../../schemas/au-gas/sawa-transfer/messages.ts';
import { CORRECTION, type Objection, type Transfer } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import { noticeOf } from '../asexml/mail.ts';
import { withChecksum } from '../registry/checksum.ts';
import { gboIdOf } from '../registry/participants.ts';
import type { SiteContext, SiteEffect } from '../registry/step.ts';

type Party = 'incoming' | 'current' | 'network';

/** The ICD's name for a flow, such as TFR-NOTF-CU. In a correction the incoming user is the previous one. */
export function flowOf({ reason }: Transfer, step: string, to?: Party | 'objector'): string {
  const correction = reason === CORRECTION;
  const recipient =
    to && { incoming: correction ? 'PU' : 'IU', current: 'CU', network: 'NO', objector: 'OP' }[to];
  return [correction ? 'ECNET' : 'TFR', step, recipient].filter(Boolean).join('-');
}

export function notifyAll(context: SiteContext, transfer: Transfer, step: string): SiteEffect[] {
  return (['incoming', 'current', 'network'] as const).map((party) =>
    notify(context, transfer, party, flowOf(transfer, step)),
  );
}

/** A CATSNotification of the transfer's present status. */
export function notify(
  context: SiteContext,
  transfer: Transfer,
  party: Party,
  flow: string,
  objection?: Objection,
): SiteEffect {
  const { requestId, transferDay, caseId } = transfer;
  const named = namedTo(party, transfer, context.region);
  const record = {
    role: party === 'network' ? 'NO' : party === 'current' && objection ? objection.role : 'USER',
    roleStatus: party === 'incoming' ? 'N' : 'C',
    participant: named && gboIdOf(context, named),
    requestId,
    status: transfer.stage,
    changeReason: transfer.reason,
    ...(transferDay ? { actualChangeDate: transferDay } : { proposedDate: transfer.proposedDate }),
    ...withChecksum(context.site.mirn),
    ...(objection && {
      objector: gboIdOf(context, objection.by),
      objectionId: objection.id,
      objectionAction: objection.withdrawn ? ('Withdrawn' as const) : ('Raised' as const),
      objectedRequestId: requestId,
      objectorRole: objection.role,
      objectionCode: 'DECLINED' as const,
      objectionDate: objection.raisedOn,
    }),
  } as const;
  return { notice: noticeOf(context, { to: transfer[party], flow, caseId }, NOTIFICATION, record) };
}

/** Only South Australia tells the two retailers of each other, and only on completion (ICD 8.1.11). */
export function retailersKnowEachOther({ transferDay }: Transfer, region: string): boolean {
  return region === 'sa' && transferDay !== null;
}

function namedTo(party: Party, transfer: Transfer, region: string): string | undefined {
  const known = retailersKnowEachOther(transfer, region);
  if (party === 'current') return known ? transfer.incoming : undefined;
  return party === 'incoming' && known ? transfer.current : transfer.incoming;
}
