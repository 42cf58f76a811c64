import { expect, test } from 'vitest';
import { plusDays } from '../../../support/rules/clock.ts';
import { aTransfer, aTransferSite, EARLIEST } from '../../../support/rules/transfers.ts';

const DAYS = Array.from({ length: 60 }, (_, index) => plusDays(EARLIEST, index - 15));

/** What the register says on each day around the transfer, without the audit of who changed it. */
const standingOf = (site) =>
  DAYS.map((day) => {
    const { number, effectiveOn, recordedAt, reason, changedBy, changed, ...items } = site.on(day);
    return items;
  });

test.each(['REQ', 'OBJ', 'PEN'])('a transfer withdrawn at %s leaves nothing in the register', (stage) => {
  const site = aTransfer(stage);

  site.withdraw('RETB');

  expect([site.stage(), site.record().history]).toEqual(['CAN', aTransferSite().record().history]);
});

test('a corrected transfer leaves every day as it would have been without it', () => {
  const site = aTransfer('COM').at('2027-08-03');
  expect(standingOf(site)).not.toEqual(standingOf(aTransferSite()));

  site.correct();

  expect(standingOf(site.at('2027-08-06'))).toEqual(standingOf(aTransferSite()));
});
