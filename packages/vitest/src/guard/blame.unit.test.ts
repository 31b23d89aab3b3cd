import { expect, test } from 'vitest'
import { framesToBlame, isVitestsOwnWork } from './blame.ts'

const frameIn = (file: string) => `    at run (/app/${file}:1:2)`
const [LIBRARY, RUNNER] = [frameIn('node_modules/client/index.js'), frameIn('node_modules/vitest/index.js')]
const [CALLER, SCHEDULER, REQUESTER] = [frameIn('call.ts'), frameIn('schedule.ts'), frameIn('request.ts')]
const stackOf = (frame: string) => ({ stack: `${frameIn('guard/stack.js')}\n${frame}` })

/** Libraries made the call and scheduled it, and the user's code made the latest request. */
function blame(needs: string, { caller = LIBRARY, scheduler = LIBRARY } = {}) {
  return framesToBlame(
    { needs },
    { frames: [caller], scheduled: [stackOf(scheduler)], requests: [stackOf(REQUESTER)] },
  )
}

test('blames the user’s line that made the call', () => {
  expect(blame('network', { caller: CALLER, scheduler: SCHEDULER })).toEqual([CALLER])
})

test.each(['write', 'network'])(
  'blames the line that scheduled a library’s callback, for a %s call',
  (needs) => {
    expect(blame(needs, { scheduler: SCHEDULER })).toEqual([SCHEDULER])
  },
)

test.each(['network', 'loopback'])('blames the latest request for a library’s %s connection', (needs) => {
  expect(blame(needs)).toEqual([REQUESTER])
})

test('blames the library, and not a request, for a write', () => {
  expect(blame('write')).toEqual([LIBRARY])
})

test('excuses what vitest does between tests', () => {
  expect(isVitestsOwnWork([RUNNER], { inTest: false })).toBe(true)
})

test.each(['saveSnapshotFile', 'removeSnapshotFile'])(
  'excuses %s of a user’s snapshot environment',
  (method) => {
    const frame = `    at Environment.${method} (/app/environment.ts:1:2)`

    expect(isVitestsOwnWork([CALLER, frame], { inTest: false })).toBe(true)
  },
)

test('does not excuse a method that is only named like those', () => {
  expect(isVitestsOwnWork(['    at Camera.saveSnapshot (/app/camera.ts:1:2)'], { inTest: false })).toBe(false)
})

test('does not excuse the user’s code that vitest calls', () => {
  expect(isVitestsOwnWork([CALLER, RUNNER], { inTest: false })).toBe(false)
})

test('excuses nothing inside a test', () => {
  expect(isVitestsOwnWork([RUNNER], { inTest: true })).toBe(false)
})
