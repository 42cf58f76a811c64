import type { ReactNode } from 'react';
import type { MirnView } from '../../../schemas/au-gas/registry/api.ts';
import { CANCELLATIONS, PERIODS, TRANSFER_STAGES } from '../../../schemas/au-gas/sawa-transfer/transfer.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { useViewer } from '../../core/api/session.ts';
import type { CasePresenter } from '../../core/cases/presenter.ts';
import { MessageButtons } from '../../core/ui/message-button.tsx';
import { mirnPath } from '../registry/paths.ts';
import { mirnOf, siteOf } from '../registry/presenter.tsx';
import { ReadButton } from '../registry/read-button.tsx';
import { ImpliedOrders } from '../service-request/implied.tsx';
import { formsFor } from './forms.ts';

function Forms({ of: found }: { of: CaseView }): ReactNode {
  const { actingFor } = useViewer();
  const isCurrent = found.open && found.parties.currentUser === actingFor;
  const site = useGet<MirnView>(isCurrent ? mirnPath(siteOf(found)) : null).data;
  return (
    <>
      {found.stage === 'PEN' && found.waitingOn.includes(actingFor) && (
        <ReadButton className="primary" at={siteOf(found)} />
      )}
      <MessageButtons forms={formsFor(found, actingFor, site?.lastResort)} />
    </>
  );
}

const CAUSES = Object.values(CANCELLATIONS).flatMap(({ codes, words }) =>
  codes.map((code) => [code, `${code} · ${words}`]),
);

export const SAWA_TRANSFER_PRESENTER: CasePresenter = {
  subject: mirnOf,
  name: 'WA or SA transfer',
  words: Object.fromEntries(CAUSES),
  stages: TRANSFER_STAGES,
  deadlines: {
    [PERIODS.objectionWithdrawal]: 'Withdrawal of the objection',
    [PERIODS.moveInRead]: 'The move-in read',
    [PERIODS.allowable]: 'An actual read',
  },
  periods: {
    [PERIODS.objection]: 'The time to object',
    [PERIODS.resolution]: 'The wait after an objection',
    [PERIODS.transferTime]: 'The wait for the transfer day',
  },
  // Neither retailer is told who the other is.
  parties: ({ parties: { currentUser = 'Undisclosed', incomingUser = 'Undisclosed' } }) =>
    `${currentUser} → ${incomingUser}`,
  Forms,
  panel: (found) => <ImpliedOrders of={found} />,
};
