import { isRunning } from '@testlevels/harness/processes'
import { expect, test } from 'vitest'
import { copyFixture, editsOf, log } from '../../test/copy-fixture.ts'
import type { Files } from '../../test/folders.ts'
import { configWith, installVitest } from '../../test/user-repository.ts'
import { signalProcess } from './processes.ts'
import { startVitestChild } from './start-vitest.ts'
import { NO_EDITS } from './suite.ts'

const PASSES = "test('works', () => {})"

/** The real child process, with the real vitest in it. */
async function setup(files: Files) {
  const fixture = await copyFixture(files, { startVitest: startVitestChild })
  installVitest(fixture.folder)
  return fixture
}

test('a global set-up is torn down, and then a Node.js that hangs as it exits is not waited for', async () => {
  const { open, logged } = await setup({
    'vitest.config.js': `process.on('exit', () => { ${log('process.pid')} })
      process.reallyExit = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)
      ${configWith({ globalSetup: 'start.js' })}`,
    'start.js': `export function teardown() { ${log("'torn down'")} }`,
    'a.test.js': PASSES,
  })

  await open((copy) => copy.run(NO_EDITS, copy.files, {}))

  expect(logged()).toEqual(['torn down', expect.stringMatching(/^\d+$/)])
  await expect.poll(() => isRunning(Number(logged()[1]))).toBe(false)
})

test('a vitest that has died is replaced, and if the config no longer loads then, the reason is given', async () => {
  const { open, logged } = await setup({
    'vitest.config.js': `import './price.js'\n${log('process.pid')}${configWith()}`,
    'a.test.js': PASSES,
  })

  const runs = await open(async (copy) => {
    const pid = Number(logged()[0])
    process.kill(pid, 'SIGKILL')
    await expect.poll(() => signalProcess(pid, 0)).toBe(false)
    return copy.run(editsOf({ 'price.js': "throw new Error('no price')" }), copy.files, {})
  })

  expect(runs).toMatchObject([{ tests: [], loadError: 'vitest does not start: no price' }])
})

test("fails with what a package's own vitest printed if it exits", async () => {
  const { open } = await copyFixture(
    { 'lib/node_modules/vitest/node.js': "console.error('out of memory'); process.exit(1)" },
    { startVitest: startVitestChild, folders: ['lib'] },
  )

  await expect(open(() => {})).rejects.toThrow(
    'vitest does not start in "lib": vitest ended early: out of memory\n',
  )
})
