import { auServiceRequestRoutes } from '../../au-gas/service-request.ts';
import { nzServiceRequestRoutes } from '../../nz-gas/service-request.ts';
import type { Api } from '../api.ts';

export function serviceRequestRoutes(api: Api): void {
  nzServiceRequestRoutes(api);
  auServiceRequestRoutes(api);
}
