/** Linepack's own addition to Table 5, which has no code for it. */
export const NO_ACCESS = 'NAC';

/** Table 5: the simple closure. */
export const CLOSURE_CODES = {
  GOA: 'Going on arrival',
  ICC: 'Internal customer fault, contractor engaged',
  ITC: 'Internal customer fault, no contractor engaged',
  REL: 'Load control device replaced',
  SIG: 'Signal missed',
  NWF: 'Network fault',
  [NO_ACCESS]: 'No access',
};

/** Table 6. They share a field with Table 5. */
export const REJECT_REASONS = {
  R1: 'Too little of the address',
  R2: 'Too few other details',
  R3: 'Duplicate number',
  R4: 'Duplicate details',
  R5: 'Part of an area outage',
};

/** Table 7(b) */
export const CHARGED_TO = {
  A: 'Network overhead',
  B: 'Network underground',
  C: 'Customer installation',
  D: 'Trader request',
};

/** Table 8, less the letters to which it gives no meaning. */
export const ASSETS = {
  A: 'Internal fault',
  B: 'Low voltage box',
  C: 'Underground cable',
  D: 'Temporary safety disconnection for the customer',
  E: 'Temporary safety reconnection for the customer',
  F: 'Network fuse',
  G: 'Trader issue',
  H: 'Fuse holder, base or cutout',
  I: 'Insulator',
  J: 'Jumper cable',
  L: 'Network line',
  M: 'Overhead service line',
  N: 'No action',
  O: 'Neutral cable',
  P: 'Pole',
  Q: 'Close proximity permit',
  R: 'Load control device',
  S: 'Streetlight',
  T: 'Transformer',
  X: 'Cross arm',
  Z: 'Line down',
};

/** Table 9, less Z, to which it gives no meaning. */
export const REASONS = {
  A: 'Animal',
  B: 'Bird strike',
  C: 'Polly loggers requested',
  D: 'Aged device',
  E: 'Emergency',
  F: 'Fire service call',
  G: 'Chargeable',
  H: 'Hit by a third party',
  I: 'Not the network’s, no action',
  J: 'Junction Street control room',
  K: 'Third party damage',
  L: 'Lightning',
  M: 'Motor vehicle',
  N: 'Not a network fault',
  O: 'Overload',
  P: 'Poor workmanship',
  Q: 'Fault in the customer’s meter board',
  R: 'Error',
  S: 'Complete',
  T: 'Trees',
  U: 'Unknown',
  V: 'Vandalism',
  W: 'Weather',
  X: 'Customer upgrade required',
  Y: 'Network upgrade required',
};

/** The entries under "What faulted" in Table 10 that mean that the work was not done. */
export const UNDONE_IN_WORDS = new Map<string, 'noAccess' | 'notDone'>([
  ['no access to property', 'noAccess'],
  ['customer not on site', 'noAccess'],
  ['address not found', 'notDone'],
]);
