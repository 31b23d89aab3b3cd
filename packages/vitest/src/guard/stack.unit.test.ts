import { expect, onTestFinished, test } from 'vitest'
import { callersIn, captureStack, isCalledByVitest, isVitestAlone } from './stack.ts'

const frameIn = (file: string) => `    at run (${file}:12:34)`
const [GUARD, OWN] = [frameIn('/guard/stack.js'), frameIn('/app/src/save.ts')]
const RUNNER = frameIn('/app/node_modules/vitest/index.js')

test('a stack reaches the caller below a library that is 60 frames deep', () => {
  const library = (depth: number): Error => (depth > 0 ? library(depth - 1) : captureStack())
  const usersCode = () => library(60)

  expect(usersCode().stack).toContain('usersCode')
})

test('the stacks of other errors stay as long as they were', () => {
  const limit = Error.stackTraceLimit
  onTestFinished(() => void (Error.stackTraceLimit = limit))
  Error.stackTraceLimit = 7

  captureStack()

  expect(Error.stackTraceLimit).toBe(7)
})

test('the callers are the frames that are neither Node’s nor from any file of the guard', () => {
  const stack = ['Error', GUARD, frameIn('/guard/intercept.js'), frameIn('node:fs'), OWN, RUNNER].join('\n')

  expect(callersIn({ stack })).toEqual([OWN, RUNNER])
})

test.each(['vitest', 'vite', 'vite-node', 'tinypool', '@vitest/runner'])('%s is part of vitest', (name) => {
  expect(isVitestAlone([frameIn(`/app/node_modules/${name}/index.js`)])).toBe(true)
})

test.each([
  ['an empty stack', []],
  ['a library that is named after vitest', [frameIn('/app/node_modules/vitest-logger/index.js')]],
])('%s is not vitest alone', (_, frames) => {
  expect(isVitestAlone(frames)).toBe(false)
})

test('a timer is vitest’s when vitest is the nearest caller', () => {
  expect(isCalledByVitest({ stack: [GUARD, RUNNER, OWN].join('\n') })).toBe(true)
})

test('a timer is not vitest’s when vitest only runs the code that set it', () => {
  expect(isCalledByVitest({ stack: [GUARD, OWN, RUNNER].join('\n') })).toBe(false)
})

test('other errors keep their source maps after a timer’s stack is read', () => {
  const before = Reflect.get(Error, 'prepareStackTrace')
  onTestFinished(() => void Reflect.set(Error, 'prepareStackTrace', before))
  Error.prepareStackTrace = () => 'with source maps'

  isCalledByVitest(captureStack())

  expect(new Error().stack).toBe('with source maps')
})
