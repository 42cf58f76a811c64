import { z } from 'zod';
import { getGiepSettings, setGiepSettings } from '../../../client/nz-gas/index.ts';
import { ParticipantCode } from '../../../schemas/core/participants.ts';
import { GIEP_PATH, GIEP_TAGS as tags } from '../../../schemas/nz-gas/exchange/api.ts';
import { GiepSettings } from '../../../schemas/nz-gas/exchange/settings.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';

const path = `${GIEP_PATH}/settings/:participant`;
const both = { params: z.object({ participant: ParticipantCode }), response: { 200: GiepSettings } };

export function settingsRoutes(api: Api): void {
  const routes = routeGroup(api, { tags });
  routes.get(path, {
    ...both,
    summary: 'GI-010 A participant’s transfer settings',
    handler: ({ session, params }) => getGiepSettings(session, params.participant),
  });

  routes.put(path, {
    ...both,
    summary: 'GI-010 Configure transfer settings',
    description: 'For the participant’s supervisor, or the operator. What is left out is turned off.',
    config: { right: 'supervisor' },
    body: GiepSettings,
    handler: ({ session, params, body }) => setGiepSettings(session, params.participant, body),
  });
}
