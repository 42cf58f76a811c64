import { isDeepStrictEqual } from 'node:util';

// A second account of the register, from the specification and none of the product's code. It keeps a
// diary for each event type, has no NEW, READY or placeholder events, and judges a change by reading
// every day of the month.

const DAYS = Array.from({ length: 31 }, (_, index) => index + 1);
const TYPES = ['network', 'pricing', 'address', 'status', 'retailer', 'metering'];
const RETAILED = ['ACTC', 'ACTV', 'INACT', 'INACP'];
const dayOf = (date) => Number(date.slice(8));
const withoutBlanks = (values) =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value != null));

export class RegisterModel {
  diaries = Object.fromEntries(TYPES.map((type) => [type, {}]));
  written = 0;
  switches = [];
  underWay = false;

  days = (type) => Object.keys(this.diaries[type]).map(Number);
  entry = (type, day) => this.diaries[type][this.days(type).findLast((each) => each <= day)];
  values = (type, day) => this.entry(type, day)?.values;

  complete(day) {
    const { gasGate, icpType, networkPressure, altitude, loadSheddingCategory } = this.values('network', day);
    const { networkPriceCategory, lossFactorCode } = this.values('pricing', day) ?? {};
    return [
      gasGate,
      icpType,
      networkPressure,
      altitude,
      loadSheddingCategory,
      networkPriceCategory,
      lossFactorCode,
    ].every((value) => value != null);
  }

  status(day) {
    return (
      this.values('network', day) &&
      (this.values('status', day)?.status ?? (this.complete(day) ? 'READY' : 'NEW'))
    );
  }

  owner(role, day) {
    if (role === 'distributor') return this.values('network', day)?.distributor;
    const retail = this.values('retailer', day);
    if (role === 'retailer') return retail?.retailer;
    return retail ? retail.meterOwner : this.entry('metering', day)?.by;
  }

  /** What the register should say on a day. */
  on(day) {
    const network = this.values('network', day);
    if (!network) return null;
    const meter = this.values('metering', day);
    return {
      createdOn: this.days('network')[0],
      status: this.status(day),
      distributor: network.distributor,
      retailer: this.owner('retailer', day) ?? null,
      meterOwner: this.owner('meterOwner', day) ?? null,
      allocationGroup: this.values('retailer', day)?.allocationGroup ?? null,
      altitude: network.altitude ?? null,
      lossFactorCode: this.values('pricing', day)?.lossFactorCode ?? null,
      number: this.values('address', day).number ?? null,
      meter: meter
        ? [
            meter.meterIdentifier,
            meter.atNetworkPressure === 'Y' ? `${network.networkPressure}.00` : meter.meterPressure,
          ]
        : null,
    };
  }

  write(type, day, by, values) {
    this.written += 1;
    this.diaries[type][day] = {
      by,
      values: withoutBlanks(values),
      order: this.written,
      over: this.diaries[type][day],
    };
  }

  /** Whether a maintenance message should be accepted. If so it is applied. */
  maintain(message) {
    const before = structuredClone(this.diaries);
    const accepted = this.permits(message) && DAYS.every((day) => this.sound(day));
    if (!accepted) this.diaries = before;
    return accepted;
  }

  sound(day) {
    const [from, to] = [this.status(day - 1), this.status(day)];
    if (!to) return true;
    if (!this.values('address', day)) return false;
    if (from === 'DECR') return !this.diaries.status[day] && !this.diaries.retailer[day];
    if (to === 'DECR') return !['ACTC', 'ACTV', 'INACT'].includes(from);
    if (RETAILED.includes(to) !== Boolean(this.owner('retailer', day))) return false;
    return !RETAILED.includes(to) || (this.complete(day) && (RETAILED.includes(from) || to !== 'INACP'));
  }

  permits({ type, sender, body, today }) {
    if (type === 'creation-date') return this.backdate(sender, dayOf(body.creationDate));
    if (type === 'distributor-transfer') return this.transfer(body, today);
    const sections = TYPES.filter((each) => body[each]).map((each) => {
      const { eventDate, ...values } = withoutBlanks(body[each]);
      return { type: each, day: dayOf(eventDate), values };
    });
    const role = { dis: 'distributor', ret: 'retailer', met: 'meterOwner' }[type.slice(0, 3)];
    if (type.endsWith('reversal')) return this.reverse(role, sender, sections[0]);
    if (
      type !== 'creation' &&
      !sections.every((each) => each.day <= today && this.mayEnter(role, sender, each, sections))
    )
      return false;
    for (const each of sections) this.write(each.type, each.day, sender, each.values);
    return true;
  }

