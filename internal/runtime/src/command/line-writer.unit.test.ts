import { once } from 'node:events'
import { PassThrough, Writable } from 'node:stream'
import { expect, test } from 'vitest'
import { FakeClock } from '../time/fake-clock.ts'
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

test('writes each line at once', () => {
  const { stream, writes } = recordingStream()

  new LineWriter(stream).log('one')

  expect(writes).toEqual(['one\n'])
})

test('writes the lines of each 20 ms together', async () => {
  const { stream, writes } = recordingStream()
  const batchClock = new FakeClock()
  const output = new LineWriter(stream, { batchClock })

  output.log('one')
  await batchClock.advance(19)
  output.log('two')
  await batchClock.advance(1)
  output.log('three')
  await batchClock.advance(20)

  expect(writes).toEqual(['one\ntwo\n', 'three\n'])
})

test('loses no line to a slow reader when nobody listens for a backlog', async () => {
  const pipe = new PassThrough({ highWaterMark: 1, encoding: 'utf8' })
  const output = new LineWriter(pipe)
  output.log('one')
  output.log('two')

  const lines = pipe.toArray()
  await output.finish()
  pipe.end()

  expect((await lines).join('')).toBe('one\ntwo\n')
})

test('writes the last batch when it finishes, without waiting for the timer', async () => {
  const { stream, writes } = recordingStream()
  const batchClock = new FakeClock()
  const output = new LineWriter(stream, { batchClock })
  output.log('one')
  output.log('two')

  await output.finish()

  expect(writes).toEqual(['one\ntwo\n'])
  expect(batchClock.pendingTimers).toBe(0)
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

  await expect(output.finish()).rejects.toMatchObject({
    message: 'cannot write the output: ENOSPC',
    cause: { code: 'ENOSPC' },
  })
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

test('notices a failure of the stream between two writes', () => {
  const { stream } = recordingStream()
  const output = new LineWriter(stream)

  stream.emit('error', Object.assign(new Error('broken pipe'), { code: 'EPIPE' }))

  expect(output.readerLeft).toBe(true)
})
