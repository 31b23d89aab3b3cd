import { decodeText, UsageError } from '@testlevels/runtime'
import { parseTarget } from './target.ts'

/**
 * Reads the bytes of a targets file: one target a line, `#` for comments, in UTF-8 or UTF-16. Throws a
 * `UsageError` that names the first bad line by its number.
 *
 * @example
 * await wait(parseTargetsFile(await readFile('targets.txt')))
 */
export function parseTargetsFile(bytes: Uint8Array): string[] {
  const lines: string[] = decodeText(bytes).split(/\r\n|\r|\n/)
  return lines.flatMap((line, index) => {
    const text: string = targetOn(line)
    if (text === '') return []
    try {
      if (text.includes('\ufffd')) throw new UsageError('this is not UTF-8 or UTF-16: save the file as UTF-8')
      parseTarget(text)
      return [text]
    } catch (cause) {
      throw new UsageError(`line ${index + 1}: ${(cause as UsageError).message}`, { cause })
    }
  })
}

/** A spreadsheet adds the quotes; the zero-width space comes along when a URL is copied from a page. */
function targetOn(line: string): string {
  return line
    .replaceAll('\u200b', '')
    .replace(/(?:^|\s)#.*/s, '')
    .trim()
    .replace(/^"(.*)"$/, '$1')
}
