import type { ReactNode } from 'react';
import type { MirnView } from '../../../schemas/au-gas/registry/api.ts';
import { Region } from '../../../schemas/au-gas/registry/regions.ts';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { useGet } from '../../core/api/queries.ts';
import { useToday, useViewer } from '../../core/api/session.ts';
import { useAsRaised } from '../../core/service-request/as-sent.ts';
import { requestOf } from '../../core/service-request/request.ts';
import { MessageButtons } from '../../core/ui/message-button.tsx';
import { mirnPath } from '../registry/paths.ts';
import { ReadButton } from '../registry/read-button.tsx';
import { answers, cancellation } from './answers.ts';
import { READER } from './reader.ts';

export function AnswerInAustralia({ of: found }: { of: CaseView }): ReactNode {
  const { actingFor, may } = useViewer();
  const request = requestOf(found);
  const { market, point, protocol, requester, provider, cancelling, transfer } = request;
  const at = point ? { region: Region.parse(market), mirn: point } : undefined;
  const provides = actingFor === provider;
  const site = useGet<MirnView>(at && provides ? mirnPath(at) : null).data;
  const [raised, today] = [useAsRaised(found, READER), useToday(market)];
  if (!found.open) return null;
  // An implied order ends only with its transfer.
  if (!provides)
    return (
      <MessageButtons
        forms={[actingFor === requester && !cancelling && !transfer && cancellation(request, raised)]}
      />
    );
  const awaitsRead = protocol === 'specialRead' || protocol === 'missingData';
  return (
    <>
      {today && (
        <MessageButtons
          urgent={protocol !== 'missingData'}
          forms={answers(request, { site, raised, today })}
        />
      )}
      {at && awaitsRead && may('switching') && <ReadButton at={at} className="" />}
    </>
  );
}
