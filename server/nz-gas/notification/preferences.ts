import { z } from 'zod';
import { getPreferences, setPreferences } from '../../../client/nz-gas/index.ts';
import { CompanyParams } from '../../../schemas/core/access/api.ts';
import { PreferencesView } from '../../../schemas/nz-gas/notification/api.ts';
import {
  Declined,
  FileVersion,
  Overnight,
  type Preferences,
  SwitchDelivery,
} from '../../../schemas/nz-gas/notification/preferences.ts';
import type { Api } from '../../core/api.ts';
import { routeGroup } from '../../core/route-group.ts';

const PATH = '/v1/companies/:company/nz/preferences';
const config = { right: 'supervisor' } as const;
const common = { params: CompanyParams, response: { 200: PreferencesView } };
const same = <T>(body: T): T => body;

export function preferenceRoutes(api: Api): void {
  const routes = routeGroup(api, { tags: ['NZ notifications'] });
  routes.get(PATH, {
    ...common,
    summary: 'MP-010 MP-020 MP-030 A company’s preferences',
    handler: ({ session, params }) => getPreferences(session, params.company),
  });

  function put<T>(
    name: string,
    summary: string,
    body: z.ZodType<T>,
    change: (body: T) => Partial<Preferences>,
  ): void {
    routes.put(`${PATH}/${name}`, {
      ...common,
      summary,
      config,
      body,
      handler: ({ session, params, body: asked }) =>
        setPreferences(session, params.company, change(asked as T)),
    });
  }

  put('switch-delivery', 'MP-010 NP-020 Set when switch messages come', SwitchDelivery, (switchDelivery) => ({
    switchDelivery,
  }));
  put('notifications', 'MP-020 Decline optional notifications', z.strictObject({ declined: Declined }), same);
  put('file-version', 'MP-030 Set the file version', z.strictObject({ fileVersion: FileVersion }), same);
  put('overnight', 'NP-010 NP-030 Choose overnight batches', Overnight, (overnight) => ({ overnight }));
}
