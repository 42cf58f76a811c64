// Who may see what, for each route whose roles do not settle it. A route that belongs here and is missing fails the test.

export const PUBLIC = [
  'GET /healthz',
  'GET /readyz',
  'GET /metrics',
  'GET /v1/public/reports',
  'GET /v1/public/reports/{id}',
  'GET /v1/public/sign-in',
  'POST /v1/public/sign-in',
  'POST /v1/public/sandbox-sign-in',
];

const under = (start, ...ends) => ends.map((end) => start + end);
const CODE_TABLES = ['loss-factor-codes', 'network-price-codes', 'metering-price-codes'];

/** The same for everyone whom the roles admit, or a tool that keeps nothing. */
export const SHARED = [
  ...under(
    'GET /v1/',
    'markets',
    'participants',
    'reports',
    'reports/GAR140',
    'reports/GAM020',
    'calendars/{calendar}',
  ),
  ...under('GET /v1/nz/icps/{icp}', '', '/events', '/events/{number}', '/history', '/notifications'),
  ...under('GET /v1/nz/', 'meter-locations', 'meters/{meter}/icps'),
  ...under('GET /v1/nz/static/', 'gas-gates', 'codes', 'profiles', 'meter-locations', 'participants'),
  ...CODE_TABLES.flatMap((table) => under(`GET /v1/nz/static/${table}`, '', '/{owner}/file')),
  ...under('GET /v1/', 'calculations', 'runs', 'runs/{id}'),
  ...under('GET /v1/nz/allocation/', 'runs', 'runs/{id}', 'runs/{id}/gates', 'timetable'),
  ...under('POST /v1/nz/giep/', 'checks', 'conversions'),
  'GET /v1/sandbox/clock',
  ...under('POST /v1/sandbox/', 'nz/icps', '{region}/mirns'),
];

/** They act as the caller, and name nothing that could be another's. */
export const ONESELF = [
  ...['GET', 'PATCH', 'DELETE'].map((method) => `${method} /v1/session`),
  'PUT /v1/session/password',
  'POST /v1/files',
];

/** Each is open to a stranger, and must leave out the text that RETA finds in it. */
export const filtered = ({ icp, mirn, earlierRun }) => ({
  'GET /v1/me': ['RETA'],
  'GET /v1/cases': [icp],
  'GET /v1/cases.csv': [icp],
  'GET /v1/overview': ['"requested":1'],
  'GET /v1/files': ['file-2.txt'],
  'GET /v1/mailbox': ['GNT'],
  'GET /v1/tokens': ['RETA'],
  'GET /v1/sftp/keys': ['RETA'],
  'GET /v1/runs/reports': ['RETA'],
  'GET /v1/runs/{id}/reports': ['RETA'],
  'GET /v1/runs/{id}/figures': ['RETA'],
  'GET /v1/runs/{id}/explain': ['RETA', '?figure=TST00100+RETA'],
  'GET /v1/runs/{id}/compare': ['RETA', `?with=${earlierRun}`],
  'GET /v1/nz/audit': ['RETA'],
  'GET /v1/nz/giep/inbox': ['NOTES'],
  'GET /v1/nz/giep/transfers': ['NOTES'],
  'GET /v1/nz/giep/emails': ['desk@example.test'],
  'GET /v1/nz/giep/report-months': ['RETA'],
  'GET /v1/nz/icps/{icp}/acknowledgements': [icp],
  'GET /v1/nz/allocation/submissions': ['RETA', '?period=2025-07'],
  'GET /v1/nz/allocation/reference': ['RETA'],
  'GET /v1/nz/allocation/reports': ['RETA'],
  'GET /v1/nz/allocation/runs/{id}/gates/{gasGate}': ['RETA'],
  'GET /v1/nz/allocation/runs/{id}/explain': ['RETA', '?gasGate=TST00100&day=2025-07-01'],
  'GET /v1/nz/allocation/runs/{id}/compare': ['RETA', `?with=${earlierRun}`],
  'GET /v1/au/{region}/mirns': [mirn],
});

const COMPANY = '/v1/companies/{company}';

/** Each names something of RETA's, and is refused to a stranger. The value is a body that RETA can send. Removals come last. */
export const owned = ({ publicKey, hook }) => ({
  ...Object.fromEntries(
    [
      ...under('GET /v1/cases/{id}', '', '/counting', '/deliveries', '/deliveries/{delivery}'),
      ...under('GET /v1/', 'messages/{id}', 'files/{id}', 'files/{id}/content', 'mailbox/{id}'),
      ...under('GET /v1/nz/giep/', 'settings/{participant}', 'inbox/{id}', 'report-months/{id}/rows'),
      ...under('GET /v1/', 'runs/reports/{id}', 'nz/allocation/reports/{id}'),
      ...under('GET /v1/au/{region}/mirns/{mirn}', '', '/history', '/reads'),
      ...under(`GET ${COMPANY}/`, 'nz/preferences', 'webhooks', 'users', 'agents', 'audit'),
      ...under(`POST ${COMPANY}/`, 'webhooks/{id}/secret', 'webhooks/{id}/resumption', 'users/{id}/password'),
    ].map((route) => [route, undefined]),
  ),
  'PUT /v1/nz/giep/settings/{participant}': {},
  [`PUT ${COMPANY}/nz/preferences/switch-delivery`]: { times: [] },
  [`PUT ${COMPANY}/nz/preferences/notifications`]: { declined: {} },
  [`PUT ${COMPANY}/nz/preferences/file-version`]: { fileVersion: 'old' },
  [`PUT ${COMPANY}/nz/preferences/overnight`]: { acknowledgements: false, notifications: false },
  [`POST ${COMPANY}/webhooks`]: { url: `${hook}/2` },
  [`POST ${COMPANY}/users`]: { logon: 'second', name: 'A desk' },
  [`PATCH ${COMPANY}/users/{id}`]: { name: 'Another desk' },
  [`POST ${COMPANY}/agents`]: { company: 'NETA', logon: 'reader' },
  'POST /v1/tokens': { holder: 'RETA' },
  'POST /v1/sftp/keys': { holder: 'RETA', publicKey },
  [`DELETE ${COMPANY}/webhooks/{id}`]: undefined,
  [`DELETE ${COMPANY}/agents/{id}`]: undefined,
  'DELETE /v1/tokens/{id}': undefined,
  'DELETE /v1/sftp/keys/{id}': undefined,
});

/** Tried by tests of their own. */
export const APART = ['PUT /v1/sandbox/clock', 'POST /v1/au/{region}/mirns/{mirn}/wrong-transfer'];
