import { expect } from 'vitest';
import { arrivalOf, readerOf } from '../../../../rules/au-gas/asexml/arrival.ts';
import { mailOf } from '../../../../rules/au-gas/asexml/mail.ts';
import { readAseXml } from '../../../../rules/au-gas/asexml/read-message.ts';
import { withChecksum } from '../../../../rules/au-gas/registry/checksum.ts';
import { siteContext, siteDecider } from '../../../../rules/au-gas/registry/decider.ts';
import { standingOn } from '../../../../rules/au-gas/registry/history.ts';
import { REGISTER_MESSAGES } from '../../../../rules/au-gas/registry/inbound.ts';
import { regionContext } from '../../../../rules/au-gas/registry/step.ts';
import { TRANSFER_MESSAGES } from '../../../../rules/au-gas/sawa-transfer/inbound.ts';
import { REQUEST_MESSAGES } from '../../../../rules/au-gas/service-request/inbound.ts';
import { B2B_PROTOCOLS } from '../../../../rules/au-gas/service-request/rules.ts';
import { deciderOf } from '../../../../rules/core/cases/process.ts';
import {
  applyEffects,
  begin,
  caseChanges,
  effectsOf,
  passTime,
  receive,
} from '../../../../rules/core/changes.ts';
import { requestProcess } from '../../../../rules/core/service-request/process.ts';
import { CONSUMPTION } from '../../../../schemas/au-gas/registry/meter-data.ts';
import { OPERATOR } from '../../../../schemas/core/participants.ts';
import { threadOf } from '../../../../schemas/core/service-request/request.ts';
import { faultsIn } from '../../../support/rules/faults.ts';
import { aSite, local } from '../../../support/rules/sites.ts';

export const b2bDecider = deciderOf(requestProcess(B2B_PROTOCOLS));
const readers = Object.values(REQUEST_MESSAGES).map(readerOf);

export const NO_MIRN = { mirn: undefined, checksum: undefined };
export const ZONES = { distributionTariff: '1A1R', transmissionZone: '03', heatingValueZone: '01' };
export const NEW_METER = {
  ...{ newMeter: 'M1234', pressureCorrectionFactor: '0.9', meterTypeSizeCode: 'BM1', newIndex: '0' },
  ...{ nextScheduledReadDate: '2027-10-01', readingDayNumber: '4', meterPosition: 'FH' },
};
/** Whatever any job may ask of a request. */
export const FULL_ORDER = {
  ...{ streetName: 'High', suburb: 'Hillside', postcode: '6000' },
  ...{ contactFamilyName: 'Occupier', phoneNumber: '5550101', comments: ['Side gate'] },
  ...{ characterisation: 'Metropolitan Residential', hourlyLoad: '1', inletPressure: '2.75' },
  ...{ licenceNumber: '12345', cocNumber: '0' },
};

/** `7 09:00` is that day and time of July 2027. The 6th is a Tuesday. */
export const july = (when, region = 'wa') => local(`2027-07-${when.replace(/^\d\b/, '0$&')}`, region);

/**
 * The requests and the register at one MIRN, as `aSite` sets it up, with no servers. Whatever sends a
 * message gives its faults and warnings as `code field`.
 */
