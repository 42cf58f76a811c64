import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { MAINTENANCE, maintenancePath } from '../../../schemas/nz-gas/registry/maintenance.ts';
import { filled, without, worded } from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import type { Values } from '../../core/ui/values.ts';
import { eventFields } from './event-fields.ts';
import { addition, asking, type Maintaining, sectionFields } from './event-forms.ts';

type Sections = Record<string, Values | undefined>;

const datingOf = (...types: string[]): string[] =>
  types.flatMap((type) => [`${type}.eventDate`, `${type}.userReference`]);

/** DC-010. One date is asked for, and serves every event. */
export function creation({ sender, today, choices }: Omit<Maintaining, 'icp'>): MessageForm {
  const { 'network.eventDate': date, ...network } = sectionFields(
    'distributor',
    'network',
    { eventDate: today },
    choices,
  );
  const fields = {
    icp: { ...MAINTENANCE.creation.head.icp, hint: 'Ten digits, your two letters and the checksum' },
    ...(date && { 'network.eventDate': { ...date, ask: 'Created on' } }),
    ...sectionFields('distributor', 'address', {}, choices),
    ...network,
    ...sectionFields('distributor', 'pricing', {}, choices),
  };
  return {
    label: 'Create an ICP',
    lead: 'An address makes it NEW. It is READY for a retailer once it has all the network fields, a price category and a loss factor code.',
    path: maintenancePath('creation'),
    fields: without(fields, datingOf('address', 'pricing')),
    bodyOf({ icp, ...typed }) {
      const { network, address, pricing } = typed as Sections;
      const eventDate = network?.eventDate;
      return {
        icp,
        network: { ...network, distributor: sender },
        address: { ...address, eventDate },
        pricing: pricing && { ...pricing, eventDate },
      };
    },
    leadsTo: ({ icp }) => `/icps/${String(icp).trim().replace('-', '').toUpperCase()}`,
  };
}

/** RA-010 */
export function uplift({ icp, sender, today, choices }: Maintaining, { meterOwner }: IcpView): MessageForm {
  const usual = { eventDate: today, allocationGroup: '6', profileCode: 'GGRP', meterOwner };
  const fields = {
    ...sectionFields('retailer', 'retailer', usual, choices),
    ...sectionFields('retailer', 'status', { status: 'ACTC' }, choices),
  };
  return {
    label: 'Uplift',
    title: `Uplift ${icp}`,
    lead: 'You become the ICP’s first retailer, from the date given.',
    path: maintenancePath('retailer'),
    ...asking(without(fields, datingOf('status'))),
    bodyOf(typed) {
      const { retailer, status } = typed as Sections;
      return {
        icp,
        retailer: { ...retailer, retailer: sender },
        status: { ...status, eventDate: retailer?.eventDate },
      };
    },
  };
}

export function decommissioning(at: Maintaining): MessageForm {
  return {
    ...addition(at, 'distributor', 'status', { status: 'DECR' }),
    label: 'Decommission',
    lead: 'The ICP is out of use for good, from the date given.',
  };
}

/** DM-010 */
export function earlierCreation({ icp, createdOn }: IcpView): MessageForm {
  return {
    label: 'Move creation date',
    lead: 'The ICP’s first events move back to this date.',
    path: maintenancePath('creation-date'),
    fields: filled(without(MAINTENANCE['creation-date'].head, ['icp']), { creationDate: createdOn }),
    given: { icp },
  };
}

/** DS-010. What must match the register is sent as it stands there. */
export function distributorTransfer({ icp, today, choices }: Maintaining, held: IcpView): MessageForm {
  const {
    distributor: oldDistributor,
    gasGate: _,
    installationDetails,
    expectedRetailer,
    ...fixed
  } = held.network ?? {};
  const given = { icp, effectiveDate: today, oldDistributor, ...fixed };
  const asked = without(MAINTENANCE['distributor-transfer'].head, [
    ...Object.keys(given),
    'icpType',
    'networkPressure',
    'altitude',
    'loadSheddingCategory',
  ]);
  return {
    label: 'Move to another distributor',
    lead: 'The move takes effect today. Give the new distributor’s gas gate and codes.',
    path: maintenancePath('distributor-transfer'),
    fields: worded(eventFields(asked, { ...held.pricing, installationDetails, expectedRetailer }, choices), {
      gasGate: { ask: 'New gas gate' },
    }),
    given,
  };
}
