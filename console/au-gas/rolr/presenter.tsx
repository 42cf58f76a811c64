import type { ReactNode } from 'react';
import type { RolrView } from '../../../schemas/au-gas/rolr/api.ts';
import { DECLARATION, REPORTS, ROLR_STAGES, SETTLEMENT } from '../../../schemas/au-gas/rolr/event.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { OVERSEERS } from '../../../schemas/core/participants.ts';
import { useGet } from '../../core/api/queries.ts';
import { useViewer } from '../../core/api/session.ts';
import type { CasePresenter } from '../../core/cases/presenter.ts';
import { regionPath } from '../registry/paths.ts';
import { siteOf } from '../registry/presenter.tsx';
import { isWorking, Progress } from './progress.tsx';

function Moved({ of: found }: { of: CaseView }): ReactNode {
  const follows = useViewer().is(...OVERSEERS) && found.open;
  const { data } = useGet<RolrView>(
    follows ? `${regionPath(siteOf(found).region)}/rolr/${found.id}` : null,
    isWorking,
  );
  return follows && data && <Progress of={data} />;
}

export const ROLR_PRESENTER: CasePresenter = {
  name: 'RoLR event',
  subject: (found) => ({
    text: `${found.parties.failedRetailer} in ${siteOf(found).region.toUpperCase()}`,
    href: `/mirns/last-resort?region=${siteOf(found).region}`,
  }),
  stages: { ...ROLR_STAGES, [DECLARATION]: 'Declaration' },
  deadlines: { [SETTLEMENT]: 'Settlement of open transfers', [REPORTS]: 'The issue of the files' },
  Progress: Moved,
};
