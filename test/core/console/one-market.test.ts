import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { consoleFiles } from '../../../cli/core/runtime/console.ts';
import { buildApi } from '../../../server/core/app.ts';
import { AU_REFERENCE, newMirns, TUESDAY } from '../../support/australia.ts';
import { visit } from '../../support/browser.ts';
import { INSTALLED } from '../../support/installed.ts';
import { openMarket } from '../../support/market.ts';

const NEW_ZEALAND =
  /\bICPs?\b|\bNZ[DS]T\b|\bNZ [a-z]|-NZ\b|\bnz[-/]|Zealand|Auckland|gas ?gate|allocation ?agent|GIEP|EIEP|\bG(NT|TN|AN|AR\d+)\b/i;
const OTHER_MARKETS = /\bswitch(es)?\b|Enwave|Victoria|South Australia/i;

let market;
beforeAll(async () => {
  const reference = {
    participants: AU_REFERENCE.participants.filter(({ code }) => code !== 'TSOA'),
    gasZones: AU_REFERENCE.gasZones.filter(({ region }) => region === 'wa'),
  };
  market = await openMarket({ markets: ['wa'], at: TUESDAY, reference });
});
afterAll(() => market.close());

async function newTransfer() {
  const [site] = await newMirns(market, 1);
  const request = { ...site, changeReason: '0001', proposedDate: '2027-07-13' };
  const { body } = await market.as('RETB').post('/v1/au/wa/transfers/requests', request);
  return { mirn: site.mirn, caseId: body.caseId };
}

/** A page's markup, which has the options and attributes that its visible text lacks. */
async function markupOf(page) {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('.loading'));
  return page.content();
}

test('no page or form of a wa store has anything of another market', async () => {
  const { mirn, caseId } = await newTransfer();
  const visits = {
    Operator: [
      ['/'],
      [`/cases/${caseId}`],
      ['/mirns/last-resort'],
      ['/calendar', 'Move clock'],
      ['/reference', 'Add an entry'],
      ['/reference?list=serviceLevels', 'Add an entry'],
      ['/reference?list=timers', 'Add an entry'],
    ],
    'Retailer A': [
      ['/cases'],
      ['/mirns'],
      [`/mirns/wa/${mirn}`],
      ['/runs'],
      ['/files'],
      ['/mailbox'],
      ['/reports'],
      ['/reference'],
      ['/company', 'Add user'],
    ],
  };
  for (const [as, paths] of Object.entries(visits)) {
    const page = await visit(market, { as });
    for (const [path, button] of paths) {
      await page.goto(path);
      if (button) await page.press(button);
      const markup = await markupOf(page);
      expect(markup.match(NEW_ZEALAND)?.[0] ?? markup.match(OTHER_MARKETS)?.[0], path).toBeUndefined();
      expect(markup, path).toContain('Tue 6 Jul 2027, 10:0');
      expect(markup, path).not.toMatch(/Page not found|could not (be|finish)|did not answer/);
    }
  }
}, 180_000);

test('it has no chooser, and another market’s addresses are not found', async () => {
  const page = await visit(market, { as: 'Retailer A', path: '/mirns' });
  await page.shows('AWST in Western Australia.');
  expect(await page.getByLabel('Market', { exact: true }).count()).toBe(0);
  expect(await page.getByRole('navigation', { name: 'Markets' }).count()).toBe(0);
  expect(await page.findings()).toEqual([]);
  for (const path of ['/icps', '/mirns?region=vic']) {
    await page.goto(path);
    await page.shows('Page not found');
  }
});

test('its scripts have nothing of New Zealand but the time zone', async () => {
  const textOf = async (...ids) => {
    const files = await consoleFiles(INSTALLED.filter(({ id }) => ids.includes(id)));
    const texts = [...files].filter(([name]) => /\.(js|css|html)$/.test(name));
    return texts.map(([, bytes]) => Buffer.from(bytes).toString()).join('\n');
  };
  const scripts = (await textOf('wa')).replace('nz:"Pacific/Auckland"', '');
  const found = [...scripts.matchAll(new RegExp(`${NEW_ZEALAND.source}|Enwave|="nz"`, 'gi'))];
  expect(found.map(({ index }) => scripts.slice(index - 40, index + 40))).toEqual([]);
  expect(await textOf('wa', 'nz-gas')).toContain('Create an ICP');
});

test('a market with no console module still has the pages of its cases', async () => {
  const { mirn, caseId } = await newTransfer();
  const withoutModules = (markets) => consoleFiles(markets.map((each) => ({ ...each, console: undefined })));
  const api = await buildApi(market.engine, market.store, withoutModules);
  onTestFinished(() => api.close());
  const url = await api.listen({ host: '127.0.0.1', port: 0 });

  const page = await visit({ url }, { as: 'Operator', path: '/cases' });
  await page.getByLabel('Process').selectOption('Sawa transfer');
  await page.follow(caseId);
  await page.shows(`Sawa transfer of ${mirn}`);
  await page.shows('8 Jul 2027, 17:00 AWST');
  expect(await page.findings()).toEqual([]);
  expect(await page.getByRole('link', { name: 'MIRNs' }).count()).toBe(0);
});
