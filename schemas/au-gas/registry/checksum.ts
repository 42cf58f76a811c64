/** WA appendix 3. It works on ASCII codes, so it is not Luhn's. */
export function checksumOf(mirn: string): number {
  const codes = [...mirn].reverse().map((char, index) => char.charCodeAt(0) * (index % 2 === 0 ? 2 : 1));
  const total = [...codes.join('')].reduce((sum, digit) => sum + Number(digit), 0);
  return (10 - (total % 10)) % 10;
}
