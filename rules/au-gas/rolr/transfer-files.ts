import type { Settlement } from '../../../schemas/au-gas/rolr/event.ts';
import type { T1070 } from '../../../schemas/au-gas/rolr/layouts.ts';
import type { RecordOf } from '../../../schemas/core/layouts/layout.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { groupBy } from '../../core/lists.ts';
import { withChecksum } from '../registry/checksum.ts';
import { gboIdOf } from '../registry/participants.ts';
import { type Issuing, type Section, sectionOf } from './sections.ts';

const ROLES = { network: 'NO', current: 'USER C', incoming: 'USER N' } as const;

/** T1070, or in WA PROV-ROLR-CNCL-TX: for each participant, its own among the transfers that the event ended or left open. */
export function transferSections(issuing: Issuing, settlements: Settlement[]): Section[] {
  const copies = settlements.flatMap((settlement) =>
    (['network', 'current', 'incoming'] as const).map((party) => ({ settlement, party })),
  );
  return [...groupBy(copies, ({ settlement, party }) => settlement[party])].flatMap(([to, own]) => [
    ...sectionOf(issuing, { type: 'T1070', from: OPERATOR, to }, () =>
      own.map(({ settlement, party }) => rowOf(issuing, settlement, party)),
    ),
    ...sectionOf(issuing, { type: 'PROV-ROLR-CNCL-TX', from: OPERATOR, to }, () =>
      own.map(({ settlement }) => ({ ...settlement, ...withChecksum(settlement.mirn) })),
    ),
  ]);
}

function rowOf(
  issuing: Issuing,
  settlement: Settlement,
  party: keyof typeof ROLES,
): RecordOf<typeof T1070.fields> {
  const { requestId, mirn, reason, outcome, effectiveOn, proposedDate, incoming } = settlement;
  return {
    requestId,
    ...withChecksum(mirn),
    reason,
    status: outcome === 'accelerated' ? 'RCO' : 'RCA',
    changeDate: effectiveOn ?? proposedDate,
    role: ROLES[party],
    incoming: party === 'current' ? undefined : gboIdOf(issuing, incoming),
  };
}
