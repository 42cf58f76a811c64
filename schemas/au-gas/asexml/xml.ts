/** An element, with no namespace prefix on its name. An attribute keeps its prefix only when it is written. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
  /** Where its start tag ends, and its span of characters, if it was read from a file. */
  source?: { line: number; start: number; end: number };
}

export const XML_LIMITS = { bytes: 2 * 1024 * 1024, depth: 32 };

export function element(
  name: string,
  attributes: Record<string, string> = {},
  content: XmlElement[] | string = [],
): XmlElement {
  return typeof content === 'string'
    ? { name, attributes, children: [], text: content }
    : { name, attributes, children: content, text: '' };
}
