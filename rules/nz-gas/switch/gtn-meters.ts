import { Decimal } from 'decimal.js';
import { type Fault, type FaultKind, fault, inField, quote, when } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { METER_REMOVED } from '../../../schemas/nz-gas/registry/codes.ts';
import { REGISTRY_FAULTS } from '../../../schemas/nz-gas/registry/faults.ts';
import { SWITCH_FAULTS } from '../../../schemas/nz-gas/switch/faults.ts';
import type { Meter } from '../../../schemas/nz-gas/switch/messages.ts';
import { meterLocationFaults } from '../registry/reference-checks.ts';
import { type IcpState, meteringOn } from '../registry/state.ts';
import type { SwitchStep } from './step.ts';

function installedMetering({ history, body }: SwitchStep<'GTN'>): IcpState['metering'] {
  const metering = meteringOn(history, body.switchDate);
  return metering?.meterIdentifier === METER_REMOVED ? null : metering;
}

/** What is wrong with a GTN's meters in themselves (RS-030 rule 7 and the field table). */
export function meterFaults(step: SwitchStep<'GTN'>): Fault[] {
  const { meters, switchDate } = step.body;
  const metered = installedMetering(step) !== null;
  if (metered && meters.length === 0) return [fault(SWITCH_FAULTS.metersRequired, 'meters')];
  return meters.flatMap((meter, index) => {
    const { meterIdentifier, meterLocationCode, lastActualReadingDate: readOn, registers } = meter;
    const repeated = meters.findIndex((each) => each.meterIdentifier === meterIdentifier) < index;
    const remedy = 'Give the day on which the meter was last read.';
    return inField(`meters[${index}]`, [
      ...meterLocationFaults(step.refData, switchDate, meterLocationCode),
      ...when(repeated, GENERAL_FAULTS.duplicate, 'meterIdentifier', quote(meterIdentifier)),
      ...when(readOn > step.receivedOn, REGISTRY_FAULTS.futureDate, 'lastActualReadingDate', readOn, remedy),
      ...when(metered && registers.length === 0, SWITCH_FAULTS.metersRequired, 'registers'),
      ...readingFaults(meter),
    ]);
  });
}

function readingFaults({ registers }: Meter): Fault[] {
  return registers.flatMap(({ switchReading, registerReadingDigits }, index) => {
    if (switchReading.length === registerReadingDigits) return [];
    const detail = `${switchReading} has ${switchReading.length}, not ${registerReadingDigits}`;
    return [fault(SWITCH_FAULTS.readingDigits, `registers[${index}].switchReading`, detail)];
  });
}

/** RS-030 rule 8: one meter and one of its registers must match the register. Stops at the first mismatch. */
export function mismatchFaults(step: SwitchStep<'GTN'>): Fault[] {
  const held = installedMetering(step);
  if (!held) return [];
  const mismatch = (kind: FaultKind, field: string, value: string | number): Fault[] => [
    fault(kind, field, `on ${step.body.switchDate} it holds ${value}`),
  ];
  const {
    meterIdentifier,
    meterPressure,
    registerReadingDigits: digits,
    registerMultiplier: multiplier,
  } = held;

  const index = step.body.meters.findIndex((each) => each.meterIdentifier === meterIdentifier);
  const meter = step.body.meters[index];
  if (!meter) return mismatch(SWITCH_FAULTS.meterIdentifier, 'meters[0].meterIdentifier', meterIdentifier);
  if (held.touMeter === 'Y') return [];
  if (meterPressure && !new Decimal(meterPressure).equals(meter.meterPressure)) {
    return mismatch(SWITCH_FAULTS.meterPressure, `meters[${index}].meterPressure`, meterPressure);
  }
  const fitting = meter.registers.filter((each) => !digits || each.registerReadingDigits === digits);
  const register = `meters[${index}].registers[${fitting[0] ? meter.registers.indexOf(fitting[0]) : 0}]`;
  if (digits && fitting.length === 0) {
    return mismatch(SWITCH_FAULTS.registerDigits, `${register}.registerReadingDigits`, digits);
  }
  if (multiplier && !fitting.some((each) => each.registerMultiplier === multiplier)) {
    return mismatch(SWITCH_FAULTS.registerMultiplier, `${register}.registerMultiplier`, multiplier);
  }
  return [];
}
