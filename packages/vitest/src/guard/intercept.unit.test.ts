import { expect, onTestFinished, test, vi } from 'vitest'
import { intercept, nativeBinding, withoutWarnings } from './intercept.ts'

test('passes over a method, or a whole module, that this Node.js lacks', () => {
  const owner = { version: 20 }

  for (const each of [owner, undefined])
    intercept({ owner: each, methods: ['version', 'execve'], effect: vi.fn() }, vi.fn())

  expect(owner).toStrictEqual({ version: 20 })
})

test('does without a native binding that Node.js no longer gives out', () => {
  expect(nativeBinding('no-such-binding')).toBeUndefined()
})

test('hides the warnings of what the guard loads, and no later ones', () => {
  const warn = vi.spyOn(process, 'emitWarning').mockReturnValue()
  onTestFinished(() => warn.mockRestore())

  withoutWarnings(() => process.emitWarning('the guard’s'))
  process.emitWarning('the user’s')

  expect(warn.mock.calls).toEqual([['the user’s']])
})
