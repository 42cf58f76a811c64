import type { AcknowledgementView, IcpNotifications } from '../../../schemas/nz-gas/notification/api.ts';
import { OWNER_ROLES } from '../../../schemas/nz-gas/notification/preferences.ts';
import type { AuditStamp, VisibleType } from '../../../schemas/nz-gas/registry/events.ts';
import { EVENT_ACTIONS } from '../../../schemas/nz-gas/registry/maintenance-files.ts';
import type { EventView } from '../../../schemas/nz-gas/static/queries.ts';
import { useGet, useItems } from '../../core/api/queries.ts';
import { useViewer } from '../../core/api/session.ts';

const HELD = ' (held for a batch)';

/** Says whether an event, and any reversal of it, was acknowledged to the viewer, and who was notified. */
export function useNotified(icpPath: string): (event: EventView) => string {
  const isOwner = useViewer().is(...OWNER_ROLES);
  const notified = useGet<IcpNotifications>(`${icpPath}/notifications`, ({ pending }) => pending).data;
  const acknowledged = useItems<AcknowledgementView>(isOwner ? `${icpPath}/acknowledgements` : null);

  function linesOf(event: EventView, kind: 'A' | 'R', stamp: AuditStamp | null): string[] {
    const reference = `${EVENT_ACTIONS[event.type as VisibleType]}-${stamp?.messageId}`;
    const answer = acknowledged.find(({ auditReference }) => auditReference === reference);
    const recipients = (notified?.items ?? [])
      .filter(
        ({ eventNumber, notificationType }) => eventNumber === event.number && notificationType === kind,
      )
      .map(({ recipient, sentAt }) => recipient + (sentAt ? '' : HELD));
    const [answered, told] =
      kind === 'A' ? ['Acknowledged', 'Notified'] : ['Reversal acknowledged', 'Reversal notified'];
    return [
      ...(answer ? [answered + (answer.sentAt ? '' : HELD)] : []),
      ...(recipients.length > 0 ? [`${told} to ${recipients.join(', ')}`] : []),
    ];
  }

  return (event) =>
    [
      ...linesOf(event, 'A', event.created),
      ...(event.state === 'reversed' ? linesOf(event, 'R', event.ended) : []),
    ].join(' · ');
}
