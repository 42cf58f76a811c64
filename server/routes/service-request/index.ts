import type { Api } from '../../api.ts';
import { auServiceRequestRoutes } from './au.ts';
import { nzServiceRequestRoutes } from './nz.ts';

export function serviceRequestRoutes(api: Api): void {
  nzServiceRequestRoutes(api);
  auServiceRequestRoutes(api);
}
