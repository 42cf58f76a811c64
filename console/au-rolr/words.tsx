import type { ReactNode } from 'react';
import type { RolrView } from '../../schemas/au-rolr/api.ts';
import { DECLARATION, REPORTS, ROLR_STAGES, SETTLEMENT } from '../../schemas/au-rolr/event.ts';
import type { CaseView } from '../../schemas/cases/api.ts';
import { OVERSEERS } from '../../schemas/participants.ts';
import { useGet } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { regionPath } from '../au-registry/paths.ts';
import { siteOf } from '../au-registry/words.tsx';
import type { ProcessWords } from '../cases/processes.ts';
import { REGION_NAMES } from '../market/markets.ts';
import { isWorking, Progress } from './progress.tsx';

function Moved({ of: found }: { of: CaseView }): ReactNode {
  const follows = useViewer().is(...OVERSEERS) && found.open;
  const { data } = useGet<RolrView>(
    follows ? `${regionPath(siteOf(found).region)}/rolr/${found.id}` : null,
    isWorking,
  );
  return follows && data && <Progress of={data} />;
}

export const ROLR_WORDS: ProcessWords = {
  name: 'RoLR event',
  subject: (found) => ({
    text: `${found.parties.failedRetailer} in ${siteOf(found).region.toUpperCase()}`,
    href: `/mirns/last-resort?region=${siteOf(found).region}`,
  }),
  words: REGION_NAMES,
  stages: { ...ROLR_STAGES, [DECLARATION]: 'Declaration' },
  deadlines: { [SETTLEMENT]: 'Settlement of open transfers', [REPORTS]: 'The issue of the files' },
  Progress: Moved,
};
