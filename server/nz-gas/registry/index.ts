import type { Api } from '../../core/api.ts';
import { maintenanceRoutes } from './maintenance.ts';
import { registerRoutes } from './register.ts';

export function nzRegistryRoutes(api: Api): void {
  registerRoutes(api);
  maintenanceRoutes(api);
}
