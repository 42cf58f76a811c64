import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { REFERENCE } from './market.ts';

export const API = '/v1/nz/allocation';
export const CASE = new URL('../../fixtures/nz-gas/allocation/2025-07/', import.meta.url);

/** The second business day after July 2025. Its submissions are due on the 6th, and its allocation on the 7th. */
export const EARLY_AUGUST = '2025-08-04T09:00:00+12:00';

/** One gate, at which RETA and RETB trade. */
export const SMALL_MARKET = {
  ...REFERENCE,
  annualFactors: [{ gasGate: 'TST00100', aufg: '1.0000' }],
  trading: ['RETA', 'RETB'].map((retailer) => ({ retailer, gasGate: 'TST00100' })),
  contracts: ['RETA', 'RETB', 'RETC'].map((retailer, index) => ({
    id: `1${index + 1}00`,
    retailer,
    tso: 'TSOA',
    level: 'default',
  })),
};

export function gas040(retailer, gj, month = '07/2025') {
  return `HDR,GAS040,${retailer},${retailer},ALLA,01/08/2025,09:00:00,1\nDET,${month},${retailer},TST00100,NETA,6,,${gj},0\n`;
}

export function gas030(daily, month = '07/2025', days = 31) {
  const rows = Array.from({ length: days }, (_, index) => `${index + 1}/${month},,,,,,,,${daily}`);
  return ['Daily Delivery Report', 'WP ID: TST00100', ...rows, `Totals,,,,,,,,${daily * days}`].join('\n');
}

/** By market, since test files share this module and a name must not depend on which ran first. */
const filesSent = new WeakMap();

/** What a test can do with allocation on a running market. */
export function allocating(market) {
  const { operator } = market;
  const self = {
    /** Sends a file that must be accepted. */
    async send(sender, content) {
      const sent = (filesSent.get(market) ?? 0) + 1;
      filesSent.set(market, sent);
      const file = await market.as(sender).upload(`file-${sent}.txt`, content);
      expect(file.errors).toEqual([]);
      return file;
    },

    /** July's injection of 10 GJ a day, and the two retailers' totals. */
    async sendJuly(a = 100, b = 300, daily = 10) {
      await self.send('TSOA', gas030(daily));
      await self.send('RETA', gas040('RETA', a));
      await self.send('RETB', gas040('RETB', b));
    },

    async trigger(request = {}) {
      const { status, body } = await operator.post(`${API}/runs`, {
        period: '2025-07',
        stage: 'initial',
        ...request,
      });
      expect(status, JSON.stringify(body)).toBe(202);
      return body;
    },

    async ended(id) {
      await expect.poll(async () => (await operator.read(`${API}/runs/${id}`)).status).not.toBe('running');
      return operator.read(`${API}/runs/${id}`);
    },

    run: async (request) => self.ended((await self.trigger(request)).id),

    /** `period stage status`, oldest first. */
    runs: async (query = '') =>
      (await operator.all(`${API}/runs?${query}`))
        .map((run) => `${run.period} ${run.stage} ${run.status}`)
        .reverse(),

    cycle: (period = '2025-07', as = 'operator') => market.as(as).read(`/v1/cases/AL-${period}`),

    /** The status of each party's deadline of one type. */
    statuses: async (type, period) =>
      Object.fromEntries(
        (await self.cycle(period)).deadlines
          .filter((each) => each.type === type)
          .map((each) => [each.owedBy, each.status]),
      ),

    /** The detail rows of a recipient's newest report that matches a query. */
    async report(recipient, query) {
      const { items } = await market.as(recipient).read(`${API}/reports?${query}`);
      const text = await market.as(recipient).read(items[0].path);
      return text.split('\r\n').filter((line) => line.startsWith('DET'));
    },

    /** A retailer's allocation for the month, from its GAR020. */
    allocated: async (retailer, run) =>
      (await self.report(retailer, `code=GAR020&run=${run}`))[0].split(',')[7],
  };
  return self;
}

export function caseFiles() {
  const names = readdirSync(new URL('input', CASE)).filter((name) => name !== 'market.json');
  return names.map((name) => ({
    name,
    sender: name.endsWith('.csv') ? 'TSOA' : name.slice(0, 4),
    bytes: readFileSync(new URL(`input/${name}`, CASE)),
  }));
}

export const expectedRows = (name) =>
  readFileSync(new URL(name, CASE), 'utf8').trim().split(/\r?\n/).slice(1).sort();

/** Detail rows cut down to the columns of the expected files. */
export function columns(texts, places) {
  const details = texts.flatMap((text) => text.split('\r\n')).filter((line) => line.startsWith('DET'));
  return [...new Set(details.map((line) => places.map((place) => line.split(',')[place]).join()))].sort();
}
export const AS_ALLOCATION = [4, 3, 6, 7, 8, 9];
export const AS_FACTORS = [3, 6, 7];
