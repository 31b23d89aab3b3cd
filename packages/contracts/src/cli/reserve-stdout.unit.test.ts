import { PassThrough } from 'node:stream'
import { expect, test } from 'vitest'
import { reserveStdout } from './reserve-stdout.ts'

test("sends the command's text to stdout, and everybody else's to stderr", () => {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()]

  const write = reserveStdout(stdout, stderr)
  stdout.write('from a handler')
  write('the report')

  expect(String(stdout.read())).toBe('the report')
  expect(String(stderr.read())).toBe('from a handler')
})

test('lets an empty write wait for stdout, even when stderr is stuck', async () => {
  const [stdout, stderr] = [new PassThrough(), new PassThrough()]
  stderr.cork()
  reserveStdout(stdout, stderr)
  let isOut = false

  stdout.write('', () => (isOut = true))
  await new Promise(setImmediate)

  expect(isOut).toBe(true)
})
