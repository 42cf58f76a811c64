import type { Checked, Fault } from '../../../schemas/core/faults.ts';
import type { ReferenceData } from '../../../schemas/core/reference.ts';
import { IMPORT_FAULTS } from '../../../schemas/nz-gas/import/faults.ts';
import type { ImportedSwitch } from '../../../schemas/nz-gas/import/import.ts';
import type { IcpEvent } from '../../../schemas/nz-gas/registry/events.ts';
import type { Body, MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import type { Switch } from '../../../schemas/nz-gas/switch/switch.ts';
import { deadlineEntries } from '../../core/cases/timeline.ts';
import { begin, effectsOf, passTime, receive } from '../../core/changes.ts';
import { lineOf } from '../registry/files.ts';
import { caseOf } from '../switch/case.ts';
import { type SwitchMessage, switchDecider } from '../switch/decide.ts';
import { metersAt } from './meters.ts';
import { type Entry, faultAt, instantAt } from './read-row.ts';

export interface ImportSetting {
  refData: ReferenceData;
  now: Date;
  nextMessageId(): number;
}

/** A switch, with the rows of its GNT and of any GTN. */
export type Replayed = ImportedSwitch & { gnt: Entry; gtn?: Entry };

/**
 * Puts an ICP's switch messages through the switching rules again, each at its first receipt time, so
 * that every deadline and breach is what it was. `events` are the rows of its active events.
 */
export function replay(rows: Entry[], events: Entry[], setting: ImportSetting): Checked<Replayed[]> {
  const { refData, now } = setting;
  const replayed = new Map<string, Replayed>();
  for (const [index, row] of rows.entries()) {
    const message = messageOf(row, setting.nextMessageId());
    const switches = [...replayed.values()].map((each) => each.switch);
    const holder =
      message.type === 'GNT' ? oldRetailerOf(row, rows.slice(index + 1), events) : holderAfter(switches);
    const changes = receive(begin(switchDecider, { history: heldBy(holder), switches }, refData), message);
    const { faults = [], caseId, eventDate = null } = changes.verdicts[0] ?? {};
    const after = changes.state.switches.find((each) => each.caseId === caseId);
    if (!after) return { ok: false, faults: faults.map((found) => refusalOf(row, found)) };

    const { type, receivedAt: at, body } = message;
    const current = replayed.get(after.caseId) ?? {
      switch: { ...after, deadlines: [] },
      case: caseOf(after),
      openedAt: at,
      messages: [],
      timeline: [],
      gnt: row,
    };
    replayed.set(after.caseId, current);
    for (const note of effectsOf(changes, 'note'))
      current.timeline.push({ actor: null, messageId: null, ...note, at });
    if (type === 'GTN') current.gtn = row;
    moveOn(current, type === 'GTN' ? { ...after, meters: metersAt(row, rows, events) } : after, at);
    // Of a GTN's meters, PR-030 gives only the number.
    const meters = type === 'GTN' && { meters: Array(row.values.numberOfMeters).fill({ registers: [] }) };
    current.messages.push({
      ...message,
      body: { ...body, ...meters } as Body,
      raw: lineOf(row.cells),
      eventDate,
    });
  }
  for (const each of replayed.values()) {
    const { state } = passTime(begin(switchDecider, { history: [], switches: [each.switch] }, refData), now);
    for (const after of state.switches) moveOn(each, after, now);
  }
  return { ok: true, value: [...replayed.values()] };
}

function moveOn(current: Replayed, after: Switch, at: Date): void {
  current.timeline.push(...deadlineEntries(current.switch.deadlines, after.deadlines, at));
  current.switch = after;
  current.case = caseOf(after);
}

const senderOf = ({ values, createdBy }: Entry): string => String(values.retailer ?? createdBy);

function messageOf(row: Entry, id: number): SwitchMessage {
  const { numberOfMeters: _, ...values } = row.values;
  const type = row.eventType as MessageType;
  const body = { icp: row.icp, ...values, ...(type === 'GTN' && { meters: [] }) } as Body;
  return { id, type, sender: senderOf(row), receivedAt: instantAt(row.enteredAt), body, file: null };
}

/** A GNT does not name the old retailer. It is whoever answered, or else the retailer that still has the ICP. */
function oldRetailerOf(gnt: Entry, later: Entry[], events: Entry[]): string | undefined {
  const answer = later.find(
    (each) => ['GAN', 'GTN', 'GNW', 'GAW'].includes(each.eventType) && senderOf(each) !== senderOf(gnt),
  );
  const latest = events.findLast(({ eventType }) => eventType === 'Retailer' || eventType === 'Switch');
  return answer
    ? senderOf(answer)
    : ((latest?.values.retailer ?? latest?.values.newRetailer) as string | undefined);
}

function holderAfter(switches: Switch[]): string | undefined {
  const latest = switches.at(-1);
  return latest?.progress === 'completed' ? latest.newRetailer : latest?.oldRetailer;
}

/**
 * A message was held against the register when it came, and PR-030's times are too coarse to say how the
 * register stood then. So the rules are shown an ICP of which they can know only the retailer.
 */
function heldBy(retailer: string | undefined): IcpEvent[] {
  const values = { network: {}, status: { status: retailer ? 'ACTC' : 'READY' }, retailer: { retailer } };
  return Object.entries(values).map(
    ([type, each]) =>
      ({ type, values: each, eventDate: '1901-01-01', state: 'active', created: {} }) as IcpEvent,
  );
}

function refusalOf(row: Entry, { code, field, message }: Fault): Fault {
  const detail = `this ${row.eventType} would get result ${code} (${message.slice(0, -1)})`;
  return faultAt(row, IMPORT_FAULTS.switchRefused, field, detail);
}
