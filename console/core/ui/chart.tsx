import { lazy, type ReactNode, Suspense } from 'react';
import { Empty, Loading } from './states.tsx';

export interface ChartProps {
  /** What it shows, for those who cannot see it. */
  label: string;
  /** Each has an `x`, and a number for each series. They are only drawn, so floats will do. */
  points: ({ x: string } & Record<string, string | number>)[];
  bars?: string[];
  stacked?: boolean;
  lines?: string[];
  unit?: string;
}

// The chart library is most of the console's weight, so it is fetched only when a chart is shown.
const Plot = lazy(() => import('./plot.tsx').then((module) => ({ default: module.Plot })));

export function Chart({ empty, ...chart }: ChartProps & { empty: string }): ReactNode {
  if (chart.points.length === 0) return <Empty>{empty}</Empty>;
  return (
    <figure className="chart" aria-label={chart.label}>
      <Suspense fallback={<Loading />}>
        <Plot {...chart} />
      </Suspense>
    </figure>
  );
}
