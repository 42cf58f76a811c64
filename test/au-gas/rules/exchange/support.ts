import { mailOf } from '../../../../rules/au-gas/asexml/mail.ts';
import { readAseXml } from '../../../../rules/au-gas/asexml/read-message.ts';
import { exchangeArrival } from '../../../../rules/au-gas/exchange/arrival.ts';
import { decideExchange } from '../../../../rules/au-gas/exchange/decide.ts';
import { deliveriesOf } from '../../../../rules/au-gas/exchange/deliveries.ts';
import { readExchangeAseXml } from '../../../../rules/au-gas/exchange/read-asexml.ts';
import { readExchangeFile } from '../../../../rules/au-gas/exchange/read-file.ts';
import { readExchangeJson } from '../../../../rules/au-gas/exchange/read-json.ts';
import { exchangeOf } from '../../../../schemas/au-gas/exchange/catalogue.ts';
import { ReferenceData } from '../../../../schemas/markets.ts';
import { aseXml } from '../../../support/asexml.ts';

const participant = (role) => (code) => ({ code, name: code, roles: [role] });
export const refData = ReferenceData.parse({
  participants: [
    ...['RETA', 'RETB', 'RETC'].map(participant('retailer')),
    ...['NETA', 'NETB'].map(participant('distributor')),
    participant('meterOwner')('META'),
  ],
  gateways: [{ region: 'vic', participant: 'NETB', gboId: 'NET_B' }],
});

export const NOW = new Date('2027-07-06T10:00:00+08:00');

/** The specification's MIRNs whose checksums are sound. */
export const [ONE, TWO] = [
  { mirn: '5767656543', checksum: 7 },
  { mirn: '5510419959', checksum: 1 },
];

/** A MIRN on NETA's network, which has had these retailers in turn. */
export function held(region, retailers, { gaining = [], meterType = 'Basic' } = {}) {
  const history = retailers.map((retailer, at) => ({
    effectiveOn: `202${at}-01-01`,
    retailer,
    network: 'NETA',
    meterType,
  }));
  return { region, history, gaining };
}

export const readXml = (sender, text) =>
  readAseXml(text, { sender, refData, readers: [readExchangeAseXml] }).messages[0];
export const readCsv = (sender, name, text) => readExchangeFile(text, { name, sender, refData })?.messages[0];

export const xml = (sender, to, group, body, within = 'SAGAS') => ({
  sender,
  ...readXml(sender, aseXml(sender, group, body, { to, market: within })),
});

export function csv(stem, text, sender = stem.split('_')[2]) {
  return { sender, ...readCsv(sender, `${stem}_20270706093000.CSV`, text) };
}

export function json(type, region, sender, input) {
  const body = readExchangeJson(exchangeOf(type), input, { refData, region });
  return {
    sender,
    ...exchangeArrival(type, { sender, envelope: { region }, raw: JSON.stringify(input) }, body),
  };
}

const brief = (faults) => faults.map(({ code, field }) => `${code} ${field}`);

export const mailFor = (cleared) => mailOf(deliveriesOf(cleared, NOW), refData, NOW, () => 'A1');

/** What comes of an arrival: `code field` for each fault and warning, and the mail. */
export function outcome(arrival, holdings = {}) {
  const ruling = arrival.faults
    ? { ok: false, faults: arrival.faults }
    : decideExchange({ id: 7, receivedAt: NOW, ...arrival }, new Map(Object.entries(holdings)), refData);
  return ruling.ok
    ? {
        faults: [],
        warnings: brief(ruling.value.warnings),
        mail: mailFor(ruling.value),
        cleared: ruling.value,
      }
    : { faults: brief(ruling.faults), found: ruling.faults, mail: [] };
}
