import type { Task } from './task.ts'

export interface Failure {
  what: string
  /** The command that repeats it, from the root. */
  command: string
}

/** Each failed test. A file or a task that failed with no failed test in it counts as one failure. */
export function failuresOf(task: Task): Failure[] {
  // The root's config leaves out the slow tests of the workspace.
  const vitest = `npx vitest run${task.name === 'test:workspace' ? ` --root ${task.folder}` : ''}`
  const failures: Failure[] = task.files.flatMap(({ name, status, assertionResults }) => {
    const path: string = task.name === 'test:workspace' ? name.slice(task.folder.length + 1) : name
    const failed: Failure[] = assertionResults
      .filter((test) => test.status === 'failed')
      .map(({ title, fullName }) => ({
        what: `${name} > ${fullName}`,
        command: `${vitest} ${path} -t ${quote(asPattern(title))}`,
      }))
    return failed.length === 0 && status === 'failed'
      ? [{ what: name, command: `${vitest} ${path}` }]
      : failed
  })
  if (!task.failed || failures.length > 0) return failures
  const run: string = task.name === 'test' ? 'npm test --' : `pnpm turbo ${task.name}`
  return [{ what: `${task.name} of ${task.package}`, command: `${run} --filter=${task.package}` }]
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
