import { optional } from '../../core/layouts/field.ts';
import { relabelled } from '../../core/layouts/field-sets.ts';
import { code, decimal, digits, oneOf, optionalText, text, word, yesNo } from '../../core/layouts/fields.ts';
import { type Fields, table } from '../../core/layouts/layout.ts';
import { DETAILS } from '../registry/details.ts';
import { checksum, fileDate, gboId, mirn, mirnStatus, reference } from '../registry/fields.ts';
import { TRANSFER_REASONS } from '../sawa-transfer/transfer.ts';
import { CUSTOMER, mailPostcode, NMI, SITE_ADDRESS } from './customers.ts';

// The T files are those of appendix G of the SA and WA B2B interface definitions, and of Victoria's CSV data format.

function inLowerCase<F extends Fields>(fields: F): F {
  return relabelled(fields, (label) => label.toLowerCase());
}

const POINT = { mirn: mirn('MIRN'), checksum: checksum('checksum') };

export const T970 = table(
  'CUSTOMERSITEDETAILS',
  inLowerCase({ ...POINT, baseLoad: decimal('bl', 8, 1), heatingRate: decimal('tsf', 7, 2), ...CUSTOMER }),
);

export const T980 = table('ROLR_LISTOFROLRTRANSFERS', {
  ...inLowerCase(POINT),
  failed: gboId('frb'),
  lastResort: gboId('rolr'),
  movedOn: fileDate('rolr_date'),
});

const SUPPLY = {
  ...NMI,
  distributionTariff: DETAILS.distributionTariff,
  transmissionZone: code('Transmission_Zone', 2),
  heatingValueZone: code('Heating_Value_Zone', 3),
  customerCharacterisation: DETAILS.customerCharacterisation,
  classification: optional(code('Customer_Classification_Code', 20)),
  threshold: optional(code('Customer_Threshold_Code', 20)),
};
const status = mirnStatus('MIRN_Status');
const meterNumber = optional(code('Meter_Serial_Number', 12));
const readOn = optional(fileDate('Current_Read_Date'));
const METER = {
  meterNumber,
  pressureCorrectionFactor: DETAILS.pressureCorrectionFactor,
  meterStatus: DETAILS.meterStatus,
  supplyPoint: optional(oneOf('Supply_Point_Code', { B: 'Basic', I: 'Interval', T: 'Transmission' })),
  readOn,
  nextScheduledReadDate: DETAILS.nextScheduledReadDate,
};
const READING = {
  readFrequency: DETAILS.readFrequency,
  specialReadOn: optional(fileDate('Next_Scheduled_Special_Read_Date')),
  telemetry: optional(yesNo('Communication_Equipment_Present')),
};
const charge = (prefix: string) => ({
  chargeCategory: optionalText(`${prefix}_Category`, 20),
  chargeAmount: optional(decimal(`${prefix}_Amount`, 9, 2)),
  chargeExpiresOn: optional(fileDate(`${prefix}_Expiry_Date`)),
});

export const T1000 = table('MIRNSTANDINGDATA', {
  ...SUPPLY,
  status,
  ...METER,
  ...READING,
  ...charge('Excluded_Services_Charges_Charge_Item'),
});

export const T1000_VIC = table(T1000.name, { ...SUPPLY, ...METER, status, ...READING, ...charge('Charge') });

/** Since 1 May 2024 its meter's columns are needed only where there is a meter. */
export const T1005 = table('ACCOUNTCREATION', {
  ...NMI,
  meterNumber,
  meterSize: optional(code('Meter_Type_Size_Code', 3)),
  index: optional(digits('Current_Index_Value', 7)),
  readOn,
  readingDayNumber: DETAILS.readingDayNumber,
  access: optionalText('Access_Details', 200),
  mapReference: optionalText('Melway_Grid_Reference', 9),
  meterPosition: DETAILS.meterPosition,
});

/** The note to T1005 asks for this list, and gives it no layout. */
export const WITHOUT_METERS = table('MIRNSWITHOUTMETERS', NMI);

export const T1050 = table('SERVICE_ORDERS_INFLIGHT', {
  ...NMI,
  jobCode: code('Job Enquiry Code', 4),
  ...SITE_ADDRESS,
  mailPostcode,
  instructions: text('Special Job Instructions', 160),
});

export const T1060 = table('LISTOFAEMOMETERFIXES', {
  ...POINT,
  baseLoad: text('Baseload', 10),
  heatingRate: text('Temperature_Sensitivity_Factor', 10),
  subNetwork: code('Network_Id', 4),
  status,
  lastResort: gboId('Party'),
  role: word('Role', ['USER']),
  commissionedOn: fileDate('Date_Service_Order_Completed'),
});

export const T1070 = table('ACCELERATEDTRANSFERS', {
  requestId: reference('Change_Id'),
  ...POINT,
  reason: oneOf('Change_Reason_Code', TRANSFER_REASONS),
  status: oneOf('Change_Status', { RCO: 'Accelerated', RCA: 'Cancelled' }),
  changeDate: fileDate('Actual_Change_Date'),
  endDate: optional(fileDate('Actual_End_Date')),
  role: word('Role_Name_Accelerated_Transfers', ['NO', 'USER C', 'USER N']),
  incoming: optional(gboId('New_Fro')),
});

// ICD 8.7.8 and 8.7.9

const ICD_POINT = { mirn: mirn('MIRN'), checksum: checksum('MIRN_CHECKSUM') };

export const TRANSFERRED_WA = table('PROV-ROLR-TFR', {
  ...ICD_POINT,
  status: mirnStatus('MIRN_STATUS'),
  lastResort: gboId('USER_GBO_ID'),
});

export const TRANSFERRED_SA = table(TRANSFERRED_WA.name, {
  ...ICD_POINT,
  failed: gboId('FRB'),
  lastResort: gboId('ROLR_ID'),
  movedOn: fileDate('ROLR_DATE'),
});

export const CANCELLED_WA = table('PROV-ROLR-CNCL-TX', {
  requestId: reference('INITIATING_REQUEST_ID'),
  ...ICD_POINT,
  lodgedOn: fileDate('PROCESS_START_DATE'),
});

/** Linepack's own answer to a customer list. */
export const ACKNOWLEDGEMENT = table('ROLR-ACK', {
  result: word('Result', ['Accepted', 'Refused', 'Error', 'Warning']),
  line: optional(digits('Line', 7)),
  field: optionalText('Field', 40),
  code: optional(code('Code', 4)),
  message: text('Message', 200),
  remedy: optionalText('Remedy', 200),
});
