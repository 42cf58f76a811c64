import type { z } from 'zod';
import { type Field, optional } from '../../core/layouts/field.ts';
import { ADDRESS, type Address } from '../registry/details.ts';

const STRUCTURED = {
  flatType: 'FlatOrUnit/FlatOrUnitType',
  flatNumber: 'FlatOrUnit/FlatOrUnitNumber',
  floorType: 'FloorOrLevel/FloorOrLevelType',
  floorNumber: 'FloorOrLevel/FloorOrLevelNumber',
  buildingName: 'BuildingOrPropertyName',
  locationDescriptor: 'LocationDescriptor',
  houseNumber: 'House/HouseNumber',
  houseNumberSuffix: 'House/HouseNumberSuffix',
  lotNumber: 'Lot/LotNumber',
  streetName: 'Street/StreetName',
  streetType: 'Street/StreetType',
  streetSuffix: 'Street/StreetSuffix',
};

const PATHS: Record<string, string> = {
  ...Object.fromEntries(Object.entries(STRUCTURED).map(([key, path]) => [key, `StructuredAddress/${path}`])),
  suburb: 'SuburbOrPlaceOrLocality',
  state: 'StateOrTerritory',
  postcode: 'PostCode',
};

type AddressFields = Record<keyof Address, Field<z.ZodOptional<z.ZodType<string | undefined>>>>;

/**
 * The parts of the `AustralianAddress` at a path. Each is optional, since a transaction may have no address.
 * A corner site names two streets, and the first is read.
 */
export function addressAt(path: string): AddressFields {
  const fields = Object.entries(ADDRESS).map(([key, field]) => [
    key,
    { ...optional<string | undefined>(field), label: `${path}/${PATHS[key]}`, repeats: 'first' },
  ]);
  return Object.fromEntries(fields);
}
