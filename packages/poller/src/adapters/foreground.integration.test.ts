import { existsSync } from 'node:fs'
import { beforeEach, describe, expect, test } from 'vitest'
import { HAS_PSEUDO_TERMINAL, onTerminal } from '../../test/pseudo-terminal.ts'

const MODULE = new URL('foreground.ts', import.meta.url).href

describe.each([
  ['/proc/self/stat', 'linux'],
  ['/bin/ps', 'darwin'],
])('going by %s', (source, platform) => {
  const ask = `"$NODE" -e 'import("${MODULE}").then((m) => console.log(m.isInForeground("${platform}")))'`

  beforeEach(({ skip }) => {
    skip(!HAS_PSEUDO_TERMINAL, 'no `script` program here can open a pseudo-terminal')
    skip(!existsSync(source), `this machine has no ${source}`)
  })

  test('a command at the prompt is in the foreground', async () => {
    expect((await onTerminal(ask).exited).stdout).toMatch(/^true/m)
  })

  test('a command that is started with & is not', async () => {
    expect((await onTerminal(`${ask} & wait`).exited).stdout).toMatch(/^false/m)
  })
})
