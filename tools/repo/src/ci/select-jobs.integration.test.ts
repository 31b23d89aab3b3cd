import { appendFileSync, globSync, mkdirSync, readFileSync, renameSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, copyCheckout, git } from '@testlevels/harness/working-copy'
import { afterAll, expect, test } from 'vitest'
import { selectJobs } from './select-jobs.ts'
import { PACKAGES, SETTINGS } from './fixtures/settings.ts'

// A repository with this one's real packages and tasks. Each test looks only at the commit that it adds.
const checkout = await mkdtemp(join(tmpdir(), 'testlevels-'))
copyCheckout(ROOT, checkout, SETTINGS)
afterAll(() => rm(checkout, { recursive: true }))

function change(file: string, text = '\n') {
  mkdirSync(dirname(join(checkout, file)), { recursive: true })
  appendFileSync(join(checkout, file), text)
  commitAll(checkout)
}

const selected = () =>
  selectJobs(checkout, 'HEAD~1').map((job) => job.replace(/^@testlevels\/(acceptance#)?/, ''))

/** Every test script that is not a single level's, read from the manifests and not from turbo. */
const ALL = globSync(`${PACKAGES}/package.json`, { cwd: ROOT })
  .map((file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8')))
  .flatMap(({ name, scripts }) =>
    Object.keys(scripts)
      .filter((script) => /^(test$|test:browser|pact:|accept:)/.test(script))
      .map((script) => `${name}#${script}`),
  )
  .toSorted()

test.each([
  ['packages/poller/src/new.ts', ['accept:poller', 'accept:stack', 'poller#test', 'stack#test']],
  [
    'packages/users/src/new.ts',
    [
      'accept:recipes',
      'accept:stack',
      'accept:users',
      'accept:workspace',
      'contracts#pact:upload-users',
      'stack#test',
      'users#test',
    ],
  ],
  ['packages/postgres/src/new.unit.test.ts', ['postgres#test']],
  ['packages/postgres/test/helper.ts', ['postgres#test']],
  ['packages/vitest/src/new.unit.test.ts', ['vitest#test']],
  ['internal/runtime/src/new.unit.test.ts', ['runtime#test']],
  ['docs/guide/04-time.md', ['accept:guide']],
  ['docs/postgres.md', ['accept:recipes']],
  ['CONTRIBUTING.md', ['accept:workspace']],
  ['packages/upload/README.md', ['accept:release', 'accept:upload', 'upload#test', 'upload#test:browser']],
  ['docs/design.md', []],
])('a change to %s selects %j', (file, jobs) => {
  change(file)

  expect(selected()).toEqual(jobs)
})

test.each(['packages/postgres/src/new.ts', 'internal/servers/src/new.ts'])(
  'a change to %s selects what uses Postgres, and nothing else',
  (file) => {
    change(file)
    const jobs = selected()

    expect(jobs).toEqual(
      expect.arrayContaining(['postgres#test', 'users#test', 'contracts#pact:upload-users']),
    )
    expect(jobs.filter((job) => /^(accept:)?(ipgetter|matrix|vitest|hello)\b/.test(job))).toEqual([])
  },
)

test.each([
  'internal/presets/src/vitest.ts',
  'packages/vitest/src/index.ts',
  'pnpm-lock.yaml',
  'turbo.json',
  '.github/workflows/ci.yml',
])('a change to %s selects every job, and none for a package that lacks the script', (file) => {
  change(file)

  expect(selectJobs(checkout, 'HEAD~1')).toEqual(ALL)
})

test('a file that moves selects the package that it left', () => {
  change('packages/poller/test/notes.ts', 'export {}\n')
  renameSync(join(checkout, 'packages/poller/test/notes.ts'), join(checkout, 'notes.md'))
  commitAll(checkout)

  expect(selected()).toEqual(['poller#test'])
})

test.each([
  ['a first push', '0'.repeat(40)],
  ['an event with no base', ''],
])('%s selects every job', (_event, base) => {
  change('docs/design.md')

  expect(selectJobs(checkout, base)).toEqual(ALL)
})

test('a shallow clone selects every job', async () => {
  change('docs/design.md')
  const shallow = await scratchFolder()
  git(shallow, ['clone', '--depth=1', `file://${checkout}`, '.'])

  expect(selectJobs(shallow, 'HEAD')).toEqual(ALL)
})
