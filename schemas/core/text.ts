/** The start of some text, which never ends on half of a surrogate pair. */
export function cut(text: string, length: number): string {
  return text.slice(0, length).replace(/\p{Cs}$/u, '');
}
