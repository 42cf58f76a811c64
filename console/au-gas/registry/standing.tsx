import type { ReactNode } from 'react';
import type { MirnView } from '../../../schemas/au-gas/registry/api.ts';
import { ADDRESS, DETAILS } from '../../../schemas/au-gas/registry/details.ts';
import type { Fields } from '../../../schemas/core/layouts/layout.ts';
import type { IsoDate } from '../../../schemas/core/time.ts';
import { inWords, showDate, showNumber, showValue } from '../../core/format.ts';
import { MessageButton } from '../../core/ui/message-button.tsx';
import { Card, Facts } from '../../core/ui/page.tsx';
import { detailsChange } from './forms.ts';

/** A record's values in the order declared, with each code's meaning. */
function Declared({ fields, of: record }: { fields: Fields; of: object | null | undefined }): ReactNode {
  const values = new Map(Object.entries(record ?? {}));
  if (!Object.keys(fields).some((key) => values.has(key)))
    return <p className="muted">Nothing is recorded.</p>;
  return (
    <Facts
      of={Object.entries(fields).map(([key, { codes }]) => [
        inWords(key),
        codes?.[values.get(key)] || showValue(values.get(key)),
      ])}
    />
  );
}

export function Standing({
  site,
  on,
  edits,
}: {
  site: MirnView;
  on: IsoDate | undefined;
  edits: boolean;
}): ReactNode {
  const { details, annualConsumption } = site;
  return (
    <div className="columns thirds">
      <Card title={on ? `On ${showDate(on)}` : 'Today'}>
        <Facts
          of={[
            ['Checksum', site.checksum],
            ['Status', site.status],
            ['Retailer', `${site.retailer}, since ${showDate(site.retailerSince)}`],
            ['Network operator', site.network],
            ['Last resort', site.lastResort],
            ['Gas zone', site.gasZone],
            ['Meter type', site.meterType],
            ['Small use', showValue(site.smallUse)],
            ['Anticipated use', annualConsumption && `${showNumber(annualConsumption)} MJ a year`],
            ['Base load', site.baseLoad],
            ['Heating rate', site.heatingRate],
            ['Commissioned', showDate(site.commissionedOn)],
          ]}
        />
      </Card>
      {details && (
        <>
          <Card
            title="Address"
            actions={edits && <MessageButton className="small" form={detailsChange(site, 'address')} />}
          >
            <Declared fields={ADDRESS} of={details.address} />
          </Card>
          <Card
            title="Meter"
            actions={edits && <MessageButton className="small" form={detailsChange(site, 'meter')} />}
          >
            <Declared fields={DETAILS} of={details} />
          </Card>
        </>
      )}
    </div>
  );
}
