import { expect } from 'vitest';

const USUAL = {
  gnt: () => ({ switchType: 'S', allocationGroup: '6', profileCode: 'GGRP' }),
  gan: (_site, today) => ({ acceptanceCode: 'AA', expectedSwitchDate: today }),
  gtn: ({ meterOwner, meterIdentifier, meterLocationCode, meterPressure }, today) => ({
    switchDate: today,
    annualisedConsumption: '24',
    meterOwner,
    meters: [
      {
        meterIdentifier,
        meterLocationCode,
        meterPressure,
        lastActualReadingDate: today,
        registers: [
          {
            registerMultiplier: 1,
            registerReadingDigits: 5,
            registerContentCode: 'U',
            switchReading: '01234',
            readingType: 'A',
          },
        ],
      },
    ],
  }),
  gnw: () => ({ reasonCode: 'CR' }),
  gaw: () => ({ responseCode: 'A' }),
  gnc: ({ meterIdentifier }, today) => ({
    switchDate: today,
    meterIdentifier,
    registerContentCode: 'U',
    switchReading: '01300',
    readingType: 'A',
    basis: 'Actual read',
  }),
  gac: () => ({ responseCode: 'A' }),
};

export const GNT = USUAL.gnt();

/** A new ICP of RETA's, and ways to send its messages and see its case. */
export async function newSite(market) {
  const [site] = await market.newIcps(1);
  const { icp } = site;

  /** Sends a message with its usual fields, and gives the answer. */
  async function offer(sender, type, fields = {}, { query = '', headers } = {}) {
    const { today } = await market.operator.read('/v1/me');
    return market
      .as(sender)
      .post(`/v1/nz/switching/${type}${query}`, { icp, ...USUAL[type](site, today), ...fields }, headers);
  }

  const cases = () => market.operator.all(`/v1/cases?subject=${icp}`);
  const latest = async () => (await cases())[0];

  return {
    ...site,
    offer,
    cases,
    latest,

    /** Sends a message that must be accepted. */
    async send(sender, type, fields) {
      const { status, body } = await offer(sender, type, fields);
      expect(status, JSON.stringify(body)).toBe(201);
      return body;
    },

    /** The latest case's deadlines, as `{ GAN: 'met', ... }`. */
    async statuses() {
      return Object.fromEntries((await latest()).deadlines.map(({ type, status }) => [type, status]));
    },

    deadline: async (type) => (await latest()).deadlines.findLast((each) => each.type === type),
    retailer: async (on) =>
      (await market.operator.read(`/v1/nz/icps/${icp}${on ? `?on=${on}` : ''}`)).retailer,
    isIn: async (view) => (await market.operator.all(`/v1/cases?subject=${icp}&view=${view}`)).length > 0,
  };
}

export function switchFile(type, sender, rows, userReference = '') {
  return [
    `HDR,RQSWITCH${type},${sender},GREG,01/03/2027,09:00:00,${rows.length},${userReference}`,
    ...rows,
    '',
  ].join('\r\n');
}

export const gntRow = (icp, userReference = '') => `P,${icp},,,,,,,,,,,S,6,GGRP,,,${userReference}`;
