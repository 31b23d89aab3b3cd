import { removeAbandonedDataDirs } from '@testlevels/servers/embedded-postgres/testing'
import { expect, onTestFinished, test } from 'vitest'
import { answerOf } from './query.ts'
import { vitestProject } from './vitest-project.ts'

const RUN = `import { startPostgres } from '@testlevels/postgres/server'
  console.log('URL', (await (await startPostgres()).createDatabase()).url)`

test('after SIGKILL of the run, its server stops', async () => {
  onTestFinished(removeAbandonedDataDirs)
  const program = vitestProject({ files: { 'run.js': RUN } }).node(['run.js'])
  const [, url = ''] = await program.waitFor(/URL (\S+)\n/)
  expect(await answerOf(url)).toBe('answers')

  await program.stop('SIGKILL')

  await expect.poll(() => answerOf(url)).toBe('ECONNREFUSED')
})
