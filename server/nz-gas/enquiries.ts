import { noteEnquiry } from '../../client/nz-gas/index.ts';
import type { Api } from '../core/api.ts';

const ENQUIRY = /^QU-0[12]0/;

/** Has PR-070 count a group's QU-010 and QU-020 routes as online enquiries. The hook reaches no other group. */
export function countEnquiries(api: Api): void {
  api.addHook('onResponse', async ({ method, routeOptions: { schema }, session }, { statusCode }) => {
    if (method === 'GET' && statusCode === 200 && ENQUIRY.test(schema?.summary ?? ''))
      await noteEnquiry(session);
  });
}
