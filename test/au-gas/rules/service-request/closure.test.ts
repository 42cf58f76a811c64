import { test } from 'vitest';
import { closureOf, given } from '../../../support/rules/given.ts';
import { aSite } from '../../../support/rules/sites.ts';
import { anOrder, b2bDecider, july } from './desk.ts';

function ordered() {
  const desk = anOrder('DSD');
  return given(b2bDecider, desk.requests(), desk.refData);
}

const closure = (when) =>
  closureOf('SR-1', july(when), {
    subject: aSite().named.mirn,
    envelope: { region: 'wa' },
    site: aSite().record(),
  });

test('closing an order sends the network operator its Cancel, and both parties the reason', () => {
  ordered()
    .when(closure('7'))
    .thenAccepted()
    .thenTimeline(['closed'])
    .thenCases([{ market: 'wa', stage: 'cancelled' }])
    .thenSentTo(['NETA', 'RETA', 'NETA']);
});

// WA cl 107: an order of 6 July is to be done by the 8th, and reported by the 12th.
test('closing an order does not excuse the work and the report that were overdue', () => {
  ordered()
    .when(closure('13'))
    .thenTimeline(['breach', 'breach', 'closed'])
    .thenCases([{ stage: 'cancelled', deadlines: [{ status: 'breached' }, { status: 'breached' }] }]);
});
