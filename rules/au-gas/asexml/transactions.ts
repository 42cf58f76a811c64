import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';
import { element, type XmlElement } from '../../../schemas/au-gas/asexml/xml.ts';
import type { Fields, RecordOf } from '../../../schemas/core/layouts/layout.ts';
import type { Lines } from '../../../schemas/core/messages.ts';

interface Step {
  name: string;
  where?: { name: string; text: string };
}

function stepsOf(path: string): { steps: Step[]; attribute: string | undefined } {
  const [elements = '', attribute] = path.split(/\/?@/);
  const steps = elements
    .split('/')
    .filter((step) => step && step !== '.')
    .map((step) => {
      const [name = '', key, text = ''] = step.split(/[[=\]]/);
      return key ? { name, where: { name: key, text } } : { name };
    });
  return { steps, attribute };
}

function matching(parent: XmlElement, { name, where }: Step): XmlElement[] {
  const holds = ({ children }: XmlElement): boolean =>
    !where ||
    children.some(
      (child) => child.name === where.name && child.text.trim().toUpperCase() === where.text.toUpperCase(),
    );
  return parent.children.filter((child) => child.name === name && holds(child));
}

/** The elements at a path, which names no attribute. */
export function elementsAt(from: XmlElement, path: string): XmlElement[] {
  return stepsOf(path).steps.reduce((found, step) => found.flatMap((each) => matching(each, step)), [from]);
}

/** The values that an element holds for some fields, unchecked, and the line of each. Anything else in it is passed over. */
export function valuesIn(
  from: XmlElement,
  fields: Fields,
): { values: Record<string, unknown>; lines: Lines } {
  const values: Record<string, unknown> = {};
  const lines: Lines = from.source ? { '': from.source.line } : {};
  for (const [key, { label, items, repeats }] of Object.entries(fields)) {
    const found = elementsAt(from, label);
    const [first] = found;
    if (!first) continue;
    if (first.source) lines[key] = first.source.line;
    const { attribute } = stepsOf(label);
    const texts = found.map((each) => (attribute ? each.attributes[attribute] : each.text)?.trim());
    // An element given twice becomes a list, for the schema to refuse.
    const value = items
      ? found.map((each) => valuesIn(each, items).values)
      : texts.length > 1 && repeats !== 'first'
        ? texts
        : texts[0];
    if (value) values[key] = value;
  }
  return { values, lines };
}

export function elementOf<F extends Fields>(of: Transaction<F>, record: Partial<RecordOf<F>>): XmlElement {
  const make = ({ name, where }: Step): XmlElement =>
    element(name, { ...of.attributes[name] }, where ? [element(where.name, {}, where.text)] : []);

  function add(parent: XmlElement, step: Step, within?: Step): XmlElement {
    const made = make(step);
    // The element that tells one of a kind from another comes last in it.
    parent.children.splice(parent.children.length - (within?.where ? 1 : 0), 0, made);
    return made;
  }

  function reach(from: XmlElement, steps: Step[]): XmlElement {
    return steps.reduce(
      (parent, step, index) => matching(parent, step).at(-1) ?? add(parent, step, steps[index - 1]),
      from,
    );
  }

  function fill(into: XmlElement, fields: Fields, values: Record<string, unknown>): XmlElement {
    for (const [key, { label, items, nillable }] of Object.entries(fields)) {
      const value = values[key] ?? undefined;
      const { steps, attribute } = stepsOf(label);
      const last = steps.at(-1);
      if (value === undefined) {
        if (nillable) reach(into, steps).attributes['xsi:nil'] = 'true';
      } else if (items && last) {
        for (const item of value as Record<string, unknown>[])
          fill(add(reach(into, steps.slice(0, -1)), last), items, item);
      } else if (Array.isArray(value) && last) {
        for (const each of value) add(reach(into, steps.slice(0, -1)), last).text = String(each);
      } else if (attribute) reach(into, steps).attributes[attribute] = String(value);
      else reach(into, steps).text = String(value);
    }
    return into;
  }

  return fill(make({ name: of.element }), of.fields, record);
}
