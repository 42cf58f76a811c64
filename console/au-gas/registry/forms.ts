import type { MirnView } from '../../../schemas/au-gas/registry/api.ts';
import { STATUS_CHANGES } from '../../../schemas/au-gas/registry/codes.ts';
import { ADDRESS, DETAILS } from '../../../schemas/au-gas/registry/details.ts';
import { gasZone, meterType, wireDate } from '../../../schemas/au-gas/registry/fields.ts';
import { METER_FIX, STATUS_UPDATE } from '../../../schemas/au-gas/registry/messages.ts';
import { CONSUMPTION } from '../../../schemas/au-gas/registry/meter-data.ts';
import type { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { optional } from '../../../schemas/core/layouts/field.ts';
import { text } from '../../../schemas/core/layouts/fields.ts';
import { participantCode } from '../../../schemas/core/participants.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { type AskedFields, filled, rarely, within, worded } from '../../core/ui/asked.ts';
import type { MessageForm } from '../../core/ui/message-button.tsx';
import { type AtMirn, named, regionPath } from './paths.ts';

const { mirn, checksum, baseLoad, heatingRate, ...fix } = METER_FIX.fields;

/** Asks for the MIRN and its checksum, as a retailer cannot look up another's site. */
export const WHICH_MIRN: AskedFields = {
  mirn,
  checksum: { ...checksum, hint: 'The digit after the MIRN’s ten' },
};

export const RARE_IN_ADDRESS = rarely(
  'flatType',
  'flatNumber',
  'floorType',
  'floorNumber',
  'buildingName',
  'locationDescriptor',
  'houseNumberSuffix',
  'lotNumber',
  'streetSuffix',
);

const RARE_IN_DETAILS = rarely(
  'customerCharacterisation',
  'customerClassification',
  'consumptionThreshold',
  'meterTypeSizeCode',
  'communicationEquipment',
  'dogCode',
  'profile',
);

const registerPath = (region: Region, step: string): string => `${regionPath(region)}/register/${step}`;
const temperatureFields = (region: Region): AskedFields => (region === 'sa' ? { baseLoad, heatingRate } : {});

function notice(site: MirnView, step: string, form: Omit<MessageForm, 'path'>): MessageForm {
  return {
    ...form,
    path: registerPath(site.region, step),
    given: { ...named(site), ...form.given },
  };
}

export function newConnection(region: Region, today: IsoDate | undefined): MessageForm {
  return {
    label: 'New connection',
    lead: 'Adds a MIRN to the register. Its address and meter can be entered on its page.',
    path: registerPath(region, 'connections'),
    fields: {
      ...WHICH_MIRN,
      date: { ...fix.date, ask: 'Commissioned on', value: today },
      retailer: { ...fix.retailer, hint: 'Its GBO id' },
      transmissionZone: { ...fix.transmissionZone, hint: 'The gas zone’s first two digits' },
      heatingValueZone: { ...fix.heatingValueZone, hint: 'Its last three characters' },
      meterType: fix.meterType,
      annualConsumption: { ...fix.annualConsumption, ask: 'Megajoules a year' },
      ...temperatureFields(region),
    },
  };
}

export function meterRead(site: AtMirn, from: IsoDate | undefined, to: IsoDate | undefined): MessageForm {
  const { previousReadDate, currentReadDate, type, energy, currentIndex } = CONSUMPTION.fields;
  return {
    label: 'Enter a read',
    lead: 'A read starts on the day of the one before. An estimate completes no transfer.',
    path: registerPath(site.region, 'reads'),
    fields: within('reads[0]', {
      previousReadDate: { ...previousReadDate, value: from },
      currentReadDate: { ...currentReadDate, value: to },
      type,
      // A file may leave it to be worked out, from measures that this form does not ask for.
      energy: { ...energy, schema: energy.schema.nonoptional(), ask: 'Energy (MJ)' },
      currentIndex,
    }),
    bodyOf: ({ reads }) => ({ reads: (reads as object[]).map((read) => ({ ...named(site), ...read })) }),
  };
}

export function statusChange(site: MirnView, today: IsoDate | undefined): MessageForm {
  const { status, date } = STATUS_UPDATE.fields;
  const changes = Object.entries(STATUS_CHANGES).filter(([leadsTo]) => leadsTo !== site.status);
  return notice(site, 'status-changes', {
    label: 'Change status',
    lead: 'It takes effect once the register also has the meter data for that day.',
    fields: {
      status: {
        ...status,
        ask: 'Work done',
        codes: Object.fromEntries(changes.map(([code, { name }]) => [code, name])),
      },
      date: { ...date, ask: 'Done on', value: today },
    },
  });
}

export function dataChange(site: MirnView, today: IsoDate | undefined): MessageForm {
  return notice(site, 'data-changes', {
    label: 'Change standing data',
    lead: 'Fill in only what changes.',
    fields: {
      date: { ...wireDate('Date'), ask: 'From gas day', value: today },
      reason: text('Reason', 200),
      gasZone: optional(gasZone('Gas Zone')),
      meterType: optional(meterType('Meter Type')),
      network: optional(participantCode('Network')),
      ...temperatureFields(site.region),
    },
  });
}

export function detailsChange(site: MirnView, part: 'address' | 'meter'): MessageForm {
  const { meteringProvider, dataProvider, receiptPoint, allocationGroup, profile, ...everywhere } = DETAILS;
  const fields =
    part === 'address'
      ? within('details.address', filled(worded(ADDRESS, RARE_IN_ADDRESS), site.details?.address))
      : within(
          'details',
          filled(worded(site.region === 'vic' ? DETAILS : everywhere, RARE_IN_DETAILS), site.details),
        );
  return notice(site, 'details', {
    label: `Edit the ${part}`,
    lead: part === 'address' ? 'It replaces the whole address.' : 'A field left blank keeps its value.',
    fields,
  });
}

export function correction(site: MirnView): MessageForm {
  const removed = site.status === 'Deregistered';
  return notice(site, 'corrections', {
    given: { of: removed ? 'permanentRemoval' : 'newConnection' },
    label: removed ? 'Undo the removal' : 'Undo the connection',
    lead: 'For one that was notified by mistake, and is the latest change at the MIRN.',
    fields: { date: { ...wireDate('Date'), ask: 'It took effect on', value: site.effectiveOn } },
  });
}
