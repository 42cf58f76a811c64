import { z } from 'zod';
import { moveClock, requireRole } from '../../../client/core/index.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { Instant } from '../../../schemas/core/time.ts';
import type { Api } from '../api.ts';

const tags = ['Sandbox'];
const Clock = z.strictObject({ now: Instant });
const Moved = Clock.extend({ timersBehind: z.int().describe('Workflows that have yet to hear of the move') });

export function sandboxRoutes(api: Api): void {
  api.get(
    '/v1/sandbox/clock',
    { schema: { tags, summary: 'The market clock', response: { 200: Clock } } },
    ({ session }) => ({
      now: session.now.toISOString(),
    }),
  );

  api.put(
    '/v1/sandbox/clock',
    {
      config: { right: 'own' },
      schema: {
        tags,
        summary: 'Move the market clock forward',
        description:
          'For the operator’s token, or anyone at the console. Waits up to ten seconds for the timers to follow.',
        body: Clock,
        response: { 200: Moved },
      },
    },
    ({ session, body }) => {
      // Anyone at a sandbox's console could sign in as the operator with one click.
      if (!session.user) requireRole(session, [OPERATOR]);
      return moveClock(session, new Date(body.now));
    },
  );
}
