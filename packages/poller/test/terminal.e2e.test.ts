import { spawnSync } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'
import { serveHttp } from '@testlevels/harness/loopback'
import { CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES } from '@testlevels/harness/processes'
import { beforeEach, expect, test } from 'vitest'
import { HAS_PSEUDO_TERMINAL, onTerminal } from './pseudo-terminal.ts'

const WATCH = '"$NODE" "$POLLER" watch --interval 50ms --timeout 1h'
const CTRL_C = '\x03'
const CTRL_Z = '\x1a'
const CURSOR_HOME = '\x1b[H'
const LEAVE_SCREEN = '\x1b[?1049l'

const healthy = () => serveHttp((_, response) => response.end())

beforeEach(({ skip }) => skip(!HAS_PSEUDO_TERMINAL, 'no `script` program here can open a pseudo-terminal'))

test('ends on the key q, with its summary', async () => {
  const terminal = onTerminal(`${WATCH} ${await healthy()}`)
  await terminal.waitFor(/200 OK/)

  terminal.child.stdin.write('q')

  expect(await terminal.exited).toMatchObject({ code: 0, stdout: expect.stringContaining('Summary: 1 up') })
})

test.for(['', '--json'])(
  'runs to its end in the background, with the flags "%s"',
  async (flags, { skip }) => {
    skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES)
    const terminal = onTerminal(`${WATCH} ${await healthy()} --count 2 ${flags} & wait $!`)

    expect(await terminal.exited).toMatchObject({ code: 0, stdout: expect.stringContaining('2 of 2 up') })
  },
)

test('runs to its end under `timeout` in a script', async ({ skip }) => {
  skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES)
  skip(spawnSync('timeout', ['--version']).status !== 0, 'no `timeout` program on PATH')
  // With no job control, `timeout` and its command are in the background.
  const terminal = onTerminal(`set +m; timeout 60 ${WATCH} ${await healthy()} --count 2; echo "exit $?"`)

  expect((await terminal.exited).stdout).toMatch(/2 of 2 up.*exit 0/s)
})

test('takes the keyboard when `fg` brings it out of the background', async ({ skip }) => {
  skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES)
  const terminal = onTerminal(`${WATCH} ${await healthy()} & read line; fg`)
  await terminal.waitFor(/-- 200 OK/)

  terminal.child.stdin.write('\n')
  await terminal.waitFor(/space: suspend/)
  terminal.child.stdin.write(' ')

  await expect(terminal.waitFor(/SUSPENDED/)).resolves.toBeDefined()
})

test('fits the table to a window that shrank while Ctrl-Z had stopped it', async () => {
  const url = `${await healthy()}/${'x'.repeat(40)}`
  const terminal = onTerminal(`${WATCH} ${url}; stty cols 60; echo resized; fg`)
  await terminal.waitFor(/200 OK/)

  terminal.child.stdin.write(CTRL_Z)
  const [afterResize] = await terminal.waitFor(/resized.*?q: quit/s)

  const table = stripVTControlCharacters(afterResize.split(CURSOR_HOME)[1]!).split(/\r*\n/)
  expect(Math.max(...table.map((line) => line.length))).toBeLessThanOrEqual(60)
})

test('offers Ctrl-C, which works, when the targets come from standard input', async () => {
  const terminal = onTerminal(`echo ${await healthy()} | ${WATCH} --file -`)
  const [, keys] = await terminal.waitFor(/1 up, 0 down {2}(.*?quit)/)
  expect(keys).toBe('Ctrl-C: quit')

  terminal.child.stdin.write(CTRL_C)

  expect((await terminal.exited).stdout).toContain('Summary: 1 up')
})

test('gives the screen back on Ctrl-Z when the targets come from standard input', async () => {
  const terminal = onTerminal(`echo ${await healthy()} | ${WATCH} --file -; echo stopped; fg`)
  await terminal.waitFor(/200 OK/)

  terminal.child.stdin.write(CTRL_Z)
  const [untilStopped] = await terminal.waitFor(/.*?stopped/s)

  expect(untilStopped).toContain(LEAVE_SCREEN)
})
