import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES, isRunning } from '@testlevels/harness/processes'
import { git } from '@testlevels/harness/working-copy'
import { describe, expect, onTestFinished, test } from 'vitest'
import { testOf, userRepository } from './user-repository.ts'

const FIX = { 'price.js': 'export const price = 2\n' }

test('ends with each survivor and its lines, exits 1, and leaves nothing behind', async () => {
  const { write, start, leftovers } = await userRepository({
    'price.test.js': testOf('expect(price).toBeDefined()'),
    // A config may ask whether it is vitest that loads it.
    'vitest.config.js': `const { TEST, VITEST, NODE_ENV } = process.env
      if ([TEST, VITEST, NODE_ENV].join() !== 'true,true,test') throw new Error('This is not vitest')
      export default {}`,
  })
  write(FIX)

  const { code, stdout } = await start(['change'], { TEST: undefined, NODE_ENV: undefined }).exited

  expect(stdout).toContain(
    'price.js:1: add a test that fails without this.\n  - export const price = 1\n  + export const price = 2\n',
  )
  expect(code).toBe(1)
  expect(leftovers()).toEqual([])
})

describe.each(['SIGINT', 'SIGKILL'] as const)('after %s', (signal) => {
  test('no process or copy stays, and the repository is as it was', async ({ skip }) => {
    skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES)
    const { folder, write, start, leftovers } = await userRepository({
      'price.test.js': testOf(`if (price === 2) return
        const daemon = (await import('node:child_process')).spawn(process.execPath, ['-e', 'setTimeout(() => {}, 600_000)'], { detached: true })
        fs.writeFileSync(process.env.PIDS, [daemon.pid, process.pid, process.ppid].join())
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600_000)`),
    })
    write({ 'price.js': 'stashed' })
    git(folder, ['stash'])
    write({ ...FIX, 'node_modules/pids': '' })
    const PIDS = join(folder, 'node_modules/pids')
    const stillRunning = () =>
      readFileSync(PIDS, 'utf8').split(',').filter(Boolean).map(Number).filter(isRunning)
    // If this test fails, the blocked worker must not outlive it.
    onTestFinished(() => stillRunning().forEach((pid) => process.kill(pid, 'SIGKILL')))
    const state = () =>
      ['price.js', '.git/index', '.git/logs/refs/stash'].map((file) =>
        readFileSync(join(folder, file), 'latin1'),
      )
    const before = state()
    const program = start(['change'], { PIDS })
    await expect.poll(() => readFileSync(PIDS, 'utf8')).not.toBe('')

    const { code } = await program.stop(signal)

    expect(code).toBe(signal === 'SIGINT' ? 2 : null)
    await expect.poll(leftovers).toEqual([])
    await expect.poll(stillRunning).toEqual([])
    expect(state()).toEqual(before)
  })
})

test('exits 2 with the cause on stderr when it cannot run', async () => {
  const { start } = await userRepository()

  expect(await start(['change'], { PATH: '/nowhere' }).exited).toMatchObject({
    code: 2,
    stdout: '',
    stderr: 'test-matrix: git was not found. Install it, and put it on the PATH.\n',
  })
})
