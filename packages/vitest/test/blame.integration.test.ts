import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { allow } from '../src/allow.ts'
import { aSuite, aTest, playedRun } from './played-run.ts'

const targetsIn = (message = '') =>
  [...message.matchAll(/may not touch (\S+)\./g)].map(([, target]) => target)
const startedBy = (name: string) => expect.stringContaining(`\nStarted by: ${name}\n`)
const nothing = () => {}

test.each(['offend', 'act'] as const)('fails the test that offends, once, and no other (%s)', async (how) => {
  const run = playedRun()

  const { guilty, ...others } = await run.play([
    aTest('guilty', () => run[how]('log')),
    aTest('next', nothing),
  ])

  expect([targetsIn(guilty), others, run.runErrors]).toEqual([['log'], {}, []])
  expect(guilty).not.toContain('Started by')
})

test('fails a test for its own last hook', async () => {
  const { play, offend } = playedRun()
  const guilty = aTest(
    'guilty',
    () => (guilty.onFinished = [...(guilty.onFinished ?? []), () => offend('log')]),
  )

  expect(Object.keys(await play([guilty]))).toEqual(['guilty'])
})

test('a skipped test does not end the file', async () => {
  const { play, offend, runErrors } = playedRun()

  const failures = await play([aTest('skipped'), aTest('guilty', () => offend('log'))])

  expect([Object.keys(failures), runErrors]).toEqual([['guilty'], []])
})

test('blames the file, and not the running test, for work that its imports left', async () => {
  const { play, offend } = playedRun()
  const go = Promise.withResolvers<void>()
  const imports = () => void go.promise.then(() => offend('log'))

  const failures = await play([aTest('innocent', () => (go.resolve(), nextTurn()))], { imports })

  expect(failures).toEqual({ file: startedBy('a.test.ts') })
})

test('tells concurrent tests apart', async () => {
  const { play, offend } = playedRun()
  const tests = [
    aTest('guilty', () => nextTurn().then(() => offend('log'))),
    aTest('beside', () => nextTurn().then(() => nextTurn())),
  ]

  expect(Object.keys(await play(tests, { concurrent: true }))).toEqual(['guilty'])
})

test('lists a violation once, and 10 at most', async () => {
  const { play, offend } = playedRun()
  const targets = ['1', '1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11']

  const { guilty } = await play([aTest('guilty', () => targets.forEach((target) => offend(target)))])

  expect(targetsIn(guilty)).toEqual(targets.slice(1, -1))
})

test('adds the violation to a test that fails for another reason', async () => {
  const { play, offend } = playedRun()
  function code() {
    offend('log')
    throw new Error('expected 1 to be 2')
  }

  expect((await play([aTest('guilty', code)])).guilty).toMatch(/expected 1 to be 2[^]*may not touch log/)
})

test.each(['offend', 'act'] as const)('fails a test at each of its tries (%s)', async (how) => {
  const run = playedRun()

  const failures = await run.play([aTest('guilty', () => run[how]('log'), { retry: true })])

  expect([Object.keys(failures), targetsIn(failures.guilty)]).toEqual([['guilty'], ['log', 'log']])
})

test('fails the file for a test that then does not count as failed', async () => {
  const { play, offend } = playedRun()

  const failures = await play([aTest('excused', () => offend('log'), { endsAs: 'pass' })])

  expect(failures).toEqual({ file: startedBy('a.test.ts > excused') })
})

test.each(['setUp', 'imports', 'code'])(
  'fails the file, and no test, for an offence in its %s',
  async (part) => {
    const { play, offend } = playedRun()

    const failures = await play([aTest('innocent', nothing)], { [part]: () => offend('log') })

    expect(failures).toEqual({ file: startedBy('a.test.ts') })
  },
)

test.each(['pass', 'fail'])(
  'fails the file for work after a test’s end, whose state is %s',
  async (endsAs) => {
    const { play, offend } = playedRun()
    const go = Promise.withResolvers<void>()
    const leaves = aTest('leaves work', () => void go.promise.then(() => offend('log')), { endsAs })

    const failures = await play([aSuite('cart', [leaves]), aTest('next', () => (go.resolve(), nextTurn()))])

    expect(failures.file).toEqual(startedBy('a.test.ts > cart > leaves work'))
    expect(failures).not.toHaveProperty('next')
  },
)

