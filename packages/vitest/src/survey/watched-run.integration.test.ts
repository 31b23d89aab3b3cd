// A vitest in this process, with no test file to run. test/command.e2e.test.ts has runs with workers.
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createVitest } from 'vitest/node'
import { writeFiles } from '../../test/installation.ts'
import { watchedRun } from './watched-run.ts'

/** A vitest that was started in the folder `src`, below its config. */
async function setup() {
  const home = await scratchFolder()
  const config = "export default { test: { setupFiles: ['own.js'], sequence: { setupFiles: 'parallel' } } }"
  writeFiles(home, { 'vitest.config.mjs': config, 'src/own.js': '', '.git/HEAD': '' })
  vi.stubEnv('TMPDIR', home)
  const vitest = await createVitest(
    {
      root: join(home, 'src'),
      config: join(home, 'vitest.config.mjs'),
      watch: false,
      configLoader: 'native',
    },
    {},
    { stdout: new PassThrough(), stderr: new PassThrough() },
  )
  onTestFinished(() => {
    vi.unstubAllEnvs()
    process.exitCode = undefined
    return vitest.close()
  })
  const run = (flags = {}) => watchedRun({ vitest, flags, filters: [], entry: '' }, { dist: '' })
  return { home, vitest, run }
}

test('the guard is in place before the project’s set-up files begin, and a new file goes beside the config', async () => {
  const { home, vitest, run } = await setup()

  expect(await run()).toMatchObject({
    acceptedFile: join(home, 'test-levels.json'),
    folder: join(home, 'src'),
    filtered: false,
  })

  expect(vitest.projects[0].config).toMatchObject({
    setupFiles: [expect.stringContaining('test-levels-'), join(home, 'src/own.js')],
    sequence: { setupFiles: 'list' },
  })
})

test('a run whose files a flag has chosen counts as filtered, and so removes no file’s entries', async () => {
  const { run } = await setup()

  expect(await run({ shard: '1/2' })).toMatchObject({ filtered: true })
})
