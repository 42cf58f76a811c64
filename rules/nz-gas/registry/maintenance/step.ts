import { type Fault, refuse } from '../../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../../schemas/core/reference.ts';
import type { IsoDate } from '../../../../schemas/core/time.ts';
import type {
  AuditStamp,
  IcpEvent,
  NewEvent,
  Values,
  VisibleType,
} from '../../../../schemas/nz-gas/registry/events.ts';
import type { MaintenanceBody, MaintenanceType } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import type { IcpRecord } from '../../../../schemas/nz-gas/switch/switch.ts';
import { accept, type Ruling, type Step } from '../../../core/decision.ts';
import { enter, reverse } from '../history.ts';
import { invalidationFaults } from '../lifecycle.ts';
import { valuesNotKept } from './values-not-kept.ts';

export interface Surroundings {
  refData: ReferenceData;
  /** The histories of the ICPs that have had a meter of this identifier. */
  icpsWithMeter(meterIdentifier: string): Map<string, IcpEvent[]>;
}

/** One message, with everything needed to rule on it. */
export interface MaintenanceStep<T extends MaintenanceType = MaintenanceType>
  extends Step<MaintenanceBody<T>, T>,
    IcpRecord,
    Surroundings {
  receivedOn: IsoDate;
  stamp: AuditStamp;
}

/** Its one effect is the ICP's history, with the message's events in it. */
export type MaintenanceRuling = Ruling<{ history: IcpEvent[] }>;

type Section<T extends VisibleType> = Values<T> & Pick<NewEvent, 'eventDate' | 'userReference'>;

/** The event in a section of a message, if the message has that section. */
export function offered<T extends VisibleType>(
  type: T,
  owner: string,
  section: Section<T> | undefined,
): NewEvent[] {
  if (!section) return [];
  const { eventDate, userReference, ...values } = section;
  return [{ type, eventDate, owner, userReference, values } as unknown as NewEvent];
}

export function enterAll({ history, stamp }: MaintenanceStep, events: NewEvent[]): IcpEvent[] {
  return events.reduce((entered, event) => enter(entered, event, stamp), history);
}

export function reverseAll({ history, stamp }: MaintenanceStep, events: IcpEvent[]): IcpEvent[] {
  return reverse(history, (event) => events.includes(event), stamp);
}

/** Refuses for any fault found. Otherwise makes the change, so long as the history stays sound. */
export function ruling(step: MaintenanceStep, faults: Fault[], change: () => IcpEvent[]): MaintenanceRuling {
  if (faults.length > 0) return refuse(...faults);
  const history = change();
  const invalid = invalidationFaults(step.history, history);
  return invalid.length > 0
    ? refuse(...invalid)
    : accept([{ history }], undefined, valuesNotKept(step, history));
}
