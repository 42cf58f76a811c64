import type { ReactNode } from 'react';
import { SwitchWeeks } from '../../../schemas/nz-gas/switch/overview.ts';
import { showShortDate } from '../../core/format.ts';
import { useOverview } from '../../core/overview/overview.tsx';
import { Chart } from '../../core/ui/chart.tsx';
import { Card } from '../../core/ui/page.tsx';

export function SwitchesByWeek(): ReactNode {
  const switchesByWeek = SwitchWeeks.parse(useOverview().data?.switchesByWeek ?? []);
  return (
    <Card title="Switches by week">
      <Chart
        label="Switches requested and completed in each of the last twelve weeks"
        empty="There has been no switch in the last twelve weeks."
        bars={['Requested', 'Completed']}
        points={
          switchesByWeek.some(({ requested, completed }) => requested + completed > 0)
            ? switchesByWeek.map(({ week, requested, completed }) => ({
                x: showShortDate(week),
                Requested: requested,
                Completed: completed,
              }))
            : []
        }
      />
    </Card>
  );
}
