import { optional } from '../../core/layouts/field.ts';
import { date, oneOf, optionalText, time, yesNo } from '../../core/layouts/fields.ts';
import { layout } from '../../core/layouts/layout.ts';
import { participantCode } from '../../core/participants.ts';
import { icp } from '../registry/icp.ts';
import { ASSETS, CHARGED_TO, CLOSURE_CODES, REASONS, REJECT_REASONS } from './closure-codes.ts';
import { JOB_STATUSES, VOLTAGES } from './codes.ts';
import * as field from './fields.ts';
import { flag, spare } from './fields.ts';

const ADDRESSING = {
  version: field.version,
  sender: field.sender,
  sentOnBehalfOf: participantCode('Sent on Behalf Of'),
  recipient: participantCode('Recipient'),
};
const JOB = { number: field.number, jobId: field.identifier('Recipient Job ID', 15), jobType: field.jobType };
const STATUS = {
  status: { ...oneOf('Job Status Code', JOB_STATUSES), format: 'Char 10' },
  closureCode: optional(oneOf('Job Closure or Reject Reason Code', { ...CLOSURE_CODES, ...REJECT_REASONS })),
};
const SINCE = { statusDate: date('Status Date'), statusTime: time('Status Time') };

export const ITEMISED_CLOSURE = {
  closureVoltage: optional(oneOf('Job Closure Code: Job', VOLTAGES)),
  closureChargeTo: optional(oneOf('Job Closure Code: Charge To', CHARGED_TO)),
  closureAsset: optional(oneOf('Job Closure Code: Asset or Equipment', ASSETS)),
  closureReason: optional(oneOf('Job Closure Code: Reason', REASONS)),
};

export const TEXT_CLOSURE = {
  equipment: optionalText('Job Closure: Equipment', 50),
  whatFaulted: optionalText('Job Closure: What Faulted', 50),
  issue: optionalText('Job Closure: Issue', 50),
  remedy: optionalText('Job Closure: Remedy', 50),
};

/** Section 4 */
export const RESFLT = layout('HDR', {
  fileType: oneOf('File Type', { RESFLT: 'Network fault update' }),
  ...ADDRESSING,
  ...JOB,
  icp,
  ...STATUS,
  spare1: spare,
  ...ITEMISED_CLOSURE,
  ...TEXT_CLOSURE,
  ...SINCE,
  additionalInformation: optionalText('Additional Information', 75),
  powerOn: flag('Power On Flag'),
  mainSwitchOn: flag('Main Switch On'),
  rowCount: field.rowCount,
});

/** Section 7. The ICP may be null, as its request's may. */
export const SVUPDATE = layout('HDR', {
  fileType: oneOf('File Type', { SVUPDATE: 'Service request update' }),
  ...ADDRESSING,
  receivedOnBehalfOf: participantCode('Received on Behalf Of'),
  ...JOB,
  icp: optional(icp),
  contractorZone: optionalText('Contractor Zone', 50),
  ...STATUS,
  ...TEXT_CLOSURE,
  ...SINCE,
  certificateNumber: optionalText('Metering Installation Certificate Number', 15),
  certificateExpiry: optional(date('Metering Installation Certification Expiry Date')),
  meterLocation: optionalText('Meter Location Description', 50),
  fuseSize: field.fuseSize,
  phases: field.phases,
  additionalInformation: optionalText('Additional Information', 75),
  spare1: spare,
  powerOn: yesNo('Power On Flag'),
  mainSwitchOn: yesNo('Main Switch On'),
  disconnectionMethod: field.disconnectionMethod,
  rowCount: field.rowCount,
});
