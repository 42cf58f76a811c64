import { expect, test } from 'vitest';
import { scheduleOf } from '../../../soak/faults/schedule.ts';

function counted(faults, kills) {
  const { marks, declarations } = scheduleOf({ faults, kills, seed: 1 });
  expect(marks.every(({ at }) => at >= 0 && at <= 1)).toBe(true);
  const count = (kind) => marks.filter((mark) => mark.kind === kind).length;
  return [count('kill'), count('freeze'), count('cancel'), count('change'), declarations.length];
}

test.each([
  [30, 12, [12, 6, 6, 3, 3]],
  [50, 50, [50, 0, 0, 0, 0]],
  [2, 0, [0, 1, 0, 0, 1]],
  [0, 0, [0, 0, 0, 0, 0]],
])(
  'a soak of %i faults, %i of them kills, has these kills, freezes, cancellations, changes and holidays',
  (faults, kills, counts) => {
    expect(counted(faults, kills)).toEqual(counts);
  },
);
