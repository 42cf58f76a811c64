/** A decimal number times ten to the power of `places`. Any further places must be zeros. */
export function scaled(decimal: string, places: number): bigint {
  const point = decimal.indexOf('.');
  if (point < 0) return BigInt(decimal) * 10n ** BigInt(places);
  return BigInt(decimal.slice(0, point) + decimal.slice(point + 1, point + 1 + places).padEnd(places, '0'));
}

/** The reverse of `scaled`, with every place written. */
export function unscaled(value: bigint, places: number): string {
  const digits = String(value < 0n ? -value : value).padStart(places + 1, '0');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
