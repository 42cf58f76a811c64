/** The version of EIEP6 whose layouts these are. */
export const EIEP6_VERSION = '11';

export const CANCEL = 'CCL';

/** Table 3. Parties agree on others by naming them in a service level. */
export const JOB_TYPES = {
  CCL: 'Cancel the request',
  CRD: 'Safety disconnection at the customer’s request',
  DEM: 'Demolition: remove meters',
  DIM: 'Disconnection: remove meters',
  DIP: 'Disconnection: building removal',
  DIS: 'Disconnection: safety',
  DIT: 'Disconnect, and reconnect after 20 minutes',
  EMG: 'Emergency',
  FPN: 'Flickering power',
  FOL: 'Follow up a vacant disconnection',
  HTP: 'Pole, plinth or cable hit',
  HZT: 'Hazardous tree',
  ICF: 'Internal customer fault',
  LDO: 'Line down',
  LDR: 'Line drop',
  LOC: 'Cable location',
  LVT: 'Low voltage',
  MAP: 'Mapping request',
  MTC: 'Meter change',
  MTF: 'Final meter reading',
  MTR: 'Meter reading',
  NHW: 'No hot water',
  NMB: 'Noisy meter board',
  NPN: 'No power',
  OTH: 'Other customer request',
  OTN: 'Other network problem',
  OTR: 'Other trader request',
  POE: 'Point of entry',
  PPN: 'Part power',
  REC: 'Reconnection',
  REL: 'Change or repair a load control device',
  RTT: 'Routine tree work',
  SLT: 'Streetlight',
  SMN: 'Service mains',
  TCH: 'Change of network price component',
  TPD: 'Third party damage',
  UGT: 'Urgent tree work',
  VOL: 'Voltage issue',
  WNC: 'Work for network control',
} as const;
type JobType = keyof typeof JOB_TYPES;

export const DISCONNECTIONS: string[] = ['CRD', 'DEM', 'DIM', 'DIP', 'DIS', 'DIT', 'FOL'] satisfies JobType[];
export const READINGS: string[] = ['MTF', 'MTR'] satisfies JobType[];

/** Table 4 */
export const JOB_STATUSES = {
  RC: 'Received',
  AC: 'Accepted',
  RJ: 'Rejected',
  DS: 'Dispatched',
  OS: 'On site',
  SP: 'Second response planned',
  SW: 'Second response in progress',
  RS: 'Service restored',
  CM: 'Completed',
  CN: 'Cancelled',
} as const;

/** Table 5A */
export const DEVICE_STATUSES = { REM: 'Removed', INS: 'Installed', LR: 'Left running', DAM: 'Damaged' };

export const COMPONENT_TYPES = {
  M: 'Meter',
  C: 'Current transformer',
  V: 'Voltage transformer',
  D: 'Data storage device',
  L: 'Load control device',
};

export const METER_TYPES = { NHH: 'Non half hour', PP: 'Prepay', HHR: 'Half hour' };
/** The metering categories in which a type may be used. HHR may be used in any. */
export const METER_CATEGORIES: Record<string, number[]> = { NHH: [1, 2], PP: [1] };

export const MEDICAL_RESTRICTIONS = {
  MDN: 'Medical dependence notified',
  MDV: 'Medical dependence verified',
};
export const LOCATION_ZONES = { URB: 'Urban', RUR: 'Rural', REM: 'Remote rural' };
export const VOLTAGES = { HV: 'High voltage', LV: 'Low voltage' };
export const FLOW_DIRECTIONS = { I: 'Injection into the network', X: 'Extraction from the network' };

export const DISCONNECTION_METHODS = {
  POL: 'Pole',
  PIL: 'Pillar box',
  MET: 'Meter board',
  REM: 'Remote',
  MSW: 'Main switch',
};
