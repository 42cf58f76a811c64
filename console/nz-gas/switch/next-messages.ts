import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { MessageType } from '../../../schemas/nz-gas/switch/messages.ts';

export const MESSAGE_LABELS: Record<MessageType, string> = {
  GNT: 'Request switch (GNT)',
  GAN: 'Accept (GAN)',
  GTN: 'Transfer (GTN)',
  GNW: 'Withdraw (GNW)',
  GAW: 'Answer withdrawal (GAW)',
  GNC: 'Dispute reading (GNC)',
  GAC: 'Answer dispute (GAC)',
};

/** What a party might send next, likeliest first. The API decides what it may. */
export function messagesFor({ stage, parties, deadlines }: CaseView, retailer: string): MessageType[] {
  const owes = (type: MessageType): MessageType[] =>
    deadlines.some((each) => each.type === type && each.owedBy === retailer && !each.settledAt) ? [type] : [];
  const [isOld, isNew] = [parties.oldRetailer === retailer, parties.newRetailer === retailer];
  if (!isOld && !isNew) return [];
  const byStage: Record<string, MessageType[]> = {
    requested: isOld ? ['GAN', 'GTN', 'GNW'] : ['GNW'],
    withdrawalRejected: isOld ? ['GAN', 'GTN'] : ['GNW'],
    accepted: isOld ? ['GTN', 'GNW'] : ['GNW'],
    completed: isNew ? ['GNC', 'GNW'] : ['GNW'],
  };
  return [...owes('GAW'), ...owes('GAC'), ...(byStage[stage] ?? [])];
}

export function nextSwitchMessages(found: CaseView, retailer: string): { label: string; href: string }[] {
  return messagesFor(found, retailer).map((type) => ({
    label: MESSAGE_LABELS[type],
    href: `/switch?icp=${found.subject}&type=${type}`,
  }));
}
