export interface JsonLimits {
  depth: number;
  /** Objects and lists. */
  containers: number;
  values: number;
}

/** The limit that JSON is past, if any. It is found before parsing, which takes thirty times the text's memory. */
export function limitPassed(text: string, most: JsonLimits): string | undefined {
  let [depth, containers, values, quoted] = [0, 0, 1, false];
  for (let at = 0; at < text.length; at += 1) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += Number(character === '\\');
    else if (character === ',') values += 1;
    else if (character === ']' || character === '}') depth -= 1;
    else if (character === '[' || character === '{') {
      containers += 1;
      depth += 1;
      if (depth > most.depth) return `JSON nests at most ${most.depth} deep`;
    }
  }
  if (containers > most.containers) return `this JSON may hold at most ${most.containers} objects and lists`;
  return values > most.values ? `this JSON may hold at most ${most.values} values` : undefined;
}
