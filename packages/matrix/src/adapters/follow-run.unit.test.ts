import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { scriptedLauncher } from '../../test/scripted-launcher.ts'
import { followRun, type Outcome } from './follow-run.ts'
import type { Reply } from './host-messages.ts'
import { Host } from './host.ts'

const PASSES = { name: 'works', state: 'passed' } as const
const FAILS = { name: 'works', state: 'failed' } as const

const alive = (index: number): Reply => ({ type: 'alive', index })
const ended = (index: number, more = {}): Reply => ({
  type: 'ended',
  index,
  tests: [PASSES],
  cutShort: false,
  ...more,
})
const done = (more = {}): Reply => ({ type: 'done', errors: [], cutShort: false, ...more })

/** Follows the files a and b, which may each be silent for a second. A number is a pause, in ms. */
async function follow(...events: (Reply | number)[]): Promise<Outcome | 'still waiting'> {
  const [clock, launcher] = [new FakeClock(), scriptedLauncher()]
  const host = new Host(launcher, '/copy', { clock, signal: new AbortController().signal })
  const files = ['a', 'b'].map((file) => ({
    testFile: { file, level: 'unit', folder: '.' },
    path: `/copy/${file}`,
    limitMs: 1000,
  }))
  clock.stall(50)
  const outcome = followRun(host, files, clock)
  for (const event of events) {
    if (typeof event === 'number') await clock.advance(event)
    else launcher.started[0]!.reply(event)
  }
  return Promise.race([outcome, clock.advance(0).then(() => 'still waiting' as const)])
}

const run = (file: string, more = {}) => ({ testFile: { file }, finished: true, tests: [PASSES], ...more })
const blamed = (file: string, name: string) => run(file, { tests: [{ name, state: 'failed' }] })
const unloadable = (loadError: string) => ['a', 'b'].map((file) => run(file, { tests: [], loadError }))

test("gives each file's tests, and the time from its first sign of life", async () => {
  expect(
    await follow(
      7,
      alive(0),
      200,
      alive(0),
      100,
      ended(0),
      ended(1, { tests: [], loadError: 'bad' }),
      done(),
    ),
  ).toMatchObject({ healthy: true, runs: [run('a', { ms: 300 }), run('b', { tests: [], loadError: 'bad' })] })
})

test('overlooks what is said of a file that has ended, or that was not asked for', async () => {
  expect(await follow(ended(0), alive(0), ended(0, { tests: [FAILS] }), alive(-1), done())).toMatchObject({
    healthy: true,
    runs: [run('a')],
  })
})

test('a file hangs when it is silent for its whole limit', async () => {
  expect(await follow(alive(0), 999)).toBe('still waiting')
  expect(await follow(alive(0), 1000)).toMatchObject({ healthy: false, runs: [blamed('a', 'hangs')] })
})

test('each sign of life gives a file its limit anew', async () => {
  expect(await follow(alive(0), 999, alive(0), 999, alive(0), 999)).toBe('still waiting')
})

test('a hang is not blamed on a file that still has time', async () => {
  expect(await follow(alive(0), 1, alive(1), 999)).toMatchObject({ runs: [blamed('a', 'hangs')] })
})

test('a global set-up may take 10 minutes', async () => {
  expect(await follow(599_999)).toBe('still waiting')
  expect(await follow(600_000)).toMatchObject({
    healthy: false,
    runs: unloadable('the set-up of the tests hangs'),
  })
})

test.each<[string, Reply]>([
  ['vitest dies', { type: 'failed', message: 'killed' }],
  ['the run ends without it', done()],
])('a running file has crashed if %s', async (_when, end) => {
  expect(await follow(ended(0), alive(1), end)).toMatchObject({
    healthy: false,
    runs: [run('a'), blamed('b', 'crashes its worker')],
  })
})

test('a file that was stopped for the failure of another has not crashed', async () => {
  const stopped = ended(0, { tests: [FAILS], cutShort: true })

  expect(await follow(alive(1), stopped, done({ cutShort: true }))).toMatchObject({
    healthy: false,
    runs: [run('a', { tests: [FAILS], finished: false })],
  })
})

test.each<[string, Reply[]]>([
  ['no database', [{ type: 'failed', message: 'no database' }]],
  ['no port', [done({ errors: [{ message: 'no port' }] })]],
  ['vitest ran no test', [done()]],
])('when no file has started, none loads, because: %s', async (cause, replies) => {
  expect(await follow(...replies)).toMatchObject({ healthy: false, runs: unloadable(cause) })
})

test('a run that was stopped before anything failed says nothing of its files', async () => {
  expect(await follow(ended(0, { cutShort: true }), done({ cutShort: true }))).toMatchObject({
    runs: unloadable('vitest ran no test'),
  })
})

const withError = { tests: [PASSES, { name: 'an unhandled error', state: 'failed', message: 'boom' }] }

test.each<[string, () => Reply[], object[]]>([
  [
    'the file that it names',
    () => [ended(0), ended(1), done({ errors: [{ path: '/copy/b', message: 'boom' }] })],
    [run('a'), run('b', withError)],
  ],
  [
    'every file, if it names none',
    () => [ended(0), ended(1), done({ errors: [{ message: 'boom' }] })],
    [run('a', withError), run('b', withError)],
  ],
  [
    'no file that has ended, if another has crashed',
    () => [ended(0), alive(1), done({ errors: [{ message: 'boom' }] })],
    [run('a'), blamed('b', 'crashes its worker')],
  ],
  [
    'no file, if it may come from stopping the run',
    () => [ended(0), done({ errors: [{ message: 'boom' }], cutShort: true })],
    [run('a')],
  ],
])('an unhandled error fails %s', async (_whom, replies, runs) => {
  expect(await follow(...replies())).toMatchObject({ runs })
})
