import { ANALYSTS } from '../../../schemas/nz-gas/allocation/codes.ts';
import type { CasePresenter } from '../../core/cases/presenter.ts';
import { showMonth } from '../../core/format.ts';
import type { RunPanels, RunPresenter } from '../../core/runs/presenter.ts';
import { Compare } from './compare.tsx';
import { Explain } from './explain.tsx';
import { Gates } from './gates.tsx';

const PANELS: RunPanels = {
  gates: { label: 'Gates', Panel: Gates },
  explain: { label: 'Explain', Panel: Explain },
  compare: { label: 'Compare', Panel: Compare },
};

export const ALLOCATION_RUN_PRESENTER: RunPresenter = {
  panels: ({ is }) => (is('retailer', ...ANALYSTS) ? PANELS : {}),
  periodHref: (period) => `/allocation?period=${period}`,
  subject: 'Gate',
};

export const ALLOCATION_PRESENTER: CasePresenter = {
  name: 'Allocation',
  subject: ({ subject }) => ({ text: showMonth(subject), href: `/allocation?period=${subject}` }),
};
