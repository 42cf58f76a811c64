import { Decimal } from 'decimal.js';
import { type Fault, fault, inField, quote, when } from '../../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../../schemas/core/general-faults.ts';
import type { RecordOf } from '../../../../schemas/core/layouts/layout.ts';
import type { ReferenceData } from '../../../../schemas/core/reference.ts';
import {
  EQUIPMENT_OWNER_REMEDY,
  METER_BY_DIFFERENCE,
  METER_REMOVED,
  NO_OWNER,
} from '../../../../schemas/nz-gas/registry/codes.ts';
import type { IcpEvent } from '../../../../schemas/nz-gas/registry/events.ts';
import { REGISTRY_FAULTS } from '../../../../schemas/nz-gas/registry/faults.ts';
import type { METERING } from '../../../../schemas/nz-gas/registry/sections.ts';
import { isTimeOfUse, networkPressureOn } from '../pressure.ts';

export type Meter = RecordOf<typeof METERING>;

const EQUIPMENT_OWNERS = ['loggerOwner', 'correctorOwner', 'telemetryOwner', 'advancedMeterOwner'] as const;

export function isRealMeter(meterIdentifier: string): boolean {
  return meterIdentifier !== METER_REMOVED && meterIdentifier !== METER_BY_DIFFERENCE;
}

/** The meter as it is stored: without what MM-010 ignores, and with the network's pressure if it takes that. */
export function meterAsStored(meter: Meter, history: IcpEvent[]): Meter {
  const { meterPressure, registerReadingDigits: _digits, registerMultiplier: _multiplier, ...rest } = meter;
  if (isTimeOfUse(meter)) return rest;
  if (meter.atNetworkPressure === 'Y')
    return { ...meter, meterPressure: networkPressureOn(history, meter.eventDate) };
  return { ...meter, meterPressure: meterPressure && new Decimal(meterPressure).toFixed(2) };
}

/** The dependencies among the fields of the MM-010 table. */
export function meterFaults(meter: Meter, { participants }: ReferenceData): Fault[] {
  const counted = measuresOf(meter);
  const needed =
    meter.meterIdentifier === METER_REMOVED
      ? []
      : (['meterLocationCode', 'meteringPriceCategory', ...counted] as const);
  const unknown = (code: string): boolean =>
    code !== NO_OWNER && !participants.some((each) => each.code === code);
  const kindless =
    meter.standardMeter === meter.prepayMeter &&
    (meter.standardMeter === 'Y' || isRealMeter(meter.meterIdentifier));
  return inField('metering', [
    ...needed.filter((key) => meter[key] === undefined).map((key) => fault(GENERAL_FAULTS.missing, key)),
    ...counted
      .filter((key) => Number(meter[key]) === 0)
      .map((key) => fault(GENERAL_FAULTS.invalid, key, quote(meter[key]), 'Give a number above zero.')),
    ...when(kindless, REGISTRY_FAULTS.meterKind, 'standardMeter'),
    ...(['advancedMeter', 'touMeter'] as const)
      .filter((key) => meter[key])
      .map((key) => fault(REGISTRY_FAULTS.derivedValue, key)),
    ...EQUIPMENT_OWNERS.filter((key) => unknown(meter[key])).map((key) =>
      fault(GENERAL_FAULTS.unknownReference, key, quote(meter[key]), EQUIPMENT_OWNER_REMEDY),
    ),
  ]);
}

/** The numbers that are not ignored for this meter. */
function measuresOf(meter: Meter): ('meterPressure' | 'registerReadingDigits' | 'registerMultiplier')[] {
  if (isTimeOfUse(meter)) return [];
  const register = ['registerReadingDigits', 'registerMultiplier'] as const;
  return meter.atNetworkPressure === 'Y' ? [...register] : ['meterPressure', ...register];
}
