import { EventEmitter } from 'node:events'
import { PassThrough } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { runMain, stopSignal } from './process.ts'
import { UsageError } from './usage-error.ts'

const fakeHost = () =>
  Object.assign(new EventEmitter(), {
    exitCode: undefined,
    stdout: new PassThrough({ encoding: 'utf8' }),
    stderr: new PassThrough({ encoding: 'utf8' }),
  })

async function run(main: () => Promise<number>) {
  const host = fakeHost()
  await runMain('tool', main, host)
  return { code: host.exitCode, stdout: host.stdout.read(), stderr: host.stderr.read() }
}

describe('runMain', () => {
  test.each([0, 1])('exits with the %d that `main` returns, and adds no output', async (code) => {
    expect(await run(async () => code)).toEqual({ code, stdout: null, stderr: null })
  })

  test.each([
    [new Error('no luck'), 1],
    [new UsageError('no luck'), 2],
  ])('turns %s into one line on stderr and exit code %d', async (error, code) => {
    expect(await run(() => Promise.reject(error))).toEqual({ code, stdout: null, stderr: 'tool: no luck\n' })
  })

  test('keeps the lines of a message, and escapes its control characters', async () => {
    const { stderr } = await run(() => Promise.reject(new Error('first\n\x1b[2Jsecond')))

    expect(stderr).toBe('tool: first\n\\u001b[2Jsecond\n')
  })

  test.each([new TypeError('a bug'), new ReferenceError('a bug'), 'not an error'])(
    'lets %s through, so that its stack trace is printed',
    async (mistake) => {
      await expect(run(() => Promise.reject(mistake))).rejects.toBe(mistake)
    },
  )
})

describe('stopSignal', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('aborts on %s', (name) => {
    const host = fakeHost()
    const stop = stopSignal(host)
    expect(stop.aborted).toBe(false)

    host.emit(name)

    expect(stop.aborted).toBe(true)
  })

  test('still listens at a second Ctrl-C, which would otherwise kill the process during its clean-up', () => {
    const host = fakeHost()
    stopSignal(host)

    host.emit('SIGINT')

    expect(host.listenerCount('SIGINT')).toBe(1)
  })

  test.each(['stdout', 'stderr'] as const)('aborts when %s can no longer be written', (name) => {
    const host = fakeHost()
    const stop = stopSignal(host)

    host[name].emit('error', new Error('EPIPE'))

    expect(stop.aborted).toBe(true)
  })
})
