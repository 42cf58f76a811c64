import { REGISTER_MESSAGES } from '../../../rules/au-gas/registry/inbound.ts';
import { readMeterData } from '../../../rules/au-gas/registry/meter-data.ts';
import { MIRNS_PATH, REGISTER_READERS } from '../../../schemas/au-gas/registry/api.ts';
import { REGIONS, Region } from '../../../schemas/au-gas/registry/regions.ts';
import { AU_REGISTRY } from '../../../schemas/au-gas/registry/site.ts';
import { type AuProcess, acknowledgeInAseXml, readersOf } from '../asexml/process.ts';

export const auRegistry: AuProcess = {
  kind: AU_REGISTRY,
  right: 'switching',
  transactions: [...readersOf(REGISTER_MESSAGES), readMeterData],
  acknowledge: acknowledgeInAseXml,
  reports: Region.options.map((region) => ({
    market: region,
    code: 'PROV-BSD',
    title: `Bulk standing data, ${REGIONS[region].name}`,
    path: MIRNS_PATH.replace(':region', region),
    formats: ['json', 'csv'],
    audience: REGISTER_READERS,
  })),
};
