import Papa from 'papaparse';
import { expect } from 'vitest';
import { withChecksum } from '../../../../rules/au-gas/registry/checksum.ts';
import { caseAt, siteContext, siteDecider } from '../../../../rules/au-gas/registry/decider.ts';
import { sandboxSite } from '../../../../rules/au-gas/registry/sandbox-site.ts';
import { regionContext } from '../../../../rules/au-gas/registry/step.ts';
import {
  applyEffects,
  begin,
  caseChanges,
  effectsOf,
  passTime,
  receive,
} from '../../../../rules/core/changes.ts';
import { instantOf } from '../../../../rules/core/time/dates.ts';
import { ENWAVE_INBOUND } from '../../../../schemas/au-gas/enwave-transfer/layouts.ts';
import { aMarket } from '../../../support/rules/market.ts';

const roles = { RET: 'retailer', NET: 'distributor', MET: 'meterOwner', DAT: 'meterOwner' };
const refData = aMarket({
  participants: ['RETA', 'RETB', 'RETC', 'NETA', 'META', 'DATA', 'DATB'].map((code) => ({
    code,
    name: code,
    roles: [roles[code.slice(0, 3)]],
  })),
});

/** The least that each message may hold, by type. */
export const BODIES = {
  NRCTN: {
    customerName: 'The Occupier',
    streetName: 'Sandbox',
    suburb: 'Swan Hill',
    state: 'VIC',
    postcode: '3585',
    existingMetering: 'Y',
    transferType: 'ONSITE',
    specialRead: 'Y',
    proposedDate: '2018-05-15',
    historyRequired: 'N',
  },
  CTOBJ: { ground: 'INCOMPLETE' },
  CTOBJW: { basis: 'Settled' },
  DCTR: { pressureRegime: 'Medium', networkCharge: 'Tariff V', loadSheddingCategory: 'G' },
  MPCTR: { meteringCharge: 'Standard', correctionFactor: '1.0109', meterLocation: 'Front wall' },
  MDPCTR: { annualConsumption: '20.5' },
  CTDLY: { reason: 'Flooding', expectedDate: '2018-04-20' },
};

/** `2018-03-27` or `2018-03-27 23:59`, in Melbourne. */
function instant(when) {
  const [date, time = '12:00'] = when.split(' ');
  return instantOf(date, time, 'Australia/Melbourne');
}

/** RETA's site on NETA's network, with META's meter that DATA reads, at noon on the guide's Tuesday 27 March 2018. */
export function aSite(standing = {}) {
  let now = instant('2018-03-27');
  let id = 0;
  let seen = 0;
  const setting = { retailer: 'RETA', network: 'NETA', gasZone: '31011', meterOwner: 'META' };
  const made = sandboxSite(regionContext({ refData, region: 'vic' }, now), 1, {
    ...setting,
    meterType: 'Basic',
    status: 'Commissioned',
  });
  const history = [{ ...made.history[0], ...standing }];
  let changes = begin(
    siteDecider,
    { ...made, history, details: { ...made.details, dataProvider: 'DATA' } },
    refData,
  );

  const self = {
    get site() {
      return changes.state;
    },
    get case() {
      return caseAt(
        changes.state,
        changes.state.cases.findLast(({ kind }) => kind === 'enwave-transfer'),
      );
    },
    get timeline() {
      return caseChanges(changes).cases.flatMap(({ entries }) => entries);
    },
    get verdict() {
      return changes.verdicts.at(-1);
    },
    on(when) {
      now = instant(when);
      changes = passTime(changes, now);
      return self;
    },
    /** Gives `code field` for each fault. */
    offer(sender, type, more = {}, file = null) {
      const schema = Object.values(ENWAVE_INBOUND).find(({ table }) => table.name === type)?.table.schema;
      const given = { ...withChecksum(made.mirn), ...BODIES[type], ...more };
      id += 1;
      const message = { id, type, sender, receivedAt: now, file, envelope: { region: 'vic' } };
      changes = receive(changes, { ...message, body: schema?.parse(given) ?? given });
      return self.verdict.faults.map(({ code, field }) => `${code} ${field}`);
    },
    send(...message) {
      expect(self.offer(...message)).toEqual([]);
      return self;
    },
    notice: (more) => self.send('RETB', 'NRCTN', more),
    respond: (data) => self.send('NETA', 'DCTR').send('META', 'MPCTR').send('DATA', 'MDPCTR', data),
    reading: (to, type = 'A') => [
      'DATA',
      'MeterRead',
      {
        previousReadDate: changes.state.reads.at(-1)?.to ?? '2017-09-01',
        currentReadDate: to,
        type,
        energy: '900',
      },
    ],
    read: (to, type) => self.send(...self.reading(to, type)),
    act(rule) {
      changes = applyEffects(
        changes,
        rule(changes.state.cases.at(-1), siteContext(changes.state, { at: now, refData })),
        now,
      );
      return self;
    },
    /** `status dueDate` of each deadline of a type. */
    due: (wanted) =>
      self.case.deadlines
        .filter(({ type }) => type === wanted)
        .map(({ status, dueDate }) => `${status} ${dueDate}`),
    /** What has been sent since this was last called, each with its row. */
    mail() {
      const fresh = effectsOf(changes, 'mail').slice(seen);
      seen += fresh.length;
      return fresh.map((each) => ({ ...each, row: Papa.parse(each.content, { header: true }).data[0] }));
    },
  };
  return self;
}

export const recipients = (mail, wanted) =>
  mail
    .filter(({ type }) => type === wanted)
    .map(({ recipient }) => recipient)
    .sort();

export const AFFECTED = ['DATA', 'META', 'NETA', 'RETA'];
export const EVERYONE = [...AFFECTED, 'RETB'];
