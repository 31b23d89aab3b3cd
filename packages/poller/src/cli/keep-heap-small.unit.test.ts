import v8 from 'node:v8'
import { expect, onTestFinished, test, vi } from 'vitest'
import { keepHeapSmall } from './keep-heap-small.ts'

test('tells V8 to grow both generations of its heap slowly', () => {
  const setFlags = vi.spyOn(v8, 'setFlagsFromString').mockReturnValue()
  onTestFinished(() => setFlags.mockRestore())

  keepHeapSmall()

  expect(setFlags.mock.calls).toEqual([['--semi-space-growth-factor=1'], ['--heap-growing-percent=50']])
})
