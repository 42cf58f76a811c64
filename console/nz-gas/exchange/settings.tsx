import type { ReactNode } from 'react';
import { GIEP_PATH } from '../../../schemas/nz-gas/exchange/api.ts';
import type { GiepSettings } from '../../../schemas/nz-gas/exchange/settings.ts';
import { useGet } from '../../core/api/queries.ts';
import { request } from '../../core/api/request.ts';
import { useViewer } from '../../core/api/session.ts';
import { showValue } from '../../core/format.ts';
import { Checks, Field } from '../../core/ui/field.tsx';
import { SettingsCard } from '../../core/ui/settings-card.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { listIn, ticksIn, type Values } from '../../core/ui/values.ts';

const SWITCHES = {
  acknowledgeByFile: 'Acknowledge each upload by file',
  acknowledgeByEmail: 'Acknowledge each upload by e-mail',
  confirmByFile: 'Confirm each delivery by file',
  confirmByEmail: 'Confirm each delivery by e-mail',
  notifyByEmail: 'Tell of each incoming file by e-mail',
  checkSent: 'Check the files that you send',
  checkReceived: 'Check the files that are sent to you',
};
const NAMES = Object.keys(SWITCHES) as (keyof typeof SWITCHES)[];
const RECONCILERS = 'Senders whose ICPMMNM is for reconciliation';

const settingsOf = ({ on, emailAddresses, normalisedVariants }: Values): object => ({
  ...ticksIn(on, SWITCHES),
  emailAddresses: listIn(emailAddresses),
  normalisedVariants: listIn(normalisedVariants).map((sender) => ({ sender, variant: 'reconciliation' })),
});

/** GI-010 */
export function TransferSettings(): ReactNode {
  const path = `${GIEP_PATH}/settings/${useViewer().actingFor}`;
  return (
    <Loaded query={useGet<GiepSettings>(path)}>
      {(settings) => {
        const addresses = settings.emailAddresses.join(', ');
        const reconcilers = settings.normalisedVariants
          .flatMap(({ sender, variant }) => (variant === 'reconciliation' ? [sender] : []))
          .join(', ');
        return (
          <SettingsCard
            title="Transfer settings"
            facts={[
              ...NAMES.map((name): [string, string] => [SWITCHES[name], showValue(settings[name])]),
              ['E-mail addresses', addresses || 'None'],
              [RECONCILERS, reconcilers],
            ]}
            save={(values) => request('PUT', path, settingsOf(values))}
          >
            <Checks
              name="on"
              label="Notices and checks"
              options={SWITCHES}
              value={NAMES.filter((name) => settings[name])}
            />
            <Field
              name="emailAddresses"
              label="E-mail addresses"
              value={addresses}
              hint="Up to ten, separated by commas"
            />
            <Field
              name="normalisedVariants"
              label={RECONCILERS}
              value={reconcilers}
              hint="Their codes. Any other sender’s is taken to be as billed."
            />
          </SettingsCard>
        );
      }}
    </Loaded>
  );
}
