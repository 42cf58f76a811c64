import { z } from 'zod';
import { moveClock, requireRole } from '../../../client/core/index.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { Instant } from '../../../schemas/core/time.ts';
import type { Api } from '../api.ts';
import { routeGroup } from '../route-group.ts';

const Clock = z.strictObject({ now: Instant });
const Moved = Clock.extend({ timersBehind: z.int().describe('Workflows that have yet to hear of the move') });

export function sandboxRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['Sandbox'] });
  routes.get('/v1/sandbox/clock', {
    summary: 'The market clock',
    response: { 200: Clock },
    handler: ({ session }) => ({ now: session.now.toISOString() }),
  });

  routes.put('/v1/sandbox/clock', {
    summary: 'Move the market clock forward',
    description:
      'For the operator’s token, or anyone at the console. Waits up to ten seconds for the timers to follow.',
    config: { right: 'own' },
    body: Clock,
    response: { 200: Moved },
    handler: ({ session, body }) => {
      // Anyone at a sandbox's console could sign in as the operator with one click.
      if (!session.user) requireRole(session, [OPERATOR]);
      return moveClock(session, new Date(body.now));
    },
  });
}
