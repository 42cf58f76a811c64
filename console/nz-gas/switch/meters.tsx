import { type ReactNode, useState } from 'react';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import type { MeterLocation } from '../../../schemas/nz-gas/registry/reference.ts';
import * as codes from '../../../schemas/nz-gas/switch/codes.ts';
import { useItems } from '../../core/api/queries.ts';
import { Field } from '../../core/ui/field.tsx';
import { coded } from '../../core/ui/options.ts';

/** A GTN's meters and their registers. The first starts as the register has it. */
export function Meters({ icp, readOn }: { icp: IcpView; readOn: string }): ReactNode {
  const metered = icp.metering && icp.metering.meterIdentifier !== 'REMOVED';
  return (
    <Repeated noun="meter" start={metered ? 1 : 0} least={0}>
      {(index) => (
        <Meter path={`meters[${index}].`} held={index === 0 ? icp.metering : null} readOn={readOn} />
      )}
    </Repeated>
  );
}

function Meter({
  path,
  held,
  readOn,
}: {
  path: string;
  held: IcpView['metering'];
  readOn: string;
}): ReactNode {
  const locations = useItems<MeterLocation>('/v1/nz/meter-locations');
  return (
    <>
      <div className="fields">
        <Field name={`${path}meterIdentifier`} label="Identifier" value={held?.meterIdentifier} />
        <Field
          name={`${path}meterLocationCode`}
          label="Location"
          value={held?.meterLocationCode}
          options={coded(Object.fromEntries(locations.map(({ code, description }) => [code, description])))}
        />
        <Field
          name={`${path}meterPressure`}
          label="Pressure (kPa)"
          value={held?.meterPressure}
          inputMode="decimal"
        />
        <Field name={`${path}lastActualReadingDate`} type="date" label="Last actual reading" value={readOn} />
      </div>
      <Repeated noun="register" start={1} least={1}>
        {(index) => (
          <div className="fields">
            <Reading path={`${path}registers[${index}].`} label="Switch reading" />
            <Field
              name={`${path}registers[${index}].registerReadingDigits`}
              label="Digits"
              value={held?.registerReadingDigits}
              inputMode="numeric"
            />
            <Field
              name={`${path}registers[${index}].registerMultiplier`}
              label="Multiplier"
              value={held?.registerMultiplier}
              inputMode="numeric"
            />
          </div>
        )}
      </Repeated>
    </>
  );
}

export function Reading({ path, label }: { path: string; label: string }): ReactNode {
  return (
    <>
      <Field name={`${path}switchReading`} label={label} hint="With its leading zeros" inputMode="numeric" />
      <Field name={`${path}readingType`} label="Reading type" options={coded(codes.READING_TYPES)} />
      <Field
        name={`${path}registerContentCode`}
        label="Register content"
        options={coded(codes.REGISTER_CONTENT_CODES)}
      />
    </>
  );
}

function Repeated({
  noun,
  start,
  least,
  children,
}: {
  noun: string;
  start: number;
  least: number;
  children(index: number): ReactNode;
}): ReactNode {
  const [length, setLength] = useState(start);
  return (
    <>
      {[...Array(length).keys()].map((place) => (
        <fieldset key={place}>
          <legend>
            {noun} {place + 1}
          </legend>
          {children(place)}
        </fieldset>
      ))}
      <div className="row">
        <button type="button" className="small" onClick={() => setLength(length + 1)}>
          Add a {noun}
        </button>
        {length > least && (
          <button type="button" className="small" onClick={() => setLength(length - 1)}>
            Remove {noun} {length}
          </button>
        )}
      </div>
    </>
  );
}
