import { SaxesParser } from 'saxes';
import { create } from 'xmlbuilder2';
import { element, XML_LIMITS, type XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import { type Checked, type Fault, fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

export function looksLikeXml(text: string): boolean {
  return /^\s*</.test(text);
}

class Unreadable extends Error {
  constructor(readonly found: Fault) {
    super(found.message);
  }
}

/** xmlbuilder2's own parser takes unclosed and mismatched tags without a word, and knows no lines, so saxes reads. */
export function readXml(text: string): Checked<{ root: XmlElement; namespace: string | undefined }> {
  // A declaration must come first, so blank lines before it are counted apart.
  const lead = text.slice(0, text.indexOf('<'));
  const parser = new SaxesParser();
  const line = (): number => parser.line + linesBefore;
  const linesBefore = lead.split('\n').length - 1;
  const document = element('');
  const open = [document];
  let namespace: string | undefined;

  function refuse(found: Fault): never {
    throw new Unreadable({ ...found, line: line() });
  }
  function addText(more: string): void {
    const current = open.at(-1);
    if (current) current.text += more;
  }
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^[\d: ]+|\.$/g, '').slice(0, 100);
    refuse(fault(GENERAL_FAULTS.brokenXml, null, reason.toWellFormed()));
  });
  parser.on('doctype', () => refuse(fault(GENERAL_FAULTS.doctype, null)));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > XML_LIMITS.depth)
      refuse(fault(GENERAL_FAULTS.tooLarge, null, `XML nests at most ${XML_LIMITS.depth} deep`));
    if (open.length === 1)
      namespace = attributes[name.includes(':') ? `xmlns:${name.split(':')[0]}` : 'xmlns'];
    const own = Object.entries(attributes).filter(([key]) => !key.startsWith('xmlns'));
    const opened = element(
      withoutPrefix(name),
      Object.fromEntries(own.map(([k, v]) => [withoutPrefix(k), v])),
    );
    const end = lead.length + parser.position;
    opened.source = { line: line(), start: text.lastIndexOf('<', end - 1), end };
    open.at(-1)?.children.push(opened);
    open.push(opened);
  });
  parser.on('closetag', () => {
    const source = open.pop()?.source;
    if (source) source.end = lead.length + parser.position;
  });

  try {
    parser.write(text.slice(lead.length)).close();
  } catch (error) {
    if (error instanceof Unreadable) return { ok: false, faults: [error.found] };
    throw error;
  }
  return { ok: true, value: { root: document.children[0] ?? document, namespace } };
}

type Builder = ReturnType<typeof create>;

/** xmlbuilder2 leaves alone any ampersand that looks like the start of an entity. */
const literally = (text: string): string => text.replaceAll('&', '&amp;');

export function writeXml(root: XmlElement): string {
  const document = create({ version: '1.0', encoding: 'UTF-8', invalidCharReplacement: '?' });
  append(document, root);
  return `${document.end({ prettyPrint: true })}\n`;
}

function append(parent: Builder, { name, attributes, children, text }: XmlElement): void {
  const escaped = Object.entries(attributes).map(([key, value]) => [key, literally(value)]);
  const node = parent.ele(name, Object.fromEntries(escaped));
  if (text) node.txt(literally(text));
  for (const child of children) append(node, child);
}
