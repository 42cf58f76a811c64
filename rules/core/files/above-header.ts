const MOST_TITLE_LINES = 100;

/** An HDR row, or the first row of GAS030. */
const HEADER = /^[\s"]*(HDR[\s"]*[,;\t|]|daily\s+delivery\s+report[\s",;|]*$)/i;
/** A record type and at least one value. */
const RECORD =
  /^[\s"]*(DET|NEW|DCH|REV|P|M|R|RETAILER|NETWORK|CUSTOMER|PLAN|TARIFF\w*|SCHEDULE|ATTRIBUTE)[\s"]*[,;\t|].*\w/i;
/** A day of GAS030: a date, and a number in the ninth column. */
const DELIVERY = /^[\s"]*\d+[-/. ]\w+[-/. ]\d([^,;\t|]*[,;\t|]){8}[\s"]*\d/;

/** The lines above a file's header, unless one of them might be data, which must never be passed over. */
export function titleLines(text: string): string[] {
  const lines = text.split('\n', MOST_TITLE_LINES + 1);
  const starts = lines.map((line) => line.slice(0, 200));
  const above = Math.max(
    starts.findIndex((line) => HEADER.test(line)),
    0,
  );
  const isData = (line: string): boolean => RECORD.test(line) || DELIVERY.test(line);
  return starts.slice(0, above).some(isData) ? [] : lines.slice(0, above);
}

/** The text with its title's lines left blank, so that every other line keeps its number. */
export function withoutTitle(text: string): string {
  const title = titleLines(text);
  return title.length === 0 ? text : '\n'.repeat(title.length) + text.slice(title.join('\n').length + 1);
}
