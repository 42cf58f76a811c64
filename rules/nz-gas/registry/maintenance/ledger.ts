import type { ClosureMessage } from '../../../../schemas/core/cases/closure.ts';
import type { ReferenceData } from '../../../../schemas/core/reference.ts';
import type { IcpEvent } from '../../../../schemas/nz-gas/registry/events.ts';
import type { MaintenanceMessage } from '../../../../schemas/nz-gas/registry/maintenance.ts';
import type { IcpRecord } from '../../../../schemas/nz-gas/switch/switch.ts';
import { begin, receive } from '../../../core/changes.ts';
import { type SwitchChanges, type SwitchMessage, switchDecider } from '../../switch/decide.ts';
import { activeEvents } from '../history.ts';
import { decideMaintenance } from './decide.ts';
import type { MaintenanceRuling } from './step.ts';

/** Some ICPs' records, as they stand while a run of messages is decided. */
export class Ledger {
  readonly #records = new Map<string, IcpRecord>();
  readonly #icpsByMeter = new Map<string, Set<string>>();

  constructor(
    private readonly refData: ReferenceData,
    records: Iterable<[string, IcpRecord]>,
  ) {
    for (const [icp, record] of records) this.put(icp, record);
  }

  recordOf(icp: string): IcpRecord {
    return this.#records.get(icp) ?? { history: [], switches: [] };
  }

  put(icp: string, record: IcpRecord): void {
    this.#records.set(icp, record);
    for (const { values } of activeEvents(record.history, 'metering')) {
      const icps = this.#icpsByMeter.get(values.meterIdentifier) ?? new Set();
      this.#icpsByMeter.set(values.meterIdentifier, icps.add(icp));
    }
  }

  /** Rules on a message, and applies it if it is accepted. */
  maintain(message: MaintenanceMessage): MaintenanceRuling {
    const record = this.recordOf(message.body.icp);
    const icpsWithMeter = (meter: string): Map<string, IcpEvent[]> =>
      new Map([...(this.#icpsByMeter.get(meter) ?? [])].map((icp) => [icp, this.recordOf(icp).history]));
    const ruling = decideMaintenance(message, record, { refData: this.refData, icpsWithMeter });
    if (ruling.ok) this.put(message.body.icp, { ...record, ...ruling.value.effects[0] });
    return ruling;
  }

  /** The same for a switch message, or the operator's order to close a switch. */
  applySwitch(icp: string, message: SwitchMessage | ClosureMessage): SwitchChanges {
    const changes = receive(begin(switchDecider, this.recordOf(icp), this.refData), message);
    this.put(icp, changes.state);
    return changes;
  }
}
