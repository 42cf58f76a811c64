/** Such as "1 site" or "3 sites", or undefined for none. */
export function countInWords(count: number, one: string, many = `${one}s`): string | undefined {
  return count > 0 ? `${count} ${count === 1 ? one : many}` : undefined;
}
