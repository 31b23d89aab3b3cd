export function testThat(body: string, imports = ''): string {
  return `import { expect, test } from 'vitest'\n${imports}\ntest('the test', async () => { ${body} })`
}

export const PASSES: string = testThat('')

export function config(projects: string): string {
  return `
    import { levels } from '@testlevels/vitest'
    export default { test: { projects: ${projects}, reporters: ['default', '@testlevels/vitest/reporter'] } }`
}

/** The reporter's rows, as "level passed failed skipped". */
export function rowsIn(output: string): string[] {
  return [...output.matchAll(/^ (\w+) +(\d+) passed +(\d+) failed +(\d+) skipped +[\d.]+s$/gm)].map((match) =>
    match.slice(1).join(' '),
  )
}
