import { afterAll, beforeAll, expect, test } from 'vitest';
import { visit } from '../../support/browser.ts';
import { openMarket } from '../../support/market.ts';

let market;
beforeAll(async () => {
  market = await openMarket({ live: true });
});
afterAll(() => market.close());

test('by keyboard alone, a new user is refused, signs in, chooses a password and signs out', async () => {
  const { body: user } = await market.operator.post('/v1/companies/RETA/users', {
    logon: 'desk',
    name: 'Switching desk',
  });
  const page = await visit(market);
  const type = async (...texts) => {
    for (const text of texts) {
      await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
    await page.keyboard.press('Enter');
  };
  await page.shows('With your logon');
  expect(await page.findings()).toEqual([]);
  expect(await page.getByText('sandbox').count()).toBe(0);

  await type('reta', 'Desk', 'not the password');
  await page.shows('The company, logon or password is wrong');
  await page.keyboard.press('Shift+Tab');
  await type(user.temporaryPassword);

  await page.shows('Choose your password');
  await page.getByRole('button', { name: 'Sign out' }).focus();
  await type(user.temporaryPassword, 'kettle harbour ninety fern');
  await page.getByRole('heading', { name: 'Overview' }).waitFor();
  expect(await page.getByRole('navigation', { name: 'Main' }).innerText()).not.toMatch(/Switch\n|People/);
  expect(await page.evaluate(() => document.cookie)).toBe('');

  await page.getByRole('button', { name: 'Sign out' }).press('Enter');
  await page.shows('With your logon');
  await page.reload();
  await page.shows('With your logon');
});
