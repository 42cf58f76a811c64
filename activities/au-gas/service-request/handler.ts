import { loadReadRows } from '../../../db/au-gas/service-request/inbox.ts';
import { SITE_PROCESSES } from '../../../rules/au-gas/registry/processes.ts';
import { B2B_PROTOCOLS } from '../../../rules/au-gas/service-request/rules.ts';
import type { AuOwnEffect, SiteFacts } from '../../../rules/au-gas/service-request/step.ts';
import { effectsOf } from '../../../rules/core/changes.ts';
import { requestHandler } from '../../core/service-request/hooks.ts';
import { applyPendingAtSites } from '../registry/apply-pending.ts';
import { sendOutgoing } from '../registry/mail.ts';
import { notifyRequests } from './notify.ts';

export const auRequests = requestHandler<AuOwnEffect, SiteFacts>({
  protocols: B2B_PROTOCOLS,
  alongside: SITE_PROCESSES.map(({ kind }) => kind),

  // The register is first brought up to the same moment, since its reads and transfers bear on the ruling.
  async load(transaction, { id, type, subject, receivedAt, envelope }) {
    const [site] = await applyPendingAtSites(transaction, [subject], { throughId: id, until: receivedAt });
    const ofMeterData = type === 'DataMissing' || type === 'ReadReceived';
    return {
      site: site?.region === envelope?.region ? site : undefined,
      readRows: await loadReadRows(transaction.tx, site && ofMeterData ? site.reads : []),
    };
  },

  async perform(transaction, changes, message) {
    await sendOutgoing(transaction, effectsOf(changes, 'notice', 'mail'));
    await notifyRequests(transaction.tx, effectsOf(changes, 'siteEvent'));
    if (!message) return;
    const { id: throughId, subject, receivedAt: until } = message;
    for (const act of effectsOf(changes, 'register'))
      await applyPendingAtSites(transaction, [subject], { throughId, until, act });
  },
});
