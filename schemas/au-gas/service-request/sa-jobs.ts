import { CONNECTED, cutOff, type Job, REMOVED, type Requester } from './jobs.ts';

const job = (
  name: string,
  priority: string,
  by: Requester,
  completed: string,
  notDone: string,
  more: Partial<Job> = {},
): Job => ({
  name,
  priority,
  by,
  completed,
  notDone: `${notDone} 74-98 74-30`,
  ...more,
});

const MADE_SAFE = '10-22 10-23-72 10-78 10-98 21-60 21-70 21-78 22-70 22-78 60-64 60-78';

/** The distributor raises these itself. Each may end with the codes published for any of them. */
const emergency = (name: string, priority = 'A'): Job => job(name, priority, 'network', MADE_SAFE, '');

const FITTED: Partial<Job> = { closure: ['newMeter', 'readingDay'], leaves: CONNECTED };
const SWAPPED: Partial<Job> = { closure: ['removedMeter', 'newMeter'] };
const SUPPLY = '10-22 10-23-72 21-70 21-78 22-70 22-78';

export const SA_JOBS: Record<string, Job> = {
  SCR: job('New service', 'J', 'any', '21-78', '21-98', {
    byAddress: true,
    request: ['address', 'contact', 'characterisation', 'load'],
  }),
  MFX: job('Fit the first meter', 'D', 'any', '10-12', '10-37 10-40 10-42 10-46 10-98', {
    ...FITTED,
    byAddress: true,
    request: ['characterisation', 'load', 'pressure'],
  }),
  AML: job('Lock or plug the meter', 'C', 'current', '', '10-98', { leaves: cutOff('Plugged') }),
  RML: job('Unlock or unplug the meter', 'C', 'current', '10-22', '10-98 10-42', { leaves: CONNECTED }),
  DSD: job('Disconnect in the street', 'D', 'current', '21-78', '21-98', { leaves: cutOff('Turned off') }),
  RSD: job('Reconnect in the street', 'D', 'current', '21-78', '21-98', { leaves: CONNECTED }),
  MRM: job('Remove the meter', 'F', 'current', '10-11-51/53/58/72', '10-98 10-42 10-46', {
    closure: ['removedMeter'],
    leaves: cutOff('No meter'),
  }),
  MRC: job('Remove an interval meter', 'L', 'current', '10-11-55/63', '10-98', {
    leaves: cutOff('No meter'),
  }),
  MTN: job('Turn the meter on', 'C', 'any', '10-22', '10-98', { leaves: CONNECTED }),
  MTE: job('Restore after a mistaken cut-off', 'C', 'current', '10-02 10-22', '10-98', { leaves: CONNECTED }),
  MRF: job('Refix the meter', 'D', 'current', '10-12 10-15', '10-98 10-37 10-40 10-42', FITTED),
  MRG: job('Refix and relight', 'E', 'any', '10-02 22-70', '10-42 10-46', FITTED),
  MRR: job('Refix and relight after street work', 'C', 'any', '10-02 10-15', '10-98'),
  SDR: job('Permanent removal', 'J', 'current', '21-78', '21-98', { leaves: REMOVED }),
  MCH: job('Meter change', 'F', 'current', '10-06 10-10-31/33/34/37/42/44/45', '10-42 10-46 10-16 10-98', {
    ...SWAPPED,
    request: ['load'],
  }),
  UMS: job('Upgrade the meter', 'J', 'current', '10-10-47', '10-98', {
    ...SWAPPED,
    request: ['load', 'pressure'],
  }),
  USR: job('Upgrade the service', 'J', 'current', '21-78', '21-98', { request: ['load'] }),
  MRT: job('Take the meter for testing', 'K', 'current', '10-18 10-10-44', '10-98 10-42'),
  MHA: job('High account complaint', 'K', 'current', '10-18', '10-42 10-46 10-98'),
  MAP: job('Move the meter', 'J', 'current', '21-78 21-70', '21-55 21-46 21-04 21-98', {
    cancelled: '21-98',
  }),
  RSR: job('Move the service', 'J', 'current', '21-78', '21-98'),
  MDM: job('Damaged meter', 'F', 'current', '10-10-34/42 10-11-72 10-23-72 10-02', '10-98 10-42 10-46'),
  MDO: job('Defective meter', 'F', 'current', '10-78', '10-98 10-42 10-46 10-16'),
  MST: job('Stolen meter', 'C', 'any', '10-11-59', ''),
  MTJ: job('Jammed meter tap', 'C', 'any', '22-70 22-78', '22-98 22-03 22-42'),
  SBS: job('Bad supply', 'F', 'any', `${SUPPLY} 21-60`, '21-98 22-98 28-55'),
  SNG: job('No gas', 'C', 'any', SUPPLY, '21-98 28-55'),
  SPN: job('Practically no gas', 'E', 'any', SUPPLY, '21-98 22-98 28-55'),
  UEF: job('Upstream equipment fault', 'C', 'current', '10-23-72 21-78', '21-98'),
  DFC: job('Complaint', 'K', 'current', '21-03 48-79', '48-98', { byAddress: true }),
  OTH: job('Other', 'E', 'current', '', '10-98 21-98'),
  CSL: emergency('Critical loss of supply'),
  EBD: emergency('Bad escape'),
  EBS: emergency('Bad escape in the street'),
  EFB: emergency('Call from the police or fire brigade'),
  EMG: emergency('Emergency'),
  EMT: emergency('Escape at the meter', 'B'),
  EOT: emergency('Other escape', 'B'),
  ESE: emergency('Unsafe street excavation', 'B'),
  EST: emergency('Escape in the street', 'B'),
  EXP: emergency('Explosion'),
  FAP: emergency('Fire at an appliance'),
  FAT: emergency('Death or serious injury'),
  FHS: emergency('House fire'),
  FMN: emergency('Fire at a main'),
  FMT: emergency('Fire at a meter'),
  FSV: emergency('Fire at a service'),
};

/** B2B appendix G.8: the orders that are called off when their retailer fails. */
export const CALLED_OFF_AT_LAST_RESORT = [
  'MAP',
  'MRC',
  'MRF',
  'MRT',
  'OTH',
  'RSR',
  'UMS',
  'USR',
  'AML',
  'DSD',
  'MHA',
];
