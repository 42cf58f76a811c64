import { expect } from 'vitest';
import { deciderOf } from '../../../../rules/core/cases/process.ts';
import { begin, effectsOf, passTime, receive } from '../../../../rules/core/changes.ts';
import { locate } from '../../../../rules/core/files/lines.ts';
import { requestProcess } from '../../../../rules/core/service-request/process.ts';
import { makeIcp } from '../../../../rules/nz-gas/registry/checksum.ts';
import { rolesOn } from '../../../../rules/nz-gas/roles.ts';
import { readEiep6Json } from '../../../../rules/nz-gas/service-request/arrival.ts';
import { EIEP6_PROTOCOLS } from '../../../../rules/nz-gas/service-request/rules.ts';
import { threadOf } from '../../../../schemas/core/service-request/request.ts';
import { ReferenceData } from '../../../../schemas/markets.ts';
import { readMarketFile } from '../../../support/rules/read-file.ts';

export const eiep6Decider = deciderOf(requestProcess(EIEP6_PROTOCOLS));

export const ICP = makeIcp(1, 'NA');
export const OTHER_ICP = makeIcp(2, 'NA');

const ROLES = {
  RETA: 'retailer',
  RETB: 'retailer',
  NETA: 'distributor',
  NETB: 'distributor',
  META: 'meterOwner',
};
const participants = Object.entries(ROLES).map(([code, role]) => ({ code, name: code, roles: [role] }));
const callerOf = (code) => ({
  code,
  roles: rolesOn(ReferenceData.parse({ participants }), code, '2027-03-01'),
});

export const FAULT = {
  name: '6A',
  asks: 'SVFAULT',
  answers: 'RESFLT',
  provider: 'NETA',
  own: { emergency: 'N' },
};
export const FIELD_JOB = { name: '6B', asks: 'SVREQST', answers: 'SVUPDATE', provider: 'META', own: {} };

export const codes = (faults) => faults.map(({ code, field }) => `${code} ${field}`);

/** `1 09:00` is that day and time of March 2027 in New Zealand. The first is a Monday. */
export function march(when) {
  const [day, time] = when.split(' ');
  return new Date(`2027-03-${day.padStart(2, '0')}T${time}+13:00`);
}

/** A file's one message, with its faults as `line code field`. */
export function readFile(text, sender, name = 'upload.txt') {
  const reading = readMarketFile(Buffer.from(text), {
    name,
    sender: callerOf(sender),
    refData: ReferenceData.parse({}),
  });
  const [message] = reading.messages;
  const faults = locate(message.faults ?? [], message.lines);
  return { ...message, kind: reading.kind, found: faults.map((each) => `${each.line} ${codes([each])}`) };
}

/** One request's messages, through the door and the rules, on a clock that the test moves. */
export function deskOf({ asks, answers, provider, own }, levels = []) {
  const refData = ReferenceData.parse({
    participants,
    serviceLevels: levels.map((level) => ({ provider, ...level })),
  });
  let [now, id] = ['1 09:00:00', 0];
  const desk = { requests: [], mail: [], notes: [] };

  function send(sender, type, input) {
    const { faults, body, subject, thread, follows } = readEiep6Json(type, input, callerOf(sender));
    if (faults) return codes(faults);
    const changes = receive(begin(eiep6Decider, desk.requests, refData), {
      ...{ id: ++id, type, sender, body, receivedAt: march(now) },
      subject: (follows && desk.requests[0]?.subject) || subject,
      numberUsed: desk.requests.some((each) => threadOf(each) === thread),
      isIcp: subject === ICP,
    });
    const [verdict] = changes.verdicts;
    desk.requests = changes.state;
    desk.mail.push(...effectsOf(changes, 'mail'));
    desk.notes.push(...effectsOf(changes, 'note'));
    return codes([...verdict.faults, ...verdict.warnings]);
  }

  const common = { number: 'SR1', jobType: 'OTH', icp: ICP };
  return Object.assign(desk, {
    at(when) {
      now = `${when}:00`.slice(0, when.indexOf(' ') + 9);
      desk.requests = passTime(begin(eiep6Decider, desk.requests, refData), march(now)).state;
      return desk;
    },
    /** Each gives the faults and warnings of its message. */
    ask: (fields = {}, sender = 'RETA') =>
      send(sender, asks, {
        ...common,
        ...own,
        recipient: provider,
        network: 'NETA',
        responsibilityAdvised: 'Y',
        ...fields,
      }),
    cancel: (fields = {}, sender = 'RETA') => desk.ask({ jobType: 'CCL', ...fields }, sender),
    report(status, fields = {}, sender = provider) {
      const [day, statusTime] = now.split(' ');
      const since = { statusDate: `2027-03-${day.padStart(2, '0')}`, statusTime };
      const flags = { powerOn: 'Y', mainSwitchOn: 'Y' };
      return send(sender, answers, {
        ...common,
        ...since,
        ...flags,
        recipient: 'RETA',
        jobId: 'J1',
        status,
        ...fields,
      });
    },
    /** Raises the request and reports some statuses, all of which must be taken without remark. */
    reach(...statuses) {
      expect([desk.ask(), ...statuses.map((status) => desk.report(status))].flat()).toEqual([]);
      return desk;
    },
    stage: () => desk.requests[0]?.stage,
    duties: () => Object.fromEntries(desk.requests[0].deadlines.map(({ type, status }) => [type, status])),
    due: (type) => desk.requests[0].deadlines.find((each) => each.type === type)?.dueAt,
    recipients: () => desk.mail.map(({ recipient }) => recipient),
  });
}
