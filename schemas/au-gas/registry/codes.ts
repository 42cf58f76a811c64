/** ICD appendix C. The last is Linepack's own, and is never sent. */
export const CHANGE_REASONS = {
  DCR001: 'Transfer',
  DCR002: 'Error correction (Transfer)',
  DCR003: 'Error correction (MIRN permanently removed)',
  DCR004: 'Change to standing data',
  DCR005: 'Change to MIRN status',
  DCR006: 'MIRN permanently removed',
  DCR007: 'New Connection',
  DCR008: 'Error correction (New Connection)',
  ROLR: 'Retailer of last resort',
} as const;
export type ChangeReason = keyof typeof CHANGE_REASONS;

export const READ_TYPES = { A: 'Actual', E: 'Estimated', S: 'Substituted', D: 'Deemed' } as const;
export type ReadType = keyof typeof READ_TYPES;

export const READ_REASONS = {
  SRF: 'Special final read',
  SRR: 'Special reference read',
  SRA: 'Special account investigation',
  SRD: 'Special disconnection',
  SRT: 'Special transfer read',
  SCH: 'Scheduled read',
  INI: 'Meter installed',
  REM: 'Meter removed',
  OSO: 'Other service order',
  MDV: 'Meter data verification',
} as const;

/** WA cl 373: a small use customer takes less than this many megajoules a year. */
export const SMALL_USE_LIMIT = 1_000_000;

/** Each change of status, by the status it leads to, with the ICD's name for its flows. */
export const STATUS_CHANGES = {
  Decommissioned: { name: 'Disconnection', flow: 'DIS' },
  Commissioned: { name: 'Reconnection', flow: 'REC' },
  Deregistered: { name: 'Permanent removal', flow: 'PR' },
} as const;

/** How aseXML spells the register's codes for a kind of customer, and for how often a meter is read. */
export const CHARACTERISATIONS = {
  MB: 'Metropolitan Business',
  MR: 'Metropolitan Residential',
  NB: 'Non Metropolitan Business',
  NR: 'Non Metropolitan Residential',
} as const;

export const READ_FREQUENCIES = { B: 'Bi Monthly', M: 'Monthly', Q: 'Quarterly' } as const;
