import { InvalidArgumentError, Option } from 'commander';
import { monthFromCell } from '../../../schemas/core/layouts/date-cells.ts';
import { Month } from '../../../schemas/core/time.ts';
import { STAGES } from '../../../schemas/nz-gas/allocation/codes.ts';

export function periodOption(): Option {
  return new Option('--period <month>', 'the consumption period, such as 2025-07').argParser((text) => {
    const month = Month.safeParse(monthFromCell(text));
    if (!month.success) throw new InvalidArgumentError('Give a month such as 2025-07.');
    return month.data;
  });
}

export function stageOption(): Option {
  return new Option('--stage <stage>', 'the allocation stage').choices(STAGES);
}
