import {
  ALLOCATION_GROUPS,
  CONNECTION_STATUSES,
  type IcpStatus,
} from '../../../schemas/nz-gas/registry/codes.ts';
import {
  type Asked,
  type AskedFields,
  filled,
  rarely,
  type Wording,
  without,
  worded,
} from '../../core/ui/asked.ts';
import { coded, optionsOf } from '../../core/ui/options.ts';
import type { Choices } from './choices.ts';

/** Fields that no form asks for: two are the sender, and the registry derives the other two. */
const UNASKED = ['distributor', 'retailer', 'advancedMeter', 'touMeter'];

const WORDING: Wording = {
  ...rarely('userReference', 'installationDetails', 'networkPriceDetails', 'meteringDetails'),
  ...rarely('unit', 'propertyName', 'maximumHourlyQuantity'),
  eventDate: { ask: 'From' },
  networkPressure: { ask: 'Network pressure in kPa' },
  altitude: { ask: 'Altitude in metres' },
  meterPressure: { ask: 'Meter pressure in kPa' },
  meterLocationCode: { ask: 'Meter location' },
  allocationGroup: { codes: coded(ALLOCATION_GROUPS) },
  profileCode: { ask: 'Profile' },
  number: { ask: 'Street number' },
  town: { needed: true },
  region: { needed: true },
};

/** An event's fields, starting from some values. A value that its list no longer has stays on offer. */
export function eventFields(declared: AskedFields, values: object, choices: Choices): AskedFields {
  const fields = Object.entries(filled(worded(without(declared, UNASKED), WORDING), values));
  return Object.fromEntries(
    fields.map(([key, field]) => {
      const [listed, value] = [choices[key], String(field.value ?? '')];
      const codes = listed && { [value]: value, ...listed };
      return [key, { ...field, value, ...(codes && { codes }) }];
    }),
  );
}

/** The connection statuses that go with a status, starting from the present one if it is among them. */
export function connectionField(declared: Asked, status: string): AskedFields {
  const listed = CONNECTION_STATUSES[status as IcpStatus] ?? [];
  const value = listed.find((code) => code === declared.value) ?? listed[0];
  return { 'status.connectionStatus': { ...declared, codes: optionsOf(listed), value, needed: true } };
}
