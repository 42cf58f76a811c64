import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { MESSAGE_TYPES, type MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import { useGet } from '../../core/api/queries.ts';
import { type Listing, withQuery } from '../../core/api/request.ts';
import { useViewer } from '../../core/api/session.ts';
import { RawMessage } from '../../core/cases/timeline.tsx';
import { inWords, showInstant, showValue } from '../../core/format.ts';
import { caseLink } from '../../core/ui/case-link.tsx';
import { Tabs, useFilters } from '../../core/ui/filters.tsx';
import { Card, Facts, Notice, Page } from '../../core/ui/page.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { IcpFinder } from '../registry/search.tsx';
import { SwitchForm } from './form.tsx';
import { MESSAGE_LABELS, messagesFor } from './next-messages.ts';

const ANSWERS: Partial<Record<MessageType, MessageType>> = { GAN: 'GNT', GAW: 'GNW', GAC: 'GNC' };

export function SwitchPage(): ReactNode {
  const { icp, type: chosen } = useFilters().values;
  const { actingFor } = useViewer();
  const register = useGet<IcpView>(icp ? `/v1/nz/icps/${encodeURIComponent(icp)}` : null);
  const cases = useGet<Listing<CaseView>>(
    icp ? withQuery('/v1/cases', { kind: 'nz-switch', subject: icp, limit: 1 }) : null,
  );
  if (!icp) {
    return (
      <Page title="Switch" lead="Find the ICP, and the form is filled in from the register.">
        <IcpFinder hrefOf={(found) => `/switch?icp=${found}`} />
      </Page>
    );
  }
  const latest = cases.data?.items[0];
  const likeliest = latest?.open ? messagesFor(latest, actingFor)[0] : undefined;
  const type = MESSAGE_TYPES.find((each) => each === chosen) ?? likeliest ?? 'GNT';
  const asked = latest?.timeline.findLast((entry) => entry.type === ANSWERS[type]);
  return (
    <Page
      title="Switch"
      lead={
        <>
          A message about <Link href={`/icps/${icp}`}>{icp}</Link>
        </>
      }
      actions={
        <Link className="button" href="/switch">
          Another ICP
        </Link>
      }
    >
      <Loaded query={register}>
        {(held) => (
          <Loaded query={cases}>
            {() => (
              <>
                <Tabs label="Message" name="type" options={MESSAGE_LABELS} value={type} />
                <div className="columns">
                  <Card title={MESSAGE_LABELS[type]}>
                    {asked?.messageId && (
                      <div className="asked">
                        <Notice
                          tone="info"
                          title={`${asked.actor} sent a ${asked.type} on ${showInstant(asked.at, 'nz')}`}
                        >
                          {asked.summary}
                          <RawMessage id={asked.messageId} />
                        </Notice>
                      </div>
                    )}
                    <SwitchForm key={`${type} ${icp}`} type={type} icp={held} facts={latest?.facts ?? {}} />
                  </Card>
                  <Card title="In the register today">
                    <Facts
                      of={[
                        ['Address', showValue(held.address)],
                        ['Retailer', held.retailer],
                        ['Status', held.status],
                        ['Meter', held.metering?.meterIdentifier],
                        ['Switch under way', held.switchStage ? inWords(held.switchStage) : 'None'],
                        ['Your latest case', latest && caseLink(latest.id)],
                      ]}
                    />
                  </Card>
                </div>
              </>
            )}
          </Loaded>
        )}
      </Loaded>
    </Page>
  );
}
