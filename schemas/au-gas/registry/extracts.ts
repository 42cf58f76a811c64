import { optional } from '../../core/layouts/field.ts';
import { code, decimal, oneOf, yesNo } from '../../core/layouts/fields.ts';
import { table } from '../../core/layouts/layout.ts';
import { checksum, fileDate, gboId, mirn, mirnStatus } from './fields.ts';

const POINT = {
  mirn: mirn('MIRN'),
  checksum: checksum('MIRN_CHECKSUM'),
  status: mirnStatus('MIRN_STATUS'),
  commissionedOn: fileDate('MIRN_COMMISSIONED_DATE'),
};

const retailer = gboId('USER_GBO_ID');

const ITEMS = {
  lastResort: optional(gboId('ROLR_ID')),
  network: gboId('NETOP_GBO_ID'),
  meterType: oneOf('METER_TYPE', { B: 'Basic', I: 'Interval' }),
  transmissionZone: code('TRANSMISSION_ZONE', 2),
  heatingValueZone: code('HV_ZONE', 3),
  smallUse: yesNo('SMALL_CUSTOMER'),
  baseLoad: optional(decimal('NON_TEMP_SENSITIVE_BASELOAD', 8, 1)),
  heatingRate: optional(decimal('TEMP_SENSITIVE_HEATING_RATE', 7, 2)),
  modifiedOn: fileDate('LAST_MODIFICATION_DATE'),
  modifiedBy: gboId('PARTICIPANT_LAST_CHANGE'),
};

const generatedOn = fileDate('DATA_GENERATION_DATE');

/** ICD 8.7.3 */
export const BULK_STANDING_DATA = table('PROV-BSD', {
  ...POINT,
  retailer,
  retailerSince: fileDate('CU_EFFECTIVE_DATE'),
  ...ITEMS,
  generatedOn,
});

/** ICD 8.7.4. The start and end are those of the request, as far as the record holds for them. */
export const HISTORICAL_STANDING_DATA = table('PROV-HSD', {
  ...POINT,
  from: fileDate('START_DATE'),
  to: fileDate('END_DATE'),
  retailer,
  ...ITEMS,
  effectiveOn: fileDate('RECORD_EFFECTIVE_FROM_DATE'),
  generatedOn,
});
