import { REQUEST_MESSAGES } from '../../../rules/au-gas/service-request/inbound.ts';
import { REJECTION, WITHDRAWAL } from '../../../schemas/au-gas/service-request/by-case.ts';
import {
  CANCELLED,
  type Job,
  NO_ACCESS,
  type Requester,
} from '../../../schemas/au-gas/service-request/jobs.ts';
import { SA_JOBS } from '../../../schemas/au-gas/service-request/sa-jobs.ts';
import { WA_JOBS } from '../../../schemas/au-gas/service-request/wa-jobs.ts';
import { layoutTable, pathTable } from '../core/layout-table.ts';
import { markdownTable } from '../core/markdown.ts';
import { howWritten } from './transactions.ts';

const REQUESTERS: Record<Requester, string> = {
  current: 'The current retailer',
  any: 'Any retailer',
  network: 'The network operator',
};

const listed = (codes: string): string => codes.trim().split(/ +/).join(', ');

function jobTable(jobs: Record<string, Job>): string {
  return markdownTable(
    [
      'Code',
      'Job',
      'Raised by',
      'Done',
      'Cannot be done',
      'The request needs',
      'The closure needs',
      'Leaves',
    ],
    Object.entries(jobs).map(([code, job]) => [
      `\`${code}\``,
      job.priority ? `${job.name} (priority ${job.priority})` : job.name,
      REQUESTERS[job.by] + (job.byAddress ? ', by address too' : ''),
      listed(job.completed) || 'Any',
      listed(job.notDone) + (job.cancelled ? `. ${job.cancelled} also confirms a cancellation` : ''),
      job.request?.join(', ') ?? '',
      job.closure?.join(', ').replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`) ?? '',
      job.leaves ? `${job.leaves.status}, ${job.leaves.meterStatus}` : '',
    ]),
  );
}

export function serviceRequests(): string[] {
  const transactions = Object.entries(REQUEST_MESSAGES).flatMap(([step, { title, transaction }]) =>
    transaction
      ? [
          `### ${transaction.element}`,
          `${title}. Its route is \`${step}\`. ${howWritten(transaction)}`,
          pathTable(transaction.fields),
        ]
      : [],
  );
  const byCase = [
    ['rejections', REJECTION],
    ['withdrawals', WITHDRAWAL],
  ] as const;
  return [
    '## WA and SA service requests',
    'As JSON, a transaction may also name the other party in `to`. [Service requests](../au-gas/service-requests.md) has the rules.',
    ...transactions,
    ...byCase.flatMap(([step, fields]) => [
      `### ${REQUEST_MESSAGES[step].type} (JSON)`,
      `${REQUEST_MESSAGES[step].title}. Its route is \`${step}\`.`,
      layoutTable({ fields }),
    ]),
    '## Job and completion codes',
    `\`10-11-51/53\` means the first code 10, the second 11, and a third of 51 or 53. ${NO_ACCESS} means no access and ${CANCELLED} cancelled, except where a job lists them as "cannot be done". A ${CANCELLED} that answers a cancellation always confirms it. The reference data’s \`jobSettings\` can change who raises a job, and its codes for "done".`,
    '### WA jobs',
    jobTable(WA_JOBS),
    '### SA jobs',
    jobTable(SA_JOBS),
  ];
}
