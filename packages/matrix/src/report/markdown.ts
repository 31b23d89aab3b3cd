/** Keeps a name as text: it cannot end a table's cell, open a tag, or mention someone. */
export const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>|&~$]/g, '\\$&')
    .replaceAll('@', '@<!---->')

export function markdownTable(headings: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map(escapeMarkdown).join(' | ')} |`
  return rows.length === 0
    ? ''
    : [line(headings), `|${'---|'.repeat(headings.length)}`, ...rows.map(line)].join('\n')
}

/** The fence is longer than any that the lines hold. */
export function codeBlock(language: string, lines: string[]): string {
  const runs: string[] = lines.join('\n').match(/`+/g) ?? []
  const fence: string = '`'.repeat(Math.max(2, ...runs.map((run) => run.length)) + 1)
  return [fence + language, ...lines, fence].join('\n')
}
