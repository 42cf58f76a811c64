import { mailOf } from '../../../rules/au-gas/asexml/mail.ts';
import { withChecksum } from '../../../rules/au-gas/registry/checksum.ts';
import { caseAt, siteDecider } from '../../../rules/au-gas/registry/decider.ts';
import { standingOn } from '../../../rules/au-gas/registry/history.ts';
import { REGISTER_MESSAGES } from '../../../rules/au-gas/registry/inbound.ts';
import { SANDBOX_SITES, sandboxSite } from '../../../rules/au-gas/registry/sandbox-site.ts';
import { regionContext } from '../../../rules/au-gas/registry/step.ts';
import { begin, effectsOf, passTime, receive } from '../../../rules/core/changes.ts';
import { CONSUMPTION } from '../../../schemas/au-gas/registry/meter-data.ts';
import { faultsIn } from './faults.ts';
import { aMarket } from './market.ts';

const ROLES = {
  retailer: ['RETA', 'RETB', 'RETC', 'LAST'],
  distributor: ['NETA', 'NETB'],
  meterOwner: ['META'],
};
const zone = (region, code, network = 'NETA') => ({ region, code, name: code, network, lastResort: 'LAST' });

/** The three Australian markets. Lists given here take the place of their own. */
export function anAuMarket(lists = {}) {
  return aMarket({
    participants: Object.entries(ROLES).flatMap(([role, codes]) =>
      codes.map((code) => ({ code, name: code, roles: [role] })),
    ),
    gasZones: [
      zone('wa', '11061'),
      zone('wa', '11071'),
      zone('wa', '12161', 'NETB'),
      zone('sa', '21011'),
      zone('vic', '31011'),
    ],
    ...lists,
  });
}

/** Winter offsets. A summer time in Adelaide or Melbourne is given with its own. */
const OFFSETS = { wa: '+08:00', sa: '+09:30', vic: '+10:00' };

/** The instant of `YYYY-MM-DD HH:MM` on a market's clocks; ten in the morning if only the date is given. */
export function local(text, region = 'wa') {
  const [date, time = '10:00'] = text.split(' ');
  return new Date(text.includes('T') ? text : `${date}T${time}${OFFSETS[region]}`);
}

/**
 * One MIRN under the rules, with no servers. RETA has held it for two years on NETA's network, unless `mirn`
 * names one that is yet to be connected. The clock starts on Tuesday 6 July 2027, far from any holiday.
 *
 *     const site = aSite({ meterType: 'Interval' });              // given
 *     site.at('2027-07-07 09:00').confirm('Decommissioned', day); // when
 *     expect(site.at('2027-07-09 17:00').told()).toEqual([...]);  // then
 */
export function aSite({ region = 'wa', at = '2027-07-06', lists = {}, mirn = '', ...setting } = {}) {
  const refData = anAuMarket(lists);
  let now = local(at, region);
  let lastId = 0;
  const usual = { retailer: 'RETA', network: 'NETA', meterType: 'Basic', status: 'Commissioned' };
  const given = { ...usual, gasZone: SANDBOX_SITES[region].gasZone, ...setting };
  let changes = begin(
    siteDecider,
    mirn ? undefined : sandboxSite(regionContext({ refData, region }, now), 1, given),
    refData,
  );

  const self = {
    refData,
    /** `{ mirn, checksum }` */
    named: withChecksum(mirn || changes.state.mirn),
    now: () => now,
    record: () => changes.state,
    on: (day) => standingOn(changes.state, day),
    /** The latest case, or another by its index, as the case views show it. */
    case: (index = -1) => caseAt(changes.state, changes.state.cases.at(index)),
    deadlines: () => Object.fromEntries(self.case().deadlines.map(({ type, status }) => [type, status])),
    verdict: () => changes.verdicts.at(-1),

    /** Moves the clock on, and acts on what falls due. */
    at(time) {
      now = local(time, region);
      changes = passTime(changes, now);
      return self;
    },

    /** Receives a message now, and gives its faults as `code field`. */
    send(sender, { type, schema }, body, envelope = { region }) {
      lastId += 1;
      const message = { id: lastId, type, sender, receivedAt: now, envelope, body: schema.parse(body) };
      changes = receive(changes, message);
      return faultsIn(self.verdict());
    },

    /** Sends a register message about this MIRN, by the last step of its route. */
    notify: (route, body, sender = 'NETA') =>
      self.send(sender, REGISTER_MESSAGES[route], { ...self.named, ...body }),
    confirm: (status, date, sender = 'NETA') => self.notify('status-changes', { status, date }, sender),

    /** A read on a day. It starts where the last one ended, or on 1 April 2027. */
    read(currentReadDate, type = 'A', { sender = 'NETA', ...more } = {}) {
      const previousReadDate = changes.state?.reads.at(-1)?.to ?? '2027-04-01';
      const body = { ...self.named, previousReadDate, currentReadDate, type, energy: '5000', ...more };
      return self.send(sender, { type: 'MeterRead', schema: CONSUMPTION.schema }, body);
    },

    /** What has been sent since this or `told` was last called, as `{ recipient, type, content }`. */
    mail() {
      const mail = mailOf(effectsOf(changes, 'notice', 'mail'), refData, now, () => '0');
      changes = { ...changes, applied: [] };
      return mail;
    },
    /** The same, as sorted `RECIPIENT FLOW`. */
    told: () =>
      self
        .mail()
        .map(({ recipient, type }) => `${recipient} ${type}`)
        .sort(),
  };
  return self;
}

/** The one message of a flow to a recipient. */
export function letter(mail, to, flow) {
  const found = mail.filter(({ recipient, type }) => recipient === to && type === flow);
  if (found.length !== 1) throw new Error(`${to} was sent ${found.length} of ${flow}.`);
  return found[0].content;
}
