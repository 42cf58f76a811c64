import type { ReactNode } from 'react';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import { LAST_CALL, METER_DATA } from '../../../schemas/au-gas/registry/site.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useViewer } from '../../core/api/session.ts';
import type { CasePresenter } from '../../core/cases/presenter.ts';
import { type AtMirn, mirnHref } from './paths.ts';
import { ReadButton } from './read-button.tsx';

export const siteOf = ({ facts, subject }: CaseView): AtMirn => ({
  region: Region.parse(facts.region),
  mirn: subject,
});

export const mirnOf: CasePresenter['subject'] = (found) => ({
  text: found.subject,
  href: mirnHref(siteOf(found)),
});

function Forms({ of: found }: { of: CaseView }): ReactNode {
  const { actingFor } = useViewer();
  return (
    found.waitingOn.includes(actingFor) && (
      <ReadButton className="primary" at={siteOf(found)} on={found.facts.doneOn} />
    )
  );
}

export const STATUS_CHANGE_PRESENTER: CasePresenter = {
  subject: mirnOf,
  name: 'Status change',
  deadlines: { [METER_DATA]: 'Meter data', [LAST_CALL]: 'Meter data (last call)' },
  parties: ({ parties }) => Object.values(parties).join(', '),
  Forms,
};
