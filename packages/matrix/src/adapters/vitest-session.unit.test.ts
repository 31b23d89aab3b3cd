import { FakeClock } from '@testlevels/runtime/testing'
import { describe, expect, test } from 'vitest'
import { playVitest, type Script, scriptedLauncher } from '../../test/scripted-launcher.ts'
import { VitestSession } from './vitest-session.ts'

const UNIT = { file: 'lib/a.test.ts', level: 'unit', folder: 'lib' }
const E2E = { file: 'lib/b.test.ts', level: 'e2e', folder: 'lib' }

function setup(script: Script = playVitest()) {
  const [clock, launcher] = [new FakeClock(), scriptedLauncher(script)]
  const session = new VitestSession(launcher, 'lib', { clock, signal: new AbortController().signal })
  return { session, clock, started: launcher.started }
}

test('asks the vitest of its folder for whole runs of the files', async () => {
  const { session, started } = setup()

  expect(await session.run([UNIT], {})).toMatchObject([{ testFile: UNIT, tests: [{ state: 'passed' }] }])

  expect(started).toMatchObject([{ cwd: '/copy/lib' }])
  expect(started[0]!.requests).toEqual([
    { type: 'run', files: [{ path: '/copy/lib/a.test.ts', level: 'unit', excused: [] }], stopEarly: false },
  ])
})

test('passes on which tests to run, and which failures do not stop the run', async () => {
  const { session, started } = setup()

  await session.run([UNIT], { only: ['works'], stopUnless: () => ['is red'] })

  expect(started[0]!.requests).toMatchObject([
    { files: [{ excused: ['is red'] }], only: ['works'], stopEarly: true },
  ])
})

test('keeps vitest warm from one edit to the next', async () => {
  const { session, started } = setup(playVitest({ stateful: ['e2e'] }))

  for (const edited of ['/copy/a.ts', '/copy/b.ts']) {
    await session.run([UNIT], {})
    await session.reload([edited])
  }

  expect(started).toMatchObject([
    { ended: false, requests: [{}, { paths: ['/copy/a.ts'] }, {}, { paths: ['/copy/b.ts'] }] },
  ])
})

test.each([
  ['it cannot swap the file', { fresh: false }],
  ['a global set-up has seen the old code', { stateful: ['unit'] }],
])('starts vitest anew after an edit if %s', async (_why, script) => {
  const { session, started } = setup(playVitest(script))
  await session.run([UNIT], {})

  await session.reload(['/copy/a.ts'])
  await session.run([E2E], {})

  expect(started).toMatchObject([{ ended: true }, { ended: false }])
  expect(started[0]!.requests.at(-1)).toEqual({ type: 'close' })
})

test('starts vitest anew if it does not answer about an edit', async () => {
  const { session, clock, started } = setup()
  await session.start()
  started[0]!.answer = () => {}

  await Promise.all([session.reload(['/copy/a.ts']), clock.advance(75_000)])

  expect(started).toMatchObject([{ ended: true }])
})

test('starts no vitest for an edit alone', async () => {
  const { session, started } = setup()

  await session.reload(['/copy/a.ts'])

  expect(started).toEqual([])
})

test('gives a file a new global set-up for its second run', async () => {
  const { session, started } = setup(playVitest({ stateful: ['e2e'] }))

  await session.run([E2E], {})
  await session.run([{ ...E2E, file: 'lib/c.test.ts' }], {})
  expect(started).toHaveLength(1)

  await session.run([UNIT, E2E], {})
  expect(started).toHaveLength(2)
})

test.each([
  ['60 s without a clean run', 5000, undefined, 60_000],
  ["twice the config's longest timeout, if that is more", 40_000, undefined, 80_000],
  ['the limit that it is given', 40_000, 7000, 7000],
])('lets a file be silent for %s', async (_what, timeoutMs, given, limit) => {
  const { session, clock, started } = setup(playVitest({ timeoutMs, resultOf: () => 'hangs' }))
  const runs = session.run([UNIT], { limitMs: () => given })

  await clock.advance(limit - 1)
  expect(started).toMatchObject([{ ended: false }])
  await clock.advance(1)
  expect(started).toMatchObject([{ ended: true }])
  expect(await runs).toMatchObject([{ tests: [{ name: 'hangs' }] }])

  await session.start()
  expect(started).toHaveLength(2)
})

describe('when vitest does not start', () => {
  test('no file loads, and the reason is given', async () => {
    const { session, started } = setup((host) => host.reply({ type: 'failed', message: 'bad config' }))

    expect(await session.run([UNIT], {})).toMatchObject([{ loadError: 'vitest does not start: bad config' }])
    expect(started).toMatchObject([{ ended: true }])
  })

  test('its config is given 10 minutes', async () => {
    const { session, clock, started } = setup(() => {})
    const ready = session.start()

    await clock.advance(599_999)
    expect(started).toMatchObject([{ ended: false }])
    await clock.advance(1)
    expect(await ready).toBe('its config hangs')
  })
})
