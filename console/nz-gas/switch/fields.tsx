import type { ComponentType, ReactNode } from 'react';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { IcpView } from '../../../schemas/nz-gas/registry/api.ts';
import { ALLOCATION_GROUPS } from '../../../schemas/nz-gas/registry/codes.ts';
import * as codes from '../../../schemas/nz-gas/switch/codes.ts';
import type { MessageType } from '../../../schemas/nz-gas/switch/messages.ts';
import { Field } from '../../core/ui/field.tsx';
import { coded } from '../../core/ui/options.ts';
import { Meters, Reading } from './meters.tsx';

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
  return (
    <>
      <div className="fields">
        <Field name="switchDate" type="date" label="Switch date" value={switchDate} />
        <Field name="annualisedConsumption" label="Annual consumption (GJ)" inputMode="numeric" />
        <Field name="meterOwner" label="Meter owner" value={icp.meterOwner ?? undefined} />
      </div>
      <Meters icp={icp} readOn={switchDate} />
    </>
  );
}
