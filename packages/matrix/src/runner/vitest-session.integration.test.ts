import { describe, expect, test } from 'vitest'
import { copyFixture, editsOf } from '../../test/copy-fixture.ts'
import { checksPrice, stubConfig } from '../../test/stub-vitest.ts'
import { NO_EDITS } from './suite.ts'

describe('after an edit', () => {
  const PROJECT = { 'a.test.js': checksPrice("import './data.json'\ntrue"), 'data.json': '1', 'bin.js': '' }

  test.each([
    ['keeps running', 'a module of the tests', { 'price.js': '// Edited.' }, 1],
    ['starts again', 'a script that it cannot swap', { 'bin.js': '// Edited.' }, 2],
    ['starts again', 'a file that is no script', { 'data.json': '2' }, 2],
    ['starts again', 'a module that is removed', { 'price.js': undefined }, 2],
  ])('vitest %s for %s', async (_does, _what, edit, starts) => {
    const { open, events } = await copyFixture(PROJECT)

    await open(async (copy) => {
      await copy.run(NO_EDITS, copy.files, {})
      await copy.run(editsOf(edit), copy.files, {})
    })

    expect(events.filter((event) => event === 'start')).toHaveLength(starts)
  })

  test("vitest keeps running for probes, unless they take an edit's place and so undo it", async () => {
    const { open, events } = await copyFixture(PROJECT)
    const starts = () => events.filter((event) => event === 'start').length
    const probes = editsOf({ 'bin.js': '// A probe.' })

    await open(async (copy) => {
      await copy.run(probes, copy.files, { onlyProbes: true })
      expect(starts()).toBe(1)

      await copy.run(editsOf({ 'bin.js': '// Edited.' }), copy.files, {})
      await copy.run(probes, copy.files, { onlyProbes: true })
      expect(starts()).toBe(3)
    })
  })
})

test('files share a global set-up, and a file gets a new one for its second run or after an edit', async () => {
  const { open, events } = await copyFixture({
    'vitest.config.js': stubConfig({ statefulLevels: ['default'] }),
    'a.test.js': checksPrice('true'),
    'b.test.js': 'true',
  })

  await open(async (copy) => {
    const [a, b] = copy.files
    for (const file of [a, b, a]) await copy.run(NO_EDITS, [file], {})
    await copy.run(editsOf({ 'price.js': '// Edited.' }), [b], {})
  })

  expect(events).toEqual(
    [['a.test.js', 'b.test.js'], ['a.test.js'], ['b.test.js']].flatMap((files) => [
      'start',
      ...files,
      'tear down',
      'end',
    ]),
  )
})

describe('time limits', () => {
  test.each([
    { limit: 'the limit that it is given', given: 7000, ms: 7000 },
    { limit: "twice the config's timeout", given: undefined, ms: 400_000 },
  ])('a file hangs when it is silent for $limit, and its vitest is replaced', async ({ given, ms }) => {
    const { open, clock, events } = await copyFixture({
      'vitest.config.js': stubConfig({ timeoutMs: 200_000 }),
      'a.test.js': "'hangs'",
      'b.test.js': 'true',
    })

    await open(async (copy) => {
      const [a, b] = copy.files
      const runs = copy.run(NO_EDITS, [a], { limitMs: () => given })
      await expect.poll(() => events).toContain('a.test.js')

      await clock.advance(ms - 1)
      expect(events).not.toContain('end')
      await clock.advance(1)

      expect(await runs).toMatchObject([{ tests: [{ name: 'hangs', state: 'failed' }] }])
      await copy.run(NO_EDITS, [b], {})
      expect(events).toEqual(['start', 'a.test.js', 'end', 'start', 'b.test.js'])
    })
  })

  test('a config may take 10 minutes to load', async () => {
    const { open, clock, events } = await copyFixture({ 'vitest.config.js': "'hangs'" })
    const error = open(() => {}).catch((reason) => reason)
    await expect.poll(() => events).toContain('start')

    await clock.advance(599_999)
    expect(events).toEqual(['start'])
    await clock.advance(1)

    expect((await error).message).toContain('its config hangs')
    expect(events).toEqual(['start', 'end'])
  })

  const ENDLESS_TEARDOWN = { 'vitest.config.js': stubConfig({ teardown: 'hangs' }), 'a.test.js': 'true' }

  test("vitest's teardown is killed after 15 s", async () => {
    const { open, clock, events } = await copyFixture(ENDLESS_TEARDOWN)
    const closed = open(() => {})
    await expect.poll(() => events).toContain('tear down')

    await clock.advance(14_999)
    expect(events).not.toContain('end')
    await clock.advance(1)

    await closed
    expect(events).toContain('end')
  })

  test('after Ctrl-C, no teardown is waited for', async () => {
    const { open, stop, events } = await copyFixture(ENDLESS_TEARDOWN)

    await open(() => stop.abort())

    expect(events).toEqual(['start', 'end'])
  })
})
