import type { ReactNode } from 'react';
import type { Discovery } from '../../../schemas/au-gas/discovery/api.ts';
import { ADDRESS } from '../../../schemas/au-gas/registry/details.ts';
import { flag } from '../../../schemas/au-gas/registry/fields.ts';
import { request } from '../../core/api/request.ts';
import { type AskedFields, without, worded } from '../../core/ui/asked.ts';
import { DeclaredFields } from '../../core/ui/declared-fields.tsx';
import { Tabs, useFilters } from '../../core/ui/filters.tsx';
import { Form } from '../../core/ui/form.tsx';
import { Card, Page } from '../../core/ui/page.tsx';
import type { Values } from '../../core/ui/values.ts';
import { RARE_IN_ADDRESS, WHICH_MIRN } from '../registry/forms.ts';
import { regionPath } from '../registry/paths.ts';
import { useRegion } from '../registry/regions.ts';
import { Answer } from './answer.tsx';

const CONSENT: AskedFields = {
  customerConsent: {
    ...flag('Customer Consent'),
    ask: 'The customer consents',
    hint: 'Explicit and informed. Your answer is recorded',
    value: false,
  },
};

const BY_ADDRESS = worded(without(ADDRESS, ['state']), {
  ...RARE_IN_ADDRESS,
  streetType: { hint: 'Such as ST or RD' },
});

export function DiscoveryPage(): ReactNode {
  const filters = useFilters();
  const { region, names } = useRegion();
  const { enquiry } = filters.values;

  async function ask(by: 'address' | 'mirn', values: Values): Promise<void> {
    // So that a refusal does not stand beside the answer to an earlier question.
    filters.set({ region, enquiry: '' });
    const body = { ...values, customerConsent: values.customerConsent === 'true' };
    const { messageId } = await request<Discovery>('POST', `${regionPath(region)}/discovery/${by}`, body);
    filters.set({ region, enquiry: messageId });
  }

  return (
    <Page title="Discover a MIRN" lead="The register answers at once, and never names the current retailer.">
      <Tabs label="Markets" name="region" options={names} value={region} />
      <div className="columns even">
        <Card title="By address">
          <Form
            submit="Find the MIRN"
            onSubmit={(values) => ask('address', { ...values, state: region.toUpperCase() })}
          >
            <DeclaredFields fields={{ ...BY_ADDRESS, ...CONSENT }} />
          </Form>
        </Card>
        <Card title="By MIRN">
          <Form submit="Get its standing data" onSubmit={(values) => ask('mirn', values)}>
            <DeclaredFields fields={{ ...WHICH_MIRN, ...CONSENT }} />
          </Form>
        </Card>
      </div>
      {enquiry && <Answer region={region} messageId={enquiry} />}
    </Page>
  );
}
