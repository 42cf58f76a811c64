import type { ReactNode } from 'react';
import type { MirnView } from '../../schemas/au-registry/api.ts';
import type { CaseView } from '../../schemas/cases/api.ts';
import { CANCELLATIONS, PERIODS, TRANSFER_STAGES } from '../../schemas/sawa-transfer/transfer.ts';
import { useGet } from '../api/queries.ts';
import { useViewer } from '../api/session.ts';
import { mirnPath } from '../au-registry/paths.ts';
import { ReadButton } from '../au-registry/read-button.tsx';
import { AT_MIRN, siteOf } from '../au-registry/words.tsx';
import type { ProcessWords } from '../cases/processes.ts';
import { ImpliedOrders } from '../service-request/au/implied.tsx';
import { MessageButtons } from '../ui/message-button.tsx';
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

export const SAWA_TRANSFER_WORDS: ProcessWords = {
  ...AT_MIRN,
  name: 'WA or SA transfer',
  words: { ...AT_MIRN.words, ...Object.fromEntries(CAUSES) },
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
  Panel: ImpliedOrders,
};
