import { nzGas as definition } from '../../rules/nz-gas/market.ts';
import type { ClientMarket } from '../core/market.ts';
import { nzAllocation } from './allocation/process.ts';
import { allocationQueries } from './allocation/run-queries.ts';
import { cases } from './cases.ts';
import { nzExchange } from './exchange/process.ts';
import { files } from './files.ts';
import { nzMailbox } from './notification/mailbox.ts';
import { nzNotification } from './notification/process.ts';
import { notifying } from './pollers/notify.ts';
import { nzRegistry } from './registry/process.ts';
import { reportJobs } from './report/jobs.ts';
import { nzReport } from './report/process.ts';
import { nzServiceRequest } from './service-request/process.ts';
import { nzSftp } from './sftp/conventions.ts';
import { nzStatic } from './static/process.ts';
import { nzSwitch } from './switch/process.ts';

export const nzGas: ClientMarket = {
  ...definition,
  ...cases,
  files,
  pollers: [notifying],
  mailbox: nzMailbox,
  sftp: nzSftp,
  processes: [
    nzSwitch,
    nzAllocation,
    nzRegistry,
    nzNotification,
    nzReport,
    nzExchange,
    nzStatic,
    nzServiceRequest,
  ],
  runQueries: [allocationQueries],
  jobQueues: [reportJobs],
};