  mayEnter(role, sender, { type, day, values }, sections) {
    const there = this.diaries[type][day];
    if (!this.status(day) || (there && (there.by !== sender || isDeepStrictEqual(there.values, values))))
      return false;
    const steady = DAYS.every((each) => each < day || this.status(each) === this.status(day));
    if (values.status === 'DECR' && (this.underWay || !steady)) return false;
    if (role === 'distributor' || this.days('retailer').length > 0) return this.owner(role, day) === sender;
    if (role === 'retailer') return sections.length === 2 && steady && this.status(day) === 'READY';
    return (
      this.status(31) !== 'DECR' && Object.values(this.diaries.metering).every(({ by }) => by === sender)
    );
  }

  reverse(role, sender, { type, day }) {
    if (this.diaries[type][day]?.by !== sender) return false;
    if (type === 'status' && role === 'distributor' && this.status(day - 1) !== 'INACP') return false;
    if (['network', 'retailer'].includes(type) && this.owner(role, day - 1) !== sender) {
      const later = TYPES.some((each) => this.days(each).at(-1) > day);
      if (type === 'network' || this.owner(role, day - 1) || later || this.underWay) return false;
      delete this.diaries.status[day];
      const appointed = this.entry('metering', day - 1)?.by;
      if (appointed && this.diaries.metering[day]?.by !== appointed) delete this.diaries.metering[day];
    }
    return delete this.diaries[type][day];
  }

  backdate(sender, day) {
    const [created] = this.days('network');
    if (this.owner('distributor', created) !== sender || day >= created || this.days('status').length > 0)
      return false;
    for (const diary of [this.diaries.network, this.diaries.pricing, this.diaries.address]) {
      if (diary[created]) diary[day] = diary[created];
      delete diary[created];
    }
    return true;
  }

  transfer({ newDistributor, gasGate, maximumHourlyQuantity, networkPriceCategory, lossFactorCode }, today) {
    if (this.status(today) === 'DECR') return false;
    this.write('network', today, newDistributor, {
      ...this.values('network', today),
      distributor: newDistributor,
      gasGate,
    });
    this.write('pricing', today, newDistributor, {
      maximumHourlyQuantity,
      networkPriceCategory,
      lossFactorCode,
    });
    const moved = this.diaries.address[today];
    if (moved) this.write('address', today, newDistributor, moved.values);
    return true;
  }

  /** The effect of a switch message that was accepted. */
  switched({ type, sender, body }) {
    const latest = this.switches.at(-1);
    if (type === 'GNT') this.switches.push({ to: sender, allocationGroup: body.allocationGroup });
    if (type === 'GTN') {
      const day = dayOf(body.switchDate);
      const outgoing = this.ownMeters().filter(
        (each) => each >= day && this.diaries.metering[each].by !== body.meterOwner,
      );
      const uplifted = this.days('retailer')[0];
      for (const later of this.days('retailer')) if (later > day) delete this.diaries.retailer[later];
      const values = {
        retailer: latest.to,
        allocationGroup: latest.allocationGroup,
        profileCode: 'GGRP',
        meterOwner: body.meterOwner,
      };
      this.write('retailer', day, latest.to, values);
      Object.assign(latest, { day, order: this.written });
      for (const each of this.days('status').filter((other) => other >= day)) {
        if (each === uplifted) this.write('status', each, latest.to, this.values('status', each));
        else delete this.diaries.status[each];
      }
      for (const each of outgoing) {
        if (each === day) this.write('metering', each, body.meterOwner, this.values('metering', each));
        else delete this.diaries.metering[each];
      }
    }
    if (type === 'GAW' && body.responseCode === 'A' && latest.day) this.withdraw(latest);
    this.underWay =
      type === 'GNT' || type === 'GNW' || (type === 'GAW' && body.responseCode === 'R' && !latest.day);
  }

  /** The days of the meters that their own meter owner is responsible for. */
  ownMeters = () =>
    this.days('metering').filter((day) => this.diaries.metering[day].by === this.owner('meterOwner', day));

  withdraw({ to, day: from, order }) {
    const meters = this.ownMeters();
    for (const diary of [this.diaries.retailer, this.diaries.status]) {
      for (const day of DAYS.filter((each) => each >= from)) {
        while (diary[day]?.by === to && diary[day].order >= order) diary[day] = diary[day].over;
        if (!diary[day]) delete diary[day];
      }
    }
    const diary = this.diaries.metering;
    for (const day of meters) {
      const { by } = diary[day];
      while (by !== this.owner('meterOwner', day) && diary[day]?.by === by) diary[day] = diary[day].over;
      if (!diary[day]) delete diary[day];
    }
  }
}
