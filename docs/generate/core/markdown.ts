export function markdownTable(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n');
}

export function page(title: string, ...blocks: string[]): string {
  const notice = '<!-- Made from schemas/ by `npm run docs`. Edit the schemas, not this page. -->';
  return `${[notice, `# ${title}`, ...blocks].join('\n\n')}\n`;
}
