import { z } from 'zod';
import { getPreferences, setPreferences } from '../../../client/nz-gas/index.ts';
import { CompanyParams } from '../../../schemas/core/access/api.ts';
import { PreferencesView } from '../../../schemas/nz-gas/notification/api.ts';
import {
  Declined,
  FileVersion,
  Overnight,
  SwitchDelivery,
} from '../../../schemas/nz-gas/notification/preferences.ts';
import type { Api } from '../../core/api.ts';

const PATH = '/v1/companies/:company/nz/preferences';
const config = { right: 'supervisor' } as const;
const common = { tags: ['NZ notifications'], params: CompanyParams, response: { 200: PreferencesView } };

export function preferenceRoutes(api: Api): void {
  api.get(
    PATH,
    { schema: { ...common, summary: 'MP-010 MP-020 MP-030 A company’s preferences' } },
    ({ session, params }) => getPreferences(session, params.company),
  );

  api.put(
    `${PATH}/switch-delivery`,
    {
      config,
      schema: { ...common, summary: 'MP-010 NP-020 Set when switch messages come', body: SwitchDelivery },
    },
    ({ session, params, body }) => setPreferences(session, params.company, { switchDelivery: body }),
  );

  api.put(
    `${PATH}/notifications`,
    {
      config,
      schema: {
        ...common,
        summary: 'MP-020 Decline optional notifications',
        body: z.strictObject({ declined: Declined }),
      },
    },
    ({ session, params, body }) => setPreferences(session, params.company, body),
  );

  api.put(
    `${PATH}/file-version`,
    {
      config,
      schema: {
        ...common,
        summary: 'MP-030 Set the file version',
        body: z.strictObject({ fileVersion: FileVersion }),
      },
    },
    ({ session, params, body }) => setPreferences(session, params.company, body),
  );

  api.put(
    `${PATH}/overnight`,
    { config, schema: { ...common, summary: 'NP-010 NP-030 Choose overnight batches', body: Overnight } },
    ({ session, params, body }) => setPreferences(session, params.company, { overnight: body }),
  );
}
