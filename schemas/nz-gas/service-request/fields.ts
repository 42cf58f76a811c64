import { z } from 'zod';
import { dateToCell, timeFromCell } from '../../core/layouts/date-cells.ts';
import { type FieldOf, optional, tidy } from '../../core/layouts/field.ts';
import {
  code,
  date,
  decimal,
  oneOf,
  optionalText,
  patterned,
  text,
  time,
  whole,
  yesNo,
} from '../../core/layouts/fields.ts';
import { DISCONNECTION_METHODS, JOB_TYPES, MEDICAL_RESTRICTIONS } from './codes.ts';

// Most of EIEP6 is "conditional": mandatory if known. Only the sender can tell, so here that is optional.
export const flag = (label: string) => optional(yesNo(label));

/** A value in it is the sign of a row whose fields have slipped. */
export const spare = optional(patterned('Spare', 'Null', /^$/, 'Leave it empty.'));

function narrowed<T>(field: FieldOf<T>, holds: (value: T) => boolean, error: string): FieldOf<T> {
  const schema = field.schema.refine(holds, { error, when: ({ issues }) => issues.length === 0 });
  return { ...field, schema };
}

/** One that the other party sends back, so that it must pass through a file unchanged. */
export function identifier(label: string, length: number): FieldOf<string> {
  const error = 'Use ASCII characters, without commas or double quotes.';
  return narrowed(code(label, length), (value) => !/[^ -~]|[,"]/.test(value), error);
}

export const version = { ...decimal('Version of EIEP', 2, 1), format: 'Num 3.1' };
export const sender = text('Sender', 20);
export const number = identifier('Service Request Number', 15);
export const rowCount = whole('Number of Detail Records', 8);
export const phases = optional(whole('Phases', 1, 1, 3));
export const fuseSize = optional(whole('Network Fuse Size', 4));
export const disconnectionMethod = optional(oneOf('Disconnection Location or Method', DISCONNECTION_METHODS));

export const jobType: FieldOf<string> = {
  ...patterned('Job Type Code', 'Char 5', /^[A-Z0-9]{1,5}$/, 'Give 1 to 5 letters or digits.'),
  codes: JOB_TYPES,
};

export const availability = optional(
  narrowed(
    { ...decimal('Period of Availability', 2, 1), format: 'Num 2.1' },
    (hours) => Number(hours) <= 24,
    'Give at most 24 hours.',
  ),
);

export const emergencyServices = optional(
  narrowed(
    text('Emergency Services', 25),
    (value) => /^(no?|(?!yes$)y.*\w.*)$/i.test(value),
    'Give N, or Y and the services, as in "Y Fire".',
  ),
);

const stampError = 'Give DDMMYYYYHHMMSS in a file, as text, and YYYY-MM-DDTHH:MM:SS in JSON.';

/** Local time. A spreadsheet drops the day's leading zero. */
export const sentAt: FieldOf<string> = {
  label: 'Date/Time Stamp',
  format: 'DDMMYYYYHHMMSS',
  schema: z.preprocess(
    tidy,
    z.iso.datetime({ local: true, precision: 0, error: stampError }).length(19, { error: stampError }),
  ),
  fromCell: (cell) =>
    cell.replace(/^\d{13}$/, '0$&').replace(/^(\d\d)(\d\d)(\d{4}) ?(\d\d)(\d\d)(\d\d)$/, '$3-$2-$1T$4:$5:$6'),
  toCell: (value) => `${dateToCell(value.slice(0, 10))}${value.slice(11)}`.replace(/\D/g, ''),
};

export const advisedOn = optional({
  ...narrowed(date('Customer Advised Date'), (day) => day.startsWith('20'), 'Give a date in this century.'),
  format: 'DD/MM/YY',
  toCell: (value) => dateToCell(value.slice(2)),
});

export const advisedAt = optional({
  ...time('Customer Advised Time'),
  format: 'HHMMSS',
  fromCell: (cell) => timeFromCell(cell.replace(/^(\d\d?)(\d\d)(\d\d)$/, '$1:$2:$3')),
  toCell: (value) => value.replaceAll(':', ''),
});

export const ADDRESS = {
  addressUnit: optionalText('Physical Address Unit', 20),
  addressNumber: optionalText('Physical Address Number', 25),
  addressStreet: optionalText('Physical Address Street', 30),
  addressSuburb: optionalText('Physical Address Suburb', 30),
  addressTown: optionalText('Physical Address Town', 30),
  addressRegion: optionalText('Physical Address Region', 20),
};

/** EIEP6A gives it 7 characters, which is taken for a misprint of EIEP6B's 75. */
export const propertyName = optionalText('Physical Address Property Name', 75);

export const RESTRICTIONS = {
  disconnectionRestriction: flag('Disconnection Restriction'),
  medicalRestriction: optional(oneOf('Medical Restriction Type', MEDICAL_RESTRICTIONS)),
};

export const CONTACT = {
  contactName: optionalText('Contact Name', 75),
  phoneHome: optionalText('Phone Number Home', 15),
  phoneWork: optionalText('Phone Number Work', 15),
  phoneOther: optionalText('Phone Number Other', 15),
  responsibilityAdvised: yesNo('Customer Responsibility Advised'),
};
