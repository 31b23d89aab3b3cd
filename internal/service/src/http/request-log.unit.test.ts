import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { notesApp, post } from '../../test/http/notes-app.ts'
import { causesOf } from './causes.ts'

describe('the log', () => {
  test('has one line for a request, without its headers, query or body', async () => {
    const { app, log } = await notesApp()

    await app.inject({
      method: 'POST',
      url: '/notes?key=secret',
      headers: { authorization: 'Bearer secret' },
      body: { text: 'secret' },
    })

    expect(log.map((line) => JSON.parse(line))).toMatchObject([
      { level: 30, msg: 'request', method: 'POST', path: '/notes', status: 200, ms: expect.any(Number) },
    ])
    expect(log.join()).not.toContain('secret')
  })

  test('does not quote a body that is not JSON', async () => {
    const { app, log } = await notesApp()

    await app.inject(post('secret'))

    expect(log).toEqual([expect.not.stringContaining('secret')])
  })

  test('has the cause when an answer breaks off', async () => {
    const { app, log } = await notesApp()
    async function* half() {
      yield 'half'
      throw new Error('the disk is gone')
    }
    app.get('/file', (_request, reply) => reply.send(Readable.from(half())))

    await app.inject('/file').catch(() => {})

    expect(JSON.parse(log[0]!)).toMatchObject({ path: '/file', cause: ['Error: the disk is gone'] })
  })
})

describe('the causes of an error', () => {
  test.each([
    ['a string', 'refused', ['refused']],
    ['an object, which may hold a secret', { password: 'secret' }, ['not an Error']],
    [
      'several errors',
      new AggregateError([new Error('a'), new Error('b')], 'all'),
      ['AggregateError: all', 'Error: a'],
    ],
  ])('may be %s', (_kind, cause, causes) => {
    expect(causesOf(new TypeError('failed', { cause }))).toEqual(['TypeError: failed', ...causes])
  })

  test('end after five, even when they go round', () => {
    const error = new Error('again')
    error.cause = error

    expect(causesOf(error)).toHaveLength(5)
  })
})
