import { expect, test } from 'vitest'
import { isStateful, limitsWorkers } from './vitest-settings.ts'

test.each([
  ['sets `maxWorkers`', { maxWorkers: 3 }],
  ['sets it under vitest 5', { maxWorkers: 3, providedOptions: { maxWorkers: true } }],
  ['runs files one by one', { fileParallelism: false }],
])('a config that %s keeps its number of workers', (_what, config) => {
  expect(limitsWorkers(config)).toBe(true)
})

test.each([
  ['sets nothing', {}],
  ['has the default of vitest 5', { maxWorkers: 3, providedOptions: { maxWorkers: false } }],
])('a config that %s may use every core', (_what, config) => {
  expect(limitsWorkers(config)).toBe(false)
})

test.each([
  ['5.0.0', { isolate: true, globalSetup: ['start.ts'] }],
  ['3.2.0', { isolate: false }],
  ['3.2.0', { isolate: true, poolOptions: { forks: { isolate: false } } }],
])('a run leaves state in vitest %s with %j', (version, config) => {
  expect(isStateful(version, config)).toBe(true)
})

test.each([
  ['5.3.0', { isolate: false }],
  ['3.2.0', { isolate: true }],
])('a run leaves no state in vitest %s with %j', (version, config) => {
  expect(isStateful(version, config)).toBe(false)
})
