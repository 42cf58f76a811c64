import type { ComponentType } from 'react';
import type { RunView } from '../../../schemas/core/runs/api.ts';
import type { CalendarId } from '../../../schemas/core/time.ts';
import type { Viewer } from '../api/session.ts';
import { showDate, showMonth } from '../format.ts';
import { useMarkets } from '../markets.tsx';

/** The tabs of a run's page, by their names in the address. */
export type RunPanels = Record<string, { label: string; Panel: ComponentType<{ run: RunView }> }>;

/** What a market adds to the page of one kind of run. */
export interface RunPresenter {
  /** They take the place of the core's Figures and Compare tabs. The viewer has its roles in that market. */
  panels?(viewer: Viewer): RunPanels;
  /** The market's own page for a period. */
  periodHref?(period: string): string;
  /** What the subject of a finding is, such as "Gate". */
  subject?: string;
}

export function usePresenter({ market, kind }: RunView): RunPresenter & { calendar: CalendarId } {
  const { calendar, calculations } = useMarkets().withId(market);
  return { ...calculations?.[kind], calendar };
}

export const runPage = (id: string): string => `/runs/${id}`;

export const showPeriod = (period: string): string => (period.length > 7 ? showDate : showMonth)(period);

/** Such as "the final allocation (replaces interim)". */
export function showTitle({ title, options }: RunView): string {
  const given = Object.entries(options).map((option) => option.join(' '));
  return given.length > 0 ? `${title} (${given.join(', ')})` : title;
}
