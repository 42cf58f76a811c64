import type { IcpRow } from '../../../schemas/nz-gas/report/icp-list.ts';
import type { ActiveEvent } from '../../../schemas/nz-gas/report/records.ts';
import { auditNumber } from '../registry/audit-number.ts';
import { meterFlags, meterPressureOf } from '../registry/state.ts';
import type { Span } from './spans.ts';

const auditOf = (event: ActiveEvent | undefined): string | undefined =>
  event && auditNumber(event.type, event.number);

/** A span as a row of the ICP lists. Each column is named, since spreading is many times slower. */
export function icpRow(span: Span): IcpRow {
  const { network, pricing, retailer, placeholder, metering, status, address } = span.events;
  const derived = metering && meterFlags(metering.values);
  return {
    icp: span.icp,
    createdOn: span.createdOn,
    commissionedOn: span.commissionedOn,
    from: span.from,
    to: span.to,
    switchDate: span.heldSince,
    networkAudit: auditOf(network),
    distributor: network?.values.distributor,
    gasGate: network?.values.gasGate,
    icpType: network?.values.icpType,
    networkPressure: network?.values.networkPressure,
    altitude: network?.values.altitude,
    loadSheddingCategory: network?.values.loadSheddingCategory,
    expectedRetailer: network?.values.expectedRetailer,
    installationDetails: network?.values.installationDetails,
    networkReference: network?.userReference,
    pricingAudit: auditOf(pricing),
    maximumHourlyQuantity: pricing?.values.maximumHourlyQuantity,
    networkPriceCategory: pricing?.values.networkPriceCategory,
    lossFactorCode: pricing?.values.lossFactorCode,
    networkPriceDetails: pricing?.values.networkPriceDetails,
    pricingReference: pricing?.userReference,
    retailerAudit: auditOf(retailer),
    retailer: retailer?.values.retailer,
    allocationGroup: retailer?.values.allocationGroup,
    profileCode: retailer?.values.profileCode,
    meterOwner: (retailer ?? placeholder)?.values.meterOwner,
    retailerReference: retailer?.userReference,
    meteringAudit: auditOf(metering),
    meterIdentifier: metering?.values.meterIdentifier,
    meterLocationCode: metering?.values.meterLocationCode,
    standardMeter: metering?.values.standardMeter,
    prepayMeter: metering?.values.prepayMeter,
    advancedMeter: derived?.advancedMeter,
    loggerOwner: metering?.values.loggerOwner,
    correctorOwner: metering?.values.correctorOwner,
    telemetryOwner: metering?.values.telemetryOwner,
    advancedMeterOwner: metering?.values.advancedMeterOwner,
    meteringPriceCategory: metering?.values.meteringPriceCategory,
    meteringDetails: metering?.values.meteringDetails,
    touMeter: derived?.touMeter,
    meterPressure: metering && meterPressureOf(metering.values, network?.values),
    atNetworkPressure: metering?.values.atNetworkPressure,
    registerReadingDigits: metering?.values.registerReadingDigits,
    registerMultiplier: metering?.values.registerMultiplier,
    meteringReference: metering?.userReference,
    statusAudit: auditOf(status),
    status: status?.values.status,
    connectionStatus: status?.values.connectionStatus,
    statusReference: status?.userReference,
    addressAudit: auditOf(address),
    unit: address?.values.unit,
    number: address?.values.number,
    street: address?.values.street,
    suburb: address?.values.suburb,
    town: address?.values.town,
    postCode: address?.values.postCode,
    region: address?.values.region,
    propertyName: address?.values.propertyName,
    addressReference: address?.userReference,
    meteringAuditAgain: auditOf(metering),
  };
}
