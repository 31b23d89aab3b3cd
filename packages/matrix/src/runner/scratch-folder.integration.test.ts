import { once } from 'node:events'
import { mkdirSync, readdirSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES, isRunning } from '@testlevels/harness/processes'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { writeFiles } from '../../test/folders.ts'
import { isolateCleanUp, setVariables } from '../../test/own-processes.ts'
import { removeAbandoned, ScratchFolder } from './scratch-folder.ts'

const ABANDONED = 'test-matrix-999999999-abcdef'

async function setup(variables = {}) {
  const { tmp, strangers } = await isolateCleanUp()
  setVariables(variables)
  writeFiles(tmp, { [`${ABANDONED}/copy/a`]: '' })
  const scratch = new ScratchFolder('/home/shop')
  onTestFinished(() => scratch.remove())
  mkdirSync(scratch.copy)

  async function outputOf(script: string) {
    const { child, output } = scratch.start(['sh', '-c', script], scratch.copy)
    await once(child, 'close')
    return output()
  }
  return { scratch, tmp, strangers, outputOf }
}

test('removes the folders of runs that have ended, and no other', async () => {
  const { tmp } = await isolateCleanUp()
  const kept = ['other', `test-matrix-${process.pid}-abcdef`]
  for (const name of [...kept, ABANDONED]) writeFiles(tmp, { [`${name}/copy/a`]: '' })

  removeAbandoned()

  expect(readdirSync(tmp).toSorted()).toEqual(kept)
})

test('leaves a folder alone that only has the name of an abandoned one', async () => {
  const { tmp } = await isolateCleanUp()
  writeFiles(tmp, { 'test-matrix-20261231-backup/notes.md': 'my work' })

  removeAbandoned()

  expect(readdirSync(tmp)).toEqual(['test-matrix-20261231-backup'])
})

test('keeps the code private, and lets any user reach the temporary folder of the tests', async () => {
  const { scratch, tmp, outputOf } = await setup()
  const folder = join(tmp, readdirSync(tmp).join())

  const modeOf = (path: string) => (statSync(path).mode & 0o7777).toString(8)

  const testsTmp = await outputOf('echo "$TMPDIR"')

  expect(testsTmp).toBe(join(folder, 'tmp'))
  expect({ run: modeOf(folder), code: modeOf(dirname(scratch.copy)), tmp: modeOf(testsTmp) }).toEqual({
    run: '711',
    code: '700',
    tmp: '1777',
  })
})

test("a program has the user's variables, with paths that lead into the copy", async () => {
  const kept = { VITEST_MAX_WORKERS: '1', MY_VITEST: '1', npm_config_registry: 'http://127.0.0.1' }
  const dropped = [
    'GIT_DIR',
    'VITEST',
    'VITEST_MODE',
    'VITEST_POOL_ID',
    'VITEST_WORKER_ID',
    'npm_package_name',
    'npm_lifecycle_event',
    'npm_config_local_prefix',
  ]
  const { scratch, outputOf } = await setup({
    ...kept,
    ...Object.fromEntries(dropped.map((name) => [name, 'ours'])),
    PATH: '/home/shop/bin:/home/shop-2/bin:/usr/bin:/bin',
    NODE_PATH: '/home/shop/lib',
    NODE_COMPILE_CACHE: undefined,
  })
  const { copy } = scratch
  const expected = {
    ...kept,
    ...Object.fromEntries(dropped.map((name) => [name, ''])),
    PATH: `${copy}/node_modules/.bin:${copy}/bin:/home/shop-2/bin:/usr/bin:/bin`,
    NODE_PATH: `${copy}/lib`,
    NODE_COMPILE_CACHE: join(copy, '../../tmp/compiled'),
    INIT_CWD: copy,
    npm_config_verify_deps_before_run: 'false',
    pnpm_config_verify_deps_before_run: 'false',
  }

  const output = await outputOf(
    Object.keys(expected)
      .map((name) => `echo "${name}=$${name}"`)
      .join(';'),
  )

  expect(Object.fromEntries(output.split('\n').map((line) => line.split('=')))).toEqual(expected)
})

test('keeps the last 2,000 characters of what a program prints, on either stream', async () => {
  const { outputOf } = await setup()

  expect(await outputOf('cat; echo; echo oops >&2')).toBe('oops')
  expect(await outputOf('printf "%03000d" 1')).toBe('1'.padStart(2000, '0'))
})

describe('a program that leaves others running', () => {
  beforeEach(({ skip }) => skip(!CAN_SEE_PROCESSES, CANNOT_SEE_PROCESSES))

  /** One has left the program's group, as a daemon does, and one has lost its variables. */
  async function startThree(scratch: ScratchFolder) {
    const script = `
      const start = (options) => child_process.spawn(process.execPath, ['-e', 'setTimeout(() => {}, 600_000)'], options).pid
      const { PATH, STARTED_BY_TEST } = process.env
      console.log([process.pid, start({ detached: true }), start({ env: { PATH, STARTED_BY_TEST } })].join(' '))`
    const started = scratch.start([process.execPath, '-e', script], scratch.copy)
    await once(started.child.stdout!, 'data')
    return { ...started, pids: started.output().split(' ').map(Number) }
  }

  test('is ended with all of them, and apart from the next program', async () => {
    const { scratch, strangers } = await setup()
    const [first, second] = [await startThree(scratch), await startThree(scratch)]

    await first.end()

    expect(strangers).toEqual([])
    await expect.poll(() => [...first.pids, ...second.pids].filter(isRunning)).toEqual(second.pids)
  })

  test('does not outlive the folder', async () => {
    const { scratch, tmp } = await setup()
    const { pids } = await startThree(scratch)

    await scratch.remove()

    expect(readdirSync(tmp)).toEqual([])
    await expect.poll(() => pids.filter(isRunning)).toEqual([])
  })
})
