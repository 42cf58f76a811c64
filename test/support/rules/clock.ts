const WALL_CLOCK = new Intl.DateTimeFormat('sv', {
  timeZone: 'Pacific/Auckland',
  dateStyle: 'short',
  timeStyle: 'medium',
});

/** `YYYY-MM-DD HH:MM:SS` in New Zealand, by the runtime's own zone data. */
export const wallClock = (instant) => WALL_CLOCK.format(instant);

/** The instant of a New Zealand date and time; ten in the morning if only the date is given. */
export function nz(local) {
  const [date, time = '10:00'] = local.split(' ');
  const candidates = ['+13:00', '+12:00'].map((offset) => new Date(`${date}T${time}${offset}`));
  return candidates.find((instant) => wallClock(instant).startsWith(`${date} ${time.slice(0, 5)}`));
}

export function plusDays(date, days) {
  return new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);
}
