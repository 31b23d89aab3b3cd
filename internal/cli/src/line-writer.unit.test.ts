import { once } from 'node:events'
import { PassThrough, Writable } from 'node:stream'
import { expect, test } from 'vitest'
import { LineWriter } from './line-writer.ts'

function recordingStream() {
  const writes: string[] = []
  const stream = new Writable({
    write(chunk, _encoding, done) {
      writes.push(String(chunk))
      done()
    },
  })
  return { stream, writes }
}

function failingStream(code: string) {
  return new Writable({ write: (_chunk, _encoding, done) => done(Object.assign(new Error(code), { code })) })
}

function manualClock() {
  const timers = new Set<() => void>()
  const after = (_ms: number, callback: () => void) => {
    timers.add(callback)
    return () => timers.delete(callback)
  }
  return { timers, after }
}

test('writes each line at once', () => {
  const { stream, writes } = recordingStream()

  new LineWriter(stream).log('one')

  expect(writes).toEqual(['one\n'])
})

test('writes a batch of lines in one call when its timer fires', () => {
  const { stream, writes } = recordingStream()
  const batchClock = manualClock()
  const output = new LineWriter(stream, { batchClock })
  output.log('one')
  output.log('two')

  for (const fire of batchClock.timers) fire()

  expect(writes).toEqual(['one\ntwo\n'])
})

test('writes the last batch when it finishes, without waiting for the timer', async () => {
  const { stream, writes } = recordingStream()
  const batchClock = manualClock()
  const output = new LineWriter(stream, { batchClock })
  output.log('one')

  await output.finish()

  expect(writes).toEqual(['one\n'])
  expect(batchClock.timers.size).toBe(0)
})

test('reports that the reader is behind, and then that it has caught up', async () => {
  const pipe = new PassThrough({ highWaterMark: 1 })
  const output = new LineWriter(pipe)
  const reports: boolean[] = []
  output.onBacklog = (behind) => reports.push(behind)

  output.log('one')
  await once(pipe.resume(), 'drain')

  expect(reports).toEqual([true, false])
})

test('fails with the first error when the disk behind the output is full', async () => {
  const output = new LineWriter(failingStream('ENOSPC'))
  output.log('one')
  output.log('two')

  await expect(output.finish()).rejects.toThrow('cannot write the output: ENOSPC')
})

test('ends quietly when the reader has closed the pipe', async () => {
  const output = new LineWriter(failingStream('EPIPE'))
  output.log('one')

  await output.finish()

  expect(output.readerLeft).toBe(true)
})

test('ends quietly when the terminal has been closed', async () => {
  const output = new LineWriter(Object.assign(failingStream('EIO'), { isTTY: true }))
  output.log('one')

  await expect(output.finish()).resolves.toBeUndefined()
})
