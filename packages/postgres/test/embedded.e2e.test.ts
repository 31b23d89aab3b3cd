import { chmodSync, readdirSync } from 'node:fs'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { query } from './query.ts'
import { vitestProject } from './vitest-project.ts'

const NEXT_RUN = `import { startPostgres } from '@testlevels/postgres/server'
  await (await startPostgres()).stop()`

/** A project whose one test prints its URL and then runs `ending`. Its servers' folders are in one of its own. */
async function setup(ending: string, options = {}) {
  const env = { TMPDIR: await scratchFolder() }
  // Like /tmp, it lets through the account that root runs Postgres as.
  chmodSync(env.TMPDIR, 0o711)
  const { vitest, node } = vitestProject({
    files: {
      'vitest.config.ts': `import { postgres } from '@testlevels/postgres/plugin'
        export default { plugins: [postgres(${JSON.stringify(options)})] }`,
      'next-run.js': NEXT_RUN,
      'one.test.ts': `import { testDatabase } from '@testlevels/postgres'
        import { test } from 'vitest'
        test('one', async () => {
          console.log('URL', (await testDatabase()).url)
          ${ending}
        })`,
    },
  })
  const nextRun = () => node(['next-run.js'], env).exited
  const program = vitest(['run', '--pool=threads'], env)
  const [, url = ''] = await program.waitFor(/URL (\S+)\n/)
  const folders = () => readdirSync(env.TMPDIR).filter((name) => name.startsWith('testlevels-run-'))
  return { program, url, nextRun, folders }
}

const HANG = 'await new Promise(() => {})'
const answer = (url: string) =>
  query(url, 'select').then(
    () => 'answers',
    (error) => error.code,
  )

test('a run leaves no server and no folder', async () => {
  const { program, url, folders } = await setup('')

  expect(await program.exited).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('Postgres: embedded'),
  })

  expect(await answer(url)).toBe('ECONNREFUSED')
  expect(folders()).toEqual([])
})

test.each(['SIGINT', 'SIGKILL'] as const)(
  'after %s the server stops, and the next run removes its folder',
  async (signal) => {
    const { program, url, nextRun, folders } = await setup(HANG)
    expect(await answer(url)).toBe('answers')

    await program.stop(signal)

    await expect.poll(() => answer(url)).toBe('ECONNREFUSED')
    await nextRun()
    expect(folders()).toEqual([])
  },
)

test('another run leaves alone the server of one that is alive', async () => {
  const { url, nextRun } = await setup(HANG)

  expect(await nextRun()).toMatchObject({ code: 0 })

  expect(await answer(url)).toBe('answers')
})

test('with `keepFailed`, the server outlives the run, until the next one', async () => {
  const { program, nextRun, folders } = await setup("throw new Error('on purpose')", { keepFailed: true })
  const { stderr } = await program.exited
  const [, kept = ''] = /kept until the next run on this machine: psql '(.*)'/.exec(stderr) ?? []
  expect(await answer(kept)).toBe('answers')

  await nextRun()

  expect(await answer(kept)).toBe('ECONNREFUSED')
  expect(folders()).toEqual([])
})
