import { expect, test } from 'vitest'
import { callersIn, captureStack, isCalledByVitest, isSavingSnapshots, isVitestAlone } from './stack.ts'

const frameIn = (file: string, name = 'run') => `    at ${name} (${file}:12:34)`
const [GUARD, OWN] = [frameIn('/app/guard.js'), frameIn('/app/src/save.ts')]
const RUNNER = frameIn('/app/node_modules/vitest/index.js')

test('keeps 100 frames, and leaves the limit for other errors as it was', () => {
  const limit = Error.stackTraceLimit
  const deep = (levels: number): Error => (levels > 0 ? deep(levels - 1) : captureStack())

  expect(deep(200).stack?.match(/^ +at /gm)).toHaveLength(100)
  expect(Error.stackTraceLimit).toBe(limit)
})

test('the callers are the frames that are neither Node’s nor the guard’s', () => {
  const stack = [
    'Error',
    GUARD,
    '    at judge (/app/guard.js:100:200)',
    frameIn('node:fs'),
    OWN,
    RUNNER,
  ].join('\n')

  expect(callersIn({ stack })).toEqual([OWN, RUNNER])
})

test('a message that quotes a frame is no frame', () => {
  const stack = [GUARD, 'failed at /app/a.ts:1:2', '  at /app/a.ts:1:2 and then', OWN].join('\n')

  expect(callersIn({ stack })).toEqual([OWN])
})

test.each(['vitest', 'vite', 'vite-node', 'tinypool', '@vitest/runner'])('%s is part of vitest', (name) => {
  expect(isVitestAlone([frameIn(`/app/node_modules/${name}/index.js`)])).toBe(true)
})

test.each([[[]], [[RUNNER, OWN]], [[frameIn('/app/node_modules/vitest-logger/index.js')]]])(
  '%j is not vitest alone',
  (frames) => {
    expect(isVitestAlone(frames)).toBe(false)
  },
)

test.each([
  [[GUARD, RUNNER, OWN], true],
  [[GUARD, OWN, RUNNER], false],
  [[GUARD], false],
])('whether the nearest caller in %j is vitest is %s', (frames, expected) => {
  const withSourceMaps = Reflect.get(Error, 'prepareStackTrace')

  expect(isCalledByVitest({ stack: frames.join('\n') })).toBe(expected)
  expect(Reflect.get(Error, 'prepareStackTrace')).toBe(withSourceMaps)
})

test.each([
  ['Environment.saveSnapshotFile', true],
  ['Environment.removeSnapshotFile', true],
  ['Camera.saveSnapshot', false],
])('whether %s saves vitest’s snapshots is %s', (name, expected) => {
  expect(isSavingSnapshots([OWN, frameIn('/app/environment.ts', name)])).toBe(expected)
})