test.each([
  ['forks', 'imports', 1],
  ['forks', 'test', 1],
  ['vmThreads', 'test', 1],
  // The worker may have gone on to a file of another level.
  ['vmThreads', 'imports', 0],
])(
  'in the pool %s, work that the %s left for after the file fails the run %i times',
  async (pool, part, count) => {
    const { play, offend, runErrors } = playedRun()
    const go = Promise.withResolvers<void>()
    const leave = () => void go.promise.then(() => offend('log'))
    await play([aTest('one', part === 'test' ? leave : nothing)], { pool, [part]: leave })

    go.resolve()
    await nextTurn()

    expect(runErrors).toEqual(Array(count).fill(expect.stringContaining('Started by: a.test.ts')))
  },
)

test('in a vm pool, the imports are guarded while the file runs', async () => {
  const { play, offend } = playedRun()

  expect(await play([], { pool: 'vmForks', imports: () => offend('log') })).toHaveProperty('file')
})

test.each([
  ['all skipped', 'skip', true, [['log']]],
  ['all skipped, and innocent', 'skip', false, []],
  ['not loaded, which has failed it already', 'fail', true, []],
])('the imports of a file whose tests are %s', async (_, endsAs, offends, errors) => {
  const { play, offend, runErrors } = playedRun()

  await play([], { endsAs, imports: () => offends && offend('log') })

  expect(runErrors.map(targetsIn)).toEqual(errors)
})

test('blames the one running test for code that has lost its context', async () => {
  const { play, offend, outOfContext } = playedRun()

  const failures = await play([
    aTest('first', nothing),
    aTest('guilty', () => outOfContext(() => offend('log'))),
  ])

  expect(Object.keys(failures)).toEqual(['guilty'])
})

test('blames the file for such code between tests', async () => {
  const { play, offend, outOfContext } = playedRun()
  const block = aSuite('block', [], { code: () => outOfContext(() => offend('log')) })

  expect(await play([aTest('ended', nothing), block])).toEqual({ file: startedBy('a.test.ts') })
})

test('blames the file for such code when two tests are running', async () => {
  const { play, offend, outOfContext } = playedRun()
  const tests = [aTest('one', () => nextTurn()), aTest('two', () => outOfContext(() => offend('log')))]

  expect(Object.keys(await play(tests, { concurrent: true }))).toEqual(['file'])
})

test('fails the file for a short timer that its last test leaves', async () => {
  const { play, offend } = playedRun()

  const failures = await play([aTest('last', () => void setTimeout(offend, 20, 'log'))])

  expect(failures).toEqual({ file: startedBy('a.test.ts > last') })
})

test('excuses the saving of snapshots, but not inside a test', async () => {
  const { play, offend } = playedRun()
  const environment = { saveSnapshotFile: () => offend('snapshot') }
  const code = () => environment.saveSnapshotFile()

  expect(Object.keys(await play([aSuite('block', [aTest('inside', code)], { code })], { code }))).toEqual([
    'inside',
  ])
})

test('refuses nothing before the first file', () => {
  const { act } = playedRun()

  expect(() => act('log')).not.toThrow()
})

test('allow holds from the call on, for that test and that permission', async () => {
  const { play, offend } = playedRun()
  function code() {
    offend('before')
    allow('write')
    offend('after')
    offend('other', 'process')
  }

  const { first, next } = await play([aTest('first', code), aTest('next', () => offend('later'))])

  expect([targetsIn(first), targetsIn(next)]).toEqual([['before', 'other'], ['later']])
})

test('allow in a beforeAll holds for that block', async () => {
  const { play, offend } = playedRun()
  const block = aSuite('block', [aTest('inside', () => offend('log'))], { code: () => allow('write') })

  expect(Object.keys(await play([block, aTest('outside', () => offend('log'))]))).toEqual(['outside'])
})

test.each(['setUp', 'imports'])(
  'allow in the %s holds for all of that file, and not for the next',
  async (part) => {
    const { play, offend } = playedRun()
    const write = () => offend('log')

    const first = await play([aTest('writes', write)], {
      [part]: () => (allow('write'), write()),
      code: write,
    })
    const next = await play([aTest('writes', write)])

    expect([first, Object.keys(next)]).toEqual([{}, ['writes']])
  },
)

test('allow does nothing before the first file', () => {
  playedRun()

  expect(() => allow('write')).not.toThrow()
})

test('allow does nothing where there is no guard', () => {
  expect(() => allow('loopback', 'network', 'process', 'write')).not.toThrow()
})
