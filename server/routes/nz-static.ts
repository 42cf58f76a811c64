import type { Api } from '../api.ts';
import { queryRoutes } from './nz-static/queries.ts';

export function nzStaticRoutes(api: Api): void {
  queryRoutes(api);
}
