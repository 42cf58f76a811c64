import { STATIC_TABLES, type StaticList } from '../../schemas/nz-static/tables.ts';

export const tablePath = (list: StaticList): string => `/v1/nz/static/${STATIC_TABLES[list].path}`;
