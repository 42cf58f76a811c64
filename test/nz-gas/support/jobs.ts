import { expect } from 'vitest';
import { actAs, examine } from '../../../client/index.ts';
import { API } from '../../support/allocation.ts';
import { query } from '../../support/servers.ts';

/** What a test can do to the jobs of a running market. */
export function controlling(market) {
  const self = {
    /** Holds, approves, retries or cancels a job, which must be allowed. */
    async act(action, id, reason = 'For a test') {
      const { status, body } = await market.operator.post(`${API}/runs/${id}/${action}`, { reason });
      expect(status, JSON.stringify(body)).toBeLessThan(300);
      return body;
    },

    read: (id, as = 'operator') => market.as(as).read(`${API}/runs/${id}`),

    /** Waits through all of a step's attempts, which a busy machine makes slow. */
    async reaches(id, status) {
      await expect.poll(async () => (await self.read(id)).status, { timeout: 90_000 }).toBe(status);
      return self.read(id);
    },

    /** `state: text` for each thing that `doctor` finds amiss with jobs. */
    async troubles() {
      const findings = await examine(await actAs(market.engine, 'operator'));
      return findings
        .filter(({ state, text }) => state !== 'ok' && text.includes(' jobs '))
        .map(({ state, text }) => `${state}: ${text}`);
    },

    /** Makes PostgreSQL refuse some writes, such as `update on jobs`. Gives a function that mends it. */
    async refuse(event, condition = 'true') {
      await query(
        market.databaseUrl,
        `create function refuse() returns trigger language plpgsql as $$begin raise 'the disk is sick'; end$$;
         create trigger refuse before ${event} for each row when (${condition}) execute function refuse()`,
      );
      return () => query(market.databaseUrl, 'drop function refuse cascade');
    },
  };
  return self;
}
