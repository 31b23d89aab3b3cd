import { existsSync } from 'node:fs'
import { HAS_PS } from '@testlevels/harness/processes'
import { beforeEach, describe, expect, test } from 'vitest'
import { HAS_PSEUDO_TERMINAL, onTerminal } from '../../test/pseudo-terminal.ts'

const MODULE = new URL('foreground.ts', import.meta.url).href

describe.each([
  { source: '/proc', works: existsSync('/proc/self') },
  { source: 'ps', works: HAS_PS },
])('going by $source', ({ source, works }) => {
  const ask = `"$NODE" -e 'import("${MODULE}").then((m) => console.log(m.isInForeground(${source === '/proc'})))'`

  beforeEach(({ skip }) => {
    skip(!HAS_PSEUDO_TERMINAL, 'no `script` program here can open a pseudo-terminal')
    skip(!works, `this machine has no working ${source}`)
  })

  test('a command at the prompt is in the foreground', async () => {
    expect((await onTerminal(ask).exited).stdout).toMatch(/^true/m)
  })

  test('a command that is started with & is not', async () => {
    expect((await onTerminal(`${ask} & wait`).exited).stdout).toMatch(/^false/m)
  })
})
