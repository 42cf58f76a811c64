import type { ReactNode } from 'react';
import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Legend,
  Line,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import type { ChartProps } from './chart.tsx';

const COLOURS = 8;
const colour = (index: number): string => `var(--series-${(index % COLOURS) + 1})`;
const AXIS = { tickLine: false, axisLine: false, tick: { fill: 'var(--muted)', fontSize: 11 } };
const TEXT = { color: 'var(--ink)', fontSize: 12 };

export function Plot({ label, points, bars = [], stacked, lines = [], unit = '' }: ChartProps): ReactNode {
  return (
    <ResponsiveContainer>
      <ComposedChart
        data={points}
        title={label}
        stackOffset="sign"
        margin={{ top: 8, right: 12, bottom: 0, left: 0 }}
      >
        <CartesianGrid vertical={false} stroke="var(--line)" />
        <XAxis
          dataKey="x"
          {...AXIS}
          minTickGap={16}
          padding={bars.length > 0 ? undefined : { left: 32, right: 32 }}
        />
        <YAxis {...AXIS} width="auto" unit={unit} allowDecimals={unit !== ''} />
        <Tooltip
          isAnimationActive={false}
          itemStyle={TEXT}
          contentStyle={{
            ...TEXT,
            background: 'var(--surface)',
            border: '1px solid var(--line)',
            borderRadius: 6,
          }}
          formatter={(value) => `${value}${unit}`}
        />
        <Legend iconSize={9} itemSorter={null} formatter={(name) => <span style={TEXT}>{name}</span>} />
        {bars.map((name, index) => (
          <Bar
            key={name}
            dataKey={name}
            stackId={stacked ? 'all' : undefined}
            fill={colour(index)}
            maxBarSize={28}
            isAnimationActive={false}
          />
        ))}
        {lines.map((name, index) => (
          <Line
            key={name}
            dataKey={name}
            stroke={bars.length > 0 ? 'var(--ink)' : colour(index)}
            strokeWidth={1.5}
            dot={bars.length === 0}
            isAnimationActive={false}
          />
        ))}
      </ComposedChart>
    </ResponsiveContainer>
  );
}
