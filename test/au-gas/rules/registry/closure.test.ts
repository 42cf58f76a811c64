import { test } from 'vitest';
import { ENWAVE_MESSAGES } from '../../../../rules/au-gas/enwave-transfer/inbound.ts';
import { siteDecider } from '../../../../rules/au-gas/registry/decider.ts';
import { closureOf, given, NOT_OPEN } from '../../../support/rules/given.ts';
import { aTransferSite } from '../../../support/rules/transfers.ts';
import { BODIES } from '../enwave-transfer/support.ts';

const notice = (site) =>
  site.send('RETB', ENWAVE_MESSAGES.notices, { ...site.named, ...BODIES.NRCTN, proposedDate: '2027-07-20' });

test.each([
  ['a disconnection', 'wa', (site) => site.confirm('Decommissioned', '2027-07-05'), 'cancelled'],
  ['a transfer', 'sa', (site) => site.request(), 'CAN'],
  ['an Enwave transfer', 'vic', notice, 'CAN'],
])('the operator closes %s in %s once, and only from its own market', (_, region, open, stage) => {
  const site = aTransferSite({ region, meterOwner: 'META' });
  open(site);
  const closure = (from) => closureOf(site.case().id, site.now(), { envelope: { region: from } });

  given(siteDecider, site.record(), site.refData)
    .when(closure(region === 'wa' ? 'sa' : 'wa'))
    .thenRefused(NOT_OPEN)
    .when(closure(region))
    .thenAccepted()
    .thenCases([{ stage, open: false, waitingOn: [] }])
    .when(closure(region))
    .thenRefused(NOT_OPEN);
});
