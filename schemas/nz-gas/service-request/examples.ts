import type { Eiep6Body, Eiep6Type } from './messages.ts';

const icp = '0000000001SBEC5';
const request = { icp, network: 'NETA', contactName: 'The Occupier', responsibilityAdvised: 'Y' } as const;
const update = { icp, recipient: 'RETA', statusDate: '2027-03-01', statusTime: '09:00:00' };

export const EIEP6_EXAMPLES = {
  SVFAULT: { ...request, recipient: 'NETA', number: 'F1001', jobType: 'NHW', emergency: 'N' },
  RESFLT: { ...update, number: 'F1001', jobId: 'N-77', jobType: 'NHW', status: 'CM', closureCode: 'NWF' },
  SVREQST: {
    ...request,
    recipient: 'META',
    number: 'J2001',
    jobType: 'MTC',
    details: [{ row: 'meter', componentType: 'M', serialNumber: 'M100', meterType: 'NHH' }],
  },
  SVUPDATE: {
    ...update,
    number: 'J2001',
    jobId: 'M-88',
    jobType: 'MTC',
    status: 'AC',
    powerOn: 'Y',
    mainSwitchOn: 'Y',
  },
} satisfies Record<Eiep6Type, Eiep6Body>;
