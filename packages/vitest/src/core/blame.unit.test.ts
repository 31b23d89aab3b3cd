import { expect, test } from 'vitest'
import { framesToBlame, isVitestsOwnWork } from './blame.ts'

const frameIn = (file: string) => `    at run (/app/${file}:1:2)`
const [LIBRARY, RUNNER] = [frameIn('node_modules/client/index.js'), frameIn('node_modules/vitest/index.js')]
const [CALLER, SCHEDULER, REQUESTER] = [frameIn('call.ts'), frameIn('schedule.ts'), frameIn('request.ts')]
const stackOf = (frame: string) => ({ stack: `${frameIn('guard.js')}\n${frame}` })

test.each([
  ['the caller', 'network', CALLER, SCHEDULER, CALLER],
  ['the line that scheduled a library’s callback', 'write', LIBRARY, SCHEDULER, SCHEDULER],
  ['that line before a request', 'network', LIBRARY, SCHEDULER, SCHEDULER],
  ['the request, for a connection', 'network', LIBRARY, LIBRARY, REQUESTER],
  ['the request, for a connection to loopback', 'loopback', LIBRARY, LIBRARY, REQUESTER],
  ['the library, and not a request, for a write', 'write', LIBRARY, LIBRARY, LIBRARY],
])('blames %s', (_, needs, caller, scheduler, blamed) => {
  const trail = { frames: [caller], scheduled: [stackOf(scheduler)], requests: [stackOf(REQUESTER)] }

  expect(framesToBlame({ needs }, trail)).toEqual([blamed])
})

test.each([
  [[RUNNER], false, true],
  [['    at Environment.saveSnapshotFile (/app/environment.ts:1:2)'], false, true],
  [[RUNNER], true, false],
  [[CALLER, RUNNER], false, false],
])('whether %j, with `inTest` %s, is vitest’s own work is %s', (frames, inTest, expected) => {
  expect(isVitestsOwnWork(frames, { inTest })).toBe(expected)
})
