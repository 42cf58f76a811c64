import type { ReactNode } from 'react';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { type IcpStatus, NEXT_STATUSES, NO_OWNER } from '../../../schemas/nz-gas/registry/codes.ts';
import type { EventView } from '../../../schemas/nz-gas/static/queries.ts';
import { request } from '../../core/api/request.ts';
import { useToday, useViewer, type Viewer } from '../../core/api/session.ts';
import { showDate } from '../../core/format.ts';
import { ConfirmButton } from '../../core/ui/dialog.tsx';
import { MessageButton, MessageButtons, type MessageForm } from '../../core/ui/message-button.tsx';
import { useChoices } from './choices.ts';
import {
  addition,
  correction,
  type Maintaining,
  type OwnerMessage,
  REVERSAL_WARNING,
  reversal,
} from './event-forms.ts';
import {
  creation,
  decommissioning,
  distributorTransfer,
  earlierCreation,
  uplift,
} from './lifecycle-forms.ts';

const USUAL_METER = {
  standardMeter: 'Y',
  prepayMeter: 'N',
  atNetworkPressure: 'N',
  loggerOwner: NO_OWNER,
  correctorOwner: NO_OWNER,
  telemetryOwner: NO_OWNER,
  advancedMeterOwner: NO_OWNER,
};

export function useMaintaining(icp: string): Maintaining | undefined {
  const [sender, today, choices] = [useViewer().actingFor, useToday('nz'), useChoices()];
  return today ? { icp, sender, today, choices } : undefined;
}

export function CreateIcp(): ReactNode {
  const { is, may } = useViewer();
  const at = useMaintaining('');
  return (
    at && is('distributor') && may('maintenance') && <MessageButton className="primary" form={creation(at)} />
  );
}

/** What the viewer may change, as the ICP stands on the date shown. */
function formsFor({ is, may }: Viewer, at: Maintaining, held: IcpView): (MessageForm | false)[] {
  if (held.status === 'DECR') return [];
  if (is('operator')) return [may('operations') && distributorTransfer(at, held)];
  if (!may('maintenance')) return [];
  const ofDistributor = [
    ...(['network', 'pricing', 'address'] as const).map((type) =>
      addition(at, 'distributor', type, held[type]),
    ),
    earlierCreation(held),
    Boolean(NEXT_STATUSES[held.status as IcpStatus]?.includes('DECR')) && decommissioning(at),
  ];
  const ofRetailer = [
    addition(at, 'retailer', 'status', held),
    { ...addition(at, 'retailer', 'retailer', held), label: 'Change allocation or meter owner' },
  ];
  const ownsMeter = is('meterOwner') && (held.meterOwner ?? at.sender) === at.sender;
  const metering = addition(at, 'metering', 'metering', held.metering ?? USUAL_METER);
  return [
    is('retailer') && held.status === 'READY' && uplift(at, held),
    ...(held.distributor === at.sender ? ofDistributor : []),
    ...(held.retailer === at.sender ? ofRetailer : []),
    ownsMeter && (held.metering ? metering : { ...metering, label: 'Add a meter' }),
  ];
}

export function Maintain({ at, held }: { at: Maintaining; held: IcpView }): ReactNode {
  const forms = formsFor(useViewer(), at, held).filter((form) => !!form);
  if (forms.length === 0) return null;
  return (
    <div className="row">
      <MessageButtons forms={forms} urgent={forms[0]?.label === 'Uplift'} />
    </div>
  );
}

/** The registry sets NEW and READY itself, so nobody corrects or reverses those. */
function messageFor({ type, values }: EventView): OwnerMessage | undefined {
  if (type === 'retailer' || type === 'metering') return type;
  if (type !== 'status' || values.status === 'DECR') return 'distributor';
  return values.status === 'NEW' || values.status === 'READY' ? undefined : 'retailer';
}

export function EventButtons({ at, event }: { at: Maintaining; event: EventView }): ReactNode {
  const { may, operates } = useViewer();
  if (event.state !== 'active') return null;
  if (operates) {
    const path = `/v1/nz/icps/${at.icp}/events/${event.number}/reversal`;
    return (
      <ConfirmButton
        label="Reverse"
        title={`Reverse the ${event.type} event of ${showDate(event.eventDate)}`}
        act={() => request('POST', path).then(() => 'The event is reversed.')}
      >
        {REVERSAL_WARNING}
      </ConfirmButton>
    );
  }
  const message = messageFor(event);
  if (!message || event.owner !== at.sender || !may('maintenance')) return null;
  // A switch is undone by its withdrawal.
  const isSwitch = Boolean(event.created.caseId) && event.type === 'retailer';
  return (
    <>
      <MessageButton className="small" form={correction(at, message, event)} />
      {!isSwitch && <MessageButton className="small" form={reversal(at.icp, message, event)} />}
    </>
  );
}
