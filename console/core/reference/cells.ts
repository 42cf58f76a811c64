import type { Allowance } from '../../../schemas/core/service-request/service-levels.ts';
import { count, inWords, showValue } from '../format.ts';
import { calendarsOf, useMarkets } from '../markets.tsx';
import type { Values } from '../ui/values.ts';

const CHOICES = ['market', 'region', 'calendar', 'protocol', 'by'];

function showRoles(roles: Values[], showMarket: (id: string) => string): string {
  const dated = ({ role, market, from, to }: Values): string =>
    [
      inWords(String(role)),
      market && `in ${showMarket(String(market))}`,
      from && `from ${showValue(from)}`,
      to && `to ${showValue(to)}`,
    ]
      .filter(Boolean)
      .join(' ');
  return roles.map(dated).join(', ');
}

const showAllowance = (allowance: Allowance): string =>
  'hours' in allowance ? count(allowance.hours, 'hour') : count(allowance.businessDays, 'business day');

/** Shows a market's id or a calendar's as its name, and any other code in words. */
export function useShowChoice(): (code: string) => string {
  const { running } = useMarkets();
  const names = new Map(Object.entries(calendarsOf(running)));
  return (code) => running.find(({ id }) => id === code)?.name ?? names.get(code) ?? inWords(code);
}

/** Shows one field of an entry of the reference data in words. */
export function useShowCell(): (key: string, value: unknown) => string {
  const showChoice = useShowChoice();
  return (key, value) => {
    if (key === 'roles') return showRoles(value as Values[], showChoice);
    if (value && (key === 'response' || key === 'completion')) return showAllowance(value as Allowance);
    return value && CHOICES.includes(key) ? showChoice(String(value)) : showValue(value);
  };
}
