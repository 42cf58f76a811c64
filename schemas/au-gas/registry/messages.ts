import { z } from 'zod';
import { optional } from '../../core/layouts/field.ts';
import { decimal, digits, oneOf, patterned, text, word } from '../../core/layouts/fields.ts';
import { ParticipantCode } from '../../core/participants.ts';
import { gasType, transaction } from '../asexml/transaction.ts';
import { CHANGE_REASONS } from './codes.ts';
import { SiteDetails } from './details.ts';
import {
  checksum,
  flag,
  gasZone,
  gboId,
  Mirn,
  meterType,
  mirn,
  mirnStatus,
  timestamp,
  wireDate,
} from './fields.ts';
import { CONSUMPTION, MOST_READS } from './meter-data.ts';

const transmissionZone = (path: string) =>
  patterned(path, 'Num 2', /^\d\d$/, 'Give the first two digits of the gas zone code.');
const heatingValueZone = (path: string) =>
  patterned(path, 'Char 3', /^[0-9A-Z]{3}$/, 'Give the last three characters of the gas zone code.');
const baseLoad = (path: string) => optional(decimal(path, 8, 1));
const heatingRate = (path: string) => optional(decimal(path, 7, 2));
const party = (within: string, role: string) =>
  gboId(`${within}/RoleAssignments/RoleAssignment[Role=${role}]/Party`);

const METER_NOTIFICATION = { element: 'GasMeterNotification', version: 'r9', group: 'SORD' } as const;

/** COM-DP */
export const METER_FIX = transaction(
  METER_NOTIFICATION,
  {
    mirn: mirn('MeterFix/NMI'),
    checksum: checksum('MeterFix/NMI/@checksum'),
    baseLoad: baseLoad('MeterFix/MasterData/BaseLoad'),
    heatingRate: heatingRate('MeterFix/MasterData/TemperatureSensitivityFactor'),
    transmissionZone: transmissionZone('MeterFix/MasterData/TransmissionZone'),
    heatingValueZone: heatingValueZone('MeterFix/MasterData/HeatingValueZone'),
    status: optional(word('MeterFix/MasterData/MIRNStatus', ['Commissioned'])),
    annualConsumption: optional(digits('MeterFix/MasterData/AnticipatedAnnualConsumption', 13)),
    retailer: party('MeterFix', 'USER'),
    network: optional(party('MeterFix', 'NO')),
    meterType: meterType('MeterFix/MeterData/SupplyPointCode'),
    date: wireDate('DateServiceOrderCompleted'),
  },
  { MeterFix: { version: 'r13' } },
);

/** DIS-CON, REC-CON and PR-CON */
export const STATUS_UPDATE = transaction(
  METER_NOTIFICATION,
  {
    mirn: mirn('MIRNStatusUpdate/NMI'),
    checksum: checksum('MIRNStatusUpdate/NMI/@checksum'),
    status: mirnStatus('MIRNStatusUpdate/MasterData/MIRNStatus'),
    date: wireDate('DateServiceOrderCompleted'),
  },
  { MIRNStatusUpdate: { version: 'r13' } },
);

const SINGLE = 'SingleNMIStandingData';

/** DSD */
export const STANDING_DATA_UPDATE = transaction(
  { element: 'NMIStandingDataUpdateNotification', version: 'r9', group: 'MDMT' },
  {
    mirn: mirn(`${SINGLE}/NMI`),
    checksum: checksum(`${SINGLE}/NMI/@checksum`),
    baseLoad: baseLoad(`${SINGLE}/MasterData/BaseLoad`),
    heatingRate: heatingRate(`${SINGLE}/MasterData/TemperatureSensitivityFactor`),
    transmissionZone: optional(transmissionZone(`${SINGLE}/MasterData/TransmissionZone`)),
    heatingValueZone: optional(heatingValueZone(`${SINGLE}/MasterData/HeatingValueZone`)),
    status: optional(mirnStatus(`${SINGLE}/MasterData/MIRNStatus`)),
    commissionedOn: optional(wireDate(`${SINGLE}/MasterData/MIRNCommissionedDate`)),
    smallUse: optional(flag(`${SINGLE}/MasterData/SmallUseCustomer`)),
    lastResort: optional(party(SINGLE, 'ROLR')),
    network: optional(party(SINGLE, 'NO')),
    retailer: optional(party(SINGLE, 'USER')),
    meterType: optional(meterType(`${SINGLE}/MeterData/SupplyPointCode`)),
    modifiedAt: timestamp(`${SINGLE}/LastModifiedDateTime`),
    modifiedBy: optional(gboId(`${SINGLE}/LastModifiedBy`)),
    reason: oneOf(`${SINGLE}/DataChangeReasonCode`, CHANGE_REASONS),
    description: text(`${SINGLE}/DataChangeReasonCode/@description`, 100),
  },
  { [SINGLE]: gasType('GasStandingDataUpdate') },
);

const AT_MIRN = { mirn: Mirn, checksum: checksum('Checksum').schema };

export const NewConnection = METER_FIX.schema.extend({ details: SiteDetails.optional() });

/** DCN, which the ICD leaves as an unstructured notice. */
export const DataChange = z.strictObject({
  ...AT_MIRN,
  date: wireDate('Date').schema.describe('The gas day from which it holds'),
  reason: text('Reason', 200).schema,
  network: ParticipantCode.optional(),
  gasZone: gasZone('Gas Zone').schema.optional(),
  meterType: meterType('Meter Type').schema.optional(),
  baseLoad: baseLoad('Base Load').schema,
  heatingRate: heatingRate('Heating Rate').schema,
});

/** ECNND, which is a notice too. */
export const RegisterCorrection = z.strictObject({
  ...AT_MIRN,
  of: word('Transaction', ['newConnection', 'permanentRemoval']).schema,
  date: wireDate('Date').schema.describe('The day on which it took effect'),
});

export const DetailsChange = z.strictObject({ ...AT_MIRN, details: SiteDetails });

export const MeterData = z.strictObject({ reads: z.array(CONSUMPTION.schema).min(1).max(MOST_READS) });
