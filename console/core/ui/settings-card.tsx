import type { ComponentProps, ReactNode } from 'react';
import { useViewer } from '../api/session.ts';
import { FormButton } from './dialog.tsx';
import { Card, Facts } from './page.tsx';
import type { Values } from './values.ts';

interface SettingsCardProps {
  title: string;
  facts: ComponentProps<typeof Facts>['of'];
  save(values: Values): Promise<unknown>;
  /** The form's fields. */
  children: ReactNode;
}

/** Some of a company's settings, which all its logons read and its supervisors change. */
export function SettingsCard({ title, facts, save, children }: SettingsCardProps): ReactNode {
  const change = useViewer().may('supervisor') && (
    <FormButton
      className="small"
      label="Change"
      title={title}
      submit="Save"
      onSubmit={(values) => save(values).then(() => 'The settings are saved.')}
    >
      {children}
    </FormButton>
  );
  return (
    <Card title={title} actions={change}>
      <Facts of={facts} />
    </Card>
  );
}
