import { auGas as definitionOf } from '../../rules/au-gas/market.ts';
import type { Region } from '../../schemas/au-gas/registry/regions.ts';
import type { ClientMarket } from '../core/market.ts';
import { aseXml } from './asexml/process.ts';
import { casesIn } from './cases.ts';
import { auDiscovery } from './discovery/process.ts';
import { enwaveTransfer } from './enwave-transfer/process.ts';
import { auExchange } from './exchange/process.ts';
import { files } from './files.ts';
import { auRegistry } from './registry/process.ts';
import { auRolr } from './rolr/process.ts';
import { sawaTransfer } from './sawa-transfer/process.ts';
import { auServiceRequest } from './service-request/process.ts';
import { auSftp } from './sftp/conventions.ts';

export function auGas(region: Region): ClientMarket {
  const transfer = region === 'vic' ? enwaveTransfer : sawaTransfer;
  return {
    ...definitionOf(region),
    ...casesIn(region),
    files,
    sftp: auSftp(region),
    processes: [aseXml, auRegistry, transfer, auRolr, auServiceRequest, auDiscovery, auExchange],
  };
}