export function aDesk({ details = {}, ...setting } = {}) {
  const { region = 'wa' } = setting;
  const given = aSite(setting);
  const { refData, named } = given;
  let register = begin(
    siteDecider,
    { ...given.record(), details: { ...given.record().details, ...details } },
    refData,
  );
  let [now, lastId, requests, outgoing] = [given.now(), 0, [], []];
  const [inbox, notes, bodies] = [[], [], new Map()];
  const today = () => regionContext({ refData, region }, now).today;

  function decide(message) {
    const { subject, receivedAt, thread } = message;
    const here = requests.filter((each) => each.subject === subject);
    const changes = receive(begin(b2bDecider, here, refData), {
      ...message,
      numberUsed: requests.some((each) => !each.impliedBy && threadOf(each) === thread),
      site: subject === named.mirn && message.envelope.region === region ? register.state : undefined,
      readRows: bodies,
    });
    const [{ faults, warnings }] = changes.verdicts;
    if (faults.length === 0) inbox.push(message);
    requests = [...requests.filter((each) => each.subject !== subject), ...changes.state];
    const { cases, otherNotes } = caseChanges(changes);
    notes.push(...cases.flatMap(({ entries }) => entries), ...otherNotes);
    outgoing.push(...effectsOf(changes, 'notice', 'mail'));
    for (const act of effectsOf(changes, 'register'))
      register = applyEffects(
        register,
        act(siteContext(register.state, { at: receivedAt, refData })),
        receivedAt,
      );
    spread(effectsOf(changes, 'siteEvent'));
    return faultsIn([...faults, ...warnings]);
  }

  function spread(more = []) {
    const siteEvents = [...more, ...effectsOf(register, 'siteEvent')];
    register = { ...register, applied: [] };
    for (const { type, mirn: subject, region, at: receivedAt, ...body } of siteEvents)
      decide({
        id: ++lastId,
        type,
        subject,
        sender: OPERATOR,
        receivedAt,
        envelope: { region },
        body,
        raw: '',
      });
  }

  function arrive(sender, arrival) {
    if (arrival.faults) return faultsIn(arrival.faults.map(({ code, field }) => ({ code, field })));
    const { follows, refersTo, acknowledges } = arrival;
    const earlier = inbox.findLast(
      ({ id, thread, envelope }) =>
        id === refersTo ||
        (follows && thread === follows) ||
        (envelope.transactionId ?? String(id)) === acknowledges?.transactionId,
    );
    const placed = earlier && { subject: earlier.subject, refersTo: earlier.id };
    return decide({ ...arrival, ...placed, id: ++lastId, sender, receivedAt: now });
  }

  function toRegister(sender, { type, schema }, body) {
    const message = { id: ++lastId, type, sender, receivedAt: now, envelope: { region } };
    bodies.set(message.id, schema.parse(body));
    register = receive(register, { ...message, body: bodies.get(message.id) });
    expect(faultsIn(register.verdicts.at(-1))).toEqual([]);
    spread();
    return desk;
  }

  const desk = {
    named,
    refData,
    at(when) {
      now = when instanceof Date ? when : july(when, region);
      register = passTime(register, now);
      spread();
      requests = passTime(begin(b2bDecider, requests, refData), now).state;
      return desk;
    },

    /** JSON, by the last step of its route. */
    send(sender, route, body) {
      const raw = JSON.stringify(body);
      return arrive(
        sender,
        arrivalOf(REQUEST_MESSAGES[route], JSON.parse(raw), { sender, raw, envelope: { region } }),
      );
    },
    upload(sender, text) {
      const { faults, messages } = readAseXml(text, { sender, refData, readers });
      return [...faultsIn(faults), ...messages.flatMap((each) => arrive(sender, each))];
    },
    /** The provider's acknowledgement of a transaction, with an event if it is negative. */
    acknowledge: (transactionId, code, { from = 'NETA', to = 'RETA' } = {}) =>
      desk.upload(from, acknowledgement({ from, to, region, transactionId, code })),
    siteEvent(type, body) {
      spread([{ type, mirn: named.mirn, region, at: now, ...body }]);
      return desk;
    },

    order: (job, more = {}, sender = 'RETA') =>
      desk.send(sender, 'orders', { ...named, job, number: 'SO1', preferredDate: today(), ...more }),
    cancel: (more = {}, sender = 'RETA') =>
      desk.order(desk.request().job, { actionType: 'Cancel', ...more }, sender),
    respond(responseType, more = {}, sender = 'NETA') {
      const { job, number } = requests.findLast(({ protocol }) => protocol === 'serviceOrder') ?? {};
      const about = { ...named, job, number: number ?? undefined, providerReference: 'WR1' };
      return desk.send(sender, 'order-responses', { responseType, ...about, ...more });
    },
    close(codes, more = {}, sender = 'NETA') {
      const [code1, code2, code3] = codes.split('-');
      return desk.respond('Closure', { code1, code2, code3, ...more }, sender);
    },
    /** A closure with whatever any finished job may need. */
    complete(codes, more = {}, sender = 'NETA') {
      const meters = { removedMeter: desk.details().meterNumber, removedIndex: '90', currentIndex: '90' };
      return desk.close(codes, { completedOn: today(), ...ZONES, ...meters, ...more }, sender);
    },
    fail: (codes, more = {}) =>
      desk.close(codes, { attemptedOn: today(), preferredDate: today(), notes: ['Locked gate'], ...more }),
    reject: (code, sender = 'NETA') =>
      desk.send(sender, 'rejections', { caseId: desk.request().caseId, code, explanation: 'Not possible' }),

    read(currentReadDate, type = 'A', more = {}) {
      const previousReadDate = register.state.reads.at(-1)?.to ?? '2027-04-01';
      const body = { ...named, previousReadDate, currentReadDate, type, energy: '5000', ...more };
      return toRegister('NETA', { type: 'MeterRead', schema: CONSUMPTION.schema }, body);
    },
    confirm: (status, date) =>
      toRegister('NETA', REGISTER_MESSAGES['status-changes'], { ...named, status, date }),
    requestTransfer: (changeReason, proposedDate) =>
      toRegister('RETB', TRANSFER_MESSAGES.requests, { ...named, changeReason, proposedDate }),
    withdrawTransfer: () =>
      toRegister('RETB', TRANSFER_MESSAGES.withdrawals, { requestId: desk.transfer().requestId }),

    requests: () => requests,
    request: (index = -1) => requests.at(index),
    stage: (index = -1) => requests.at(index).stage,
    duties: (index = -1) =>
      Object.fromEntries(
        requests
          .at(index)
          .deadlines.map(({ type, status, suspended }) => [type, suspended ? 'suspended' : status]),
      ),
    due: (index = -1) =>
      Object.fromEntries(requests.at(index).deadlines.map(({ type, dueAt }) => [type, dueAt])),
    transfer: () => register.state.cases.findLast(({ requestId }) => requestId),
    timeline: (caseId) => notes.filter((each) => each.caseId === caseId).map(({ summary }) => summary),
    details: () => register.state.details,
    on: (day) => standingOn(register.state, day),
    /** MIRN and meter status, today. */
    statuses: () => `${desk.on(today()).status} / ${desk.details().meterStatus}`,
    /** What the requests have sent since this or `told` was last called. */
    mail() {
      const mail = mailOf(outgoing, refData, now, () => '0');
      outgoing = [];
      return mail;
    },
    told: () => desk.mail().map(({ recipient, type }) => `${recipient} ${type}`),
  };
  return desk;
}

/** A desk with one order raised, and its mail thrown away. */
export function anOrder(job, setting = {}, more = {}) {
  const desk = aDesk(setting);
  expect(desk.order(job, more)).toEqual([]);
  desk.mail();
  return desk;
}

export const OTHER_MIRN = withChecksum('5600002200');

export function acknowledgement({ from, to, region = 'wa', transactionId, code }) {
  const event = code ? `<Event class="Application" severity="Error"><Code>${code}</Code></Event>` : '';
  return `<ase:aseXML xmlns:ase="urn:aseXML:r13"><Header><From>${from}</From><To>${to}</To>
<MessageID>ACK-${transactionId}</MessageID><MessageDate>2027-07-06T12:00:00+10:00</MessageDate>
<TransactionGroup>SORD</TransactionGroup><Market>${region.toUpperCase()}GAS</Market></Header>
<Acknowledgements><TransactionAcknowledgement initiatingTransactionID="${transactionId}" receiptID="R1"
 receiptDate="2027-07-06T12:00:00+10:00" status="${code ? 'Reject' : 'Accept'}">${event}</TransactionAcknowledgement>
</Acknowledgements></ase:aseXML>`;
}
