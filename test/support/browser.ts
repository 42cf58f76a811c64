import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { expect, inject } from 'vitest';

let browser;
let visits = [];

async function openBrowser() {
  const executablePath = inject('chromiumPath');
  if (!executablePath) throw new Error('Install Chromium or Chrome, or give its path in LINEPACK_CHROMIUM.');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

export async function closeBrowser() {
  await (await browser)?.close();
  browser = undefined;
}

/** Every test also shows that no page threw, broke the content security policy or called another host. */
export async function endVisits() {
  const ended = visits;
  visits = [];
  await Promise.all(ended.map(({ page }) => page.context().close()));
  expect(ended.flatMap(({ troubles }) => troubles)).toEqual([]);
}

/** Opens the console in a browser of its own, far from New Zealand's time zone. */
export async function visit(market, { as, width = 1280, path = '/' } = {}) {
  browser ??= openBrowser();
  const page = await (await browser).newPage({
    baseURL: market.url,
    viewport: { width, height: 800 },
    timezoneId: 'America/Denver',
  });
  const troubles = [];
  visits.push({ page, troubles });
  page.on('pageerror', ({ message }) => troubles.push(message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && troubles.push(message.text()),
  );
  page.on('request', (request) => request.url().startsWith(market.url) || troubles.push(request.url()));
  await page.goto(path);

  const self = Object.assign(page, {
    press: (name) =>
      page
        .getByRole('button', { name, exact: typeof name === 'string' })
        .last()
        .click(),
    follow: (name) =>
      page
        .getByRole('link', { name, exact: typeof name === 'string' })
        .first()
        .click(),
    shows: (text) => page.getByText(text).first().waitFor(),
    async enter(fields) {
      for (const [label, value] of Object.entries(fields))
        await page.getByLabel(label, { exact: true }).last().fill(value);
    },
    /** Opens a message's form by its button, fills it in and sends it. */
    async send(label, fields = {}) {
      await self.press(label);
      await self.enter(fields);
      await self.press('Send');
    },
    /** Axe's serious and critical findings, once the page has loaded. */
    async findings() {
      await page.locator('h1').waitFor();
      await page.waitForFunction(() => !document.querySelector('.loading'));
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
      return violations
        .filter(({ impact }) => ['serious', 'critical'].includes(impact))
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    },
  });
  if (as) {
    await self.press(new RegExp(`^${as}`));
    await page.getByRole('navigation', { name: 'Main' }).waitFor();
  }
  return self;
}
