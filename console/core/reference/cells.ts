import type { Allowance } from '../../../schemas/core/service-request/service-levels.ts';
import { count, inWords, showValue } from '../format.ts';
import type { Values } from '../ui/values.ts';
import { showMarket } from './markets.ts';

function showRoles(roles: Values[]): string {
  const dated = ({ role, from, to }: Values): string =>
    [inWords(String(role)), from && `from ${showValue(from)}`, to && `to ${showValue(to)}`]
      .filter(Boolean)
      .join(' ');
  return roles.map(dated).join(', ');
}

const showAllowance = (allowance: Allowance): string =>
  'hours' in allowance ? count(allowance.hours, 'hour') : count(allowance.businessDays, 'business day');

/** One field of an entry of the reference data, in words. */
export function showCell(key: string, value: unknown): string {
  if (key === 'roles') return showRoles(value as Values[]);
  if (value && (key === 'response' || key === 'completion')) return showAllowance(value as Allowance);
  if (value && (key === 'protocol' || key === 'by')) return inWords(String(value));
  return key === 'region' || key === 'calendar' ? showMarket(String(value)) : showValue(value);
}
