import type { FileResult } from './test-report.ts'

export interface Failure {
  what: string
  /** The command that repeats it, from the root. */
  command: string
}

/** Each failed test of a file. A file that failed with no failed test in it counts as one failure. */
export function failuresOf({ name, status, assertionResults }: FileResult): Failure[] {
  const command = `npx vitest run ${name}`
  const tests: Failure[] = assertionResults
    .filter((test) => test.status === 'failed')
    .map(({ title, fullName }) => ({
      what: `${name} > ${fullName}`,
      command: `${command} -t ${quote(asPattern(title))}`,
    }))
  return tests.length === 0 && status === 'failed' ? [{ what: name, command }] : tests
}

/** `-t` takes a regular expression. `[^]` stands for a character that cannot be typed. */
function asPattern(title: string): string {
  return title
    .replace(/[\\^$.*+?()[\]{}|]|^-/g, (sign) => (sign === '-' ? '[-]' : `\\${sign}`))
    .replace(/\p{Cc}/gu, '[^]')
}

function quote(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`
}
