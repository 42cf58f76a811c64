import type { ReactNode } from 'react';
import type { PreferencesView } from '../../../schemas/nz-gas/notification/api.ts';
import type { OwnerRole } from '../../../schemas/nz-gas/notification/preferences.ts';
import { useGet } from '../../core/api/queries.ts';
import { request } from '../../core/api/request.ts';
import { useViewer } from '../../core/api/session.ts';
import { inWords } from '../../core/format.ts';
import { Checks, Field } from '../../core/ui/field.tsx';
import { optionsOf } from '../../core/ui/options.ts';
import { SettingsCard } from '../../core/ui/settings-card.tsx';
import { Loaded } from '../../core/ui/states.tsx';
import { listIn, ticksIn, type Values } from '../../core/ui/values.ts';

const VERSIONS = { new: 'New, with the metering amendments', old: 'Old' };
const GROUPINGS = { false: 'A file for each type', true: 'A file for each type and sender' };
const OVERNIGHT = { acknowledgements: 'Acknowledgements', notifications: 'Notifications' };

/** MP-010 to MP-030 */
export function Preferences(): ReactNode {
  const path = `/v1/companies/${useViewer().actingFor}/nz/preferences`;
  const put = (name: string, body: object): Promise<unknown> => request('PUT', `${path}/${name}`, body);
  return (
    <Loaded query={useGet<PreferencesView>(path)}>
      {({ switchDelivery: { times, bySender }, overnight, fileVersion, ...notifications }) => (
        <div className="columns even">
          <SettingsCard
            title="Switch messages"
            facts={[
              ['Delivered', times.length > 0 ? `At ${times.join(', ')}` : 'At once'],
              ['Grouped', times.length > 0 && GROUPINGS[`${bySender}`]],
            ]}
            save={(values) =>
              put('switch-delivery', { times: listIn(values.times), bySender: values.bySender === 'true' })
            }
          >
            <Field
              name="times"
              label="Delivery times"
              value={times.join(', ')}
              hint="Such as 08:00, 15:00. Leave it blank to get each message at once."
            />
            <Field name="bySender" label="Grouping" value={String(bySender)} options={GROUPINGS} />
          </SettingsCard>
          <SettingsCard
            title="Overnight batches"
            facts={Object.entries(overnight).map(([what, held]) => [
              inWords(what),
              held ? 'At midnight' : 'At once',
            ])}
            save={(values) => put('overnight', ticksIn(values.held, OVERNIGHT))}
          >
            <Checks
              name="held"
              label="Send in one file at midnight"
              options={OVERNIGHT}
              value={Object.entries(overnight).flatMap(([what, held]) => (held ? [what] : []))}
            />
          </SettingsCard>
          <SettingsCard
            title="File version"
            facts={[['Notifications and reports', VERSIONS[fileVersion]]]}
            save={(values) => put('file-version', values)}
          >
            <Field name="fileVersion" label="Version" value={fileVersion} options={VERSIONS} />
          </SettingsCard>
          <OptionalNotifications
            {...notifications}
            save={({ declined = {} }) => put('notifications', { declined })}
          />
        </div>
      )}
    </Loaded>
  );
}

function OptionalNotifications({
  optional,
  declined,
  save,
}: Pick<PreferencesView, 'optional' | 'declined'> & { save(values: Values): Promise<unknown> }): ReactNode {
  const roles = (Object.keys(optional) as OwnerRole[]).filter((role) => optional[role]?.length);
  if (roles.length === 0) return null;
  const titleOf = (role: OwnerRole): string => `Declined as a ${inWords(role).toLowerCase()}`;
  return (
    <SettingsCard
      title="Optional notifications"
      facts={roles.map((role) => [titleOf(role), declined[role]?.map(inWords).join(', ') || 'None'])}
      save={save}
    >
      {roles.map((role) => (
        <Checks
          key={role}
          name={`declined.${role}`}
          label={titleOf(role)}
          options={optionsOf(optional[role] ?? [], inWords)}
          value={declined[role] ?? []}
        />
      ))}
    </SettingsCard>
  );
}
