import type { ReactNode } from 'react';
import type { Right } from '../../../schemas/core/access/api.ts';
import { RIGHTS } from '../../../schemas/core/access/rights.ts';
import { inWords } from '../format.ts';
import { Checks } from '../ui/field.tsx';

export const showRights = (rights: Right[]): string => rights.map(inWords).join(', ') || 'Read only';

export function RightsField({
  company,
  value,
  forAgent,
}: {
  company: string;
  value: Right[];
  forAgent?: boolean;
}): ReactNode {
  const offered = Object.entries(RIGHTS).filter(
    ([right]) => !(forAgent && right === 'supervisor') && !(company === 'operator' && right === 'switching'),
  );
  return (
    <Checks
      name="rights"
      label="Rights, besides reading"
      options={Object.fromEntries(offered)}
      value={value}
    />
  );
}
