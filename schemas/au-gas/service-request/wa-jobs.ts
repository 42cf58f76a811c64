import { CONNECTED, cutOff, type Job, NO_ACCESS, REMOVED } from './jobs.ts';

// A connection's MIRN enters the register by the network operator's meter fix, and not by its closure.
const connection = (name: string): Job => ({
  name,
  by: 'any',
  byAddress: true,
  request: ['address', 'contact', 'load', 'pressure', 'licence'],
  closure: ['newMeter', 'readingDay', 'position'],
  completed: '10-78',
  notDone: NO_ACCESS,
});

const atMeter = (name: string, completed: string, leaves: NonNullable<Job['leaves']>): Job => ({
  name,
  by: 'current',
  closure: ['index'],
  completed,
  notDone: '10-98 21-98',
  leaves,
});

const SWAP: Job['closure'] = ['removedMeter', 'newMeter', 'readingDay'];

export const WA_JOBS: Record<string, Job> = {
  SCR: connection('New connection'),
  CLT: connection('New connection in a cluster development'),
  ECO: connection('Urgent changeover to gas'),
  AML: atMeter('Lock the meter', '', cutOff('Plugged')),
  RML: atMeter('Unlock the meter', '10-22', CONNECTED),
  MRM: atMeter('Remove the regulator', '10-23', cutOff('No Reg')),
  MTN: atMeter('Refit the regulator', '10-22', CONNECTED),
  DSD: atMeter('Disconnect in the street', '21-78', cutOff('Turned off')),
  RSD: atMeter('Reconnect in the street', '21-78', CONNECTED),
  TCI: atMeter('Fit an isolation coupling', '', cutOff('Trailer AC')),
  SDR: { ...atMeter('Permanent removal', '21-78', REMOVED), closure: ['removedMeter'] },
  MCH: {
    name: 'Meter change',
    by: 'network',
    closure: [...SWAP, 'position'],
    completed: '10-10',
    notDone: '10-98',
  },
  MRT: {
    name: 'Take the meter for testing',
    by: 'current',
    closure: SWAP,
    completed: '10-18',
    notDone: '10-98',
  },
  UMS: {
    name: 'Upgrade the meter, pressure or service',
    by: 'current',
    request: ['load', 'pressure'],
    closure: ['index'],
    completed: '10-10',
    notDone: '10-98',
  },
  DFC: {
    name: 'Complaint',
    by: 'current',
    byAddress: true,
    request: ['contact', 'comments'],
    completed: '48-78',
    notDone: '48-98',
  },
  OTH: { name: 'Other', by: 'current', request: ['comments'], completed: '10-78', notDone: '10-98' },
};
