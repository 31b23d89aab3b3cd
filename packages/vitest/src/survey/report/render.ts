import type { Survey } from '../results.ts'
import { toMarkdown } from './markdown.ts'
import type { Report } from './report.ts'
import { type Terminal, toText } from './text.ts'

/** What the survey prints on standard output. */
export function render(
  format: 'text' | 'json' | 'markdown',
  { files }: Survey,
  report: Report,
  terminal: Terminal,
): string {
  if (format === 'json') return JSON.stringify({ tests: files.flatMap(({ tests }) => tests) })
  return format === 'markdown' ? toMarkdown(report) : toText(report, terminal)
}
