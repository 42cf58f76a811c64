import { type ComponentType, type ReactNode, useState } from 'react';
import type { CaseView } from '../../schemas/cases/api.ts';
import type { IcpView } from '../../schemas/nz-registry/api.ts';
import { ALLOCATION_GROUPS } from '../../schemas/nz-registry/codes.ts';
import type { MeterLocation } from '../../schemas/nz-registry/reference.ts';
import * as codes from '../../schemas/nz-switch/codes.ts';
import type { MessageType } from '../../schemas/nz-switch/messages.ts';
import { useGet } from '../api/queries.ts';
import type { Listing } from '../api/request.ts';
import { coded, Field } from '../ui/form.tsx';

/** The register as it stands today, and the latest switch. */
export interface Prefill {
  icp: IcpView;
  facts: CaseView['facts'];
}

/** An answer cannot be taken back, so none is chosen beforehand. */
const UNCHOSEN = { '': 'Choose' };

export const MESSAGE_FIELDS: Record<MessageType, ComponentType<Prefill>> = {
  GNT: ({ icp }) => (
    <div className="fields">
      <Field name="switchType" label="Switch type" options={coded(codes.SWITCH_TYPES)} />
      <Field
        name="requestedSwitchDate"
        type="date"
        label="Requested switch date"
        hint="Needed for a move-in"
      />
      <Field
        name="allocationGroup"
        label="Allocation group"
        options={coded(ALLOCATION_GROUPS)}
        value={icp.allocationGroup ?? '6'}
      />
      <Field name="profileCode" label="Profile" value={icp.profileCode ?? 'GGRP'} />
      <Field name="consumerName" label="Consumer name (optional)" />
      <Field name="meterReadingHistory" label="Ask for reading history" options={{ '': 'No', Y: 'Yes' }} />
    </div>
  ),
  GAN: ({ icp, facts }) => (
    <div className="fields">
      <Field name="acceptanceCode" label="Acceptance" options={coded(codes.ACCEPTANCE_CODES)} />
      <Field
        name="expectedSwitchDate"
        type="date"
        label="Expected switch date"
        value={facts.requestedSwitchDate ?? icp.on}
      />
    </div>
  ),
  GTN: Transfer,
  GNW: () => <Field name="reasonCode" label="Reason" options={coded(codes.WITHDRAWAL_REASONS)} />,
  GAW: () => (
    <Field
      name="responseCode"
      label="Answer"
      options={{ ...UNCHOSEN, ...coded(codes.WITHDRAWAL_RESPONSES) }}
    />
  ),
  GNC: ({ icp, facts }) => (
    <div className="fields">
      <Field name="switchDate" type="date" label="Switch date" value={facts.switchDate ?? undefined} />
      <Field name="meterIdentifier" label="Meter" value={icp.metering?.meterIdentifier} />
      <Reading path="" label="Proposed reading" />
      <Field name="basis" label="Basis for it" />
    </div>
  ),
  GAC: () => (
    <Field
      name="responseCode"
      label="Answer"
      options={{ ...UNCHOSEN, ...coded({ A: 'Accepted', D: 'Declined' }) }}
    />
  ),
};

function Transfer({ icp, facts }: Prefill): ReactNode {
  const expected = facts.expectedSwitchDate ?? facts.requestedSwitchDate ?? icp.on;
  const [switchDate = icp.on] = [expected, icp.on].sort();
  const metered = icp.metering && icp.metering.meterIdentifier !== 'REMOVED';
  return (
    <>
      <div className="fields">
        <Field name="switchDate" type="date" label="Switch date" value={switchDate} />
        <Field name="annualisedConsumption" label="Annual consumption (GJ)" inputMode="numeric" />
        <Field name="meterOwner" label="Meter owner" value={icp.meterOwner ?? undefined} />
      </div>
      <Repeated noun="meter" start={metered ? 1 : 0} least={0}>
        {(index) => (
          <Meter path={`meters[${index}].`} held={index === 0 ? icp.metering : null} readOn={switchDate} />
        )}
      </Repeated>
    </>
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
  const locations = useGet<Listing<MeterLocation>>('/v1/nz/meter-locations').data?.items ?? [];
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

function Reading({ path, label }: { path: string; label: string }): ReactNode {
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
