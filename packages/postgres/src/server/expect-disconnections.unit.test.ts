import { EventEmitter } from 'node:events'
import { describe, expect, test } from 'vitest'
import { expectDisconnections } from './expect-disconnections.ts'

const TERMINATED = { code: '57P01' }

describe.each(['uncaughtException', 'unhandledRejection'])('an %s', (event) => {
  function setup() {
    const heard: unknown[] = []
    const emitter = new EventEmitter().on(event, (error) => heard.push(error))
    const during = (work: () => unknown) => expectDisconnections(async () => work(), emitter)
    return { heard, during, emit: (error: unknown) => emitter.emit(event, error) }
  }

  test.each([TERMINATED, new Error('Connection terminated unexpectedly'), { cause: TERMINATED }])(
    'is dropped if it is the disconnection %o',
    async (error) => {
      const { heard, during, emit } = setup()

      await during(() => emit(error))

      expect(heard).toEqual([])
    },
  )

  test.each([new Error('a bug'), { code: '23505' }, { cause: { code: '23505' } }, undefined])(
    'is heard if it is %o',
    async (error) => {
      const { heard, during, emit } = setup()

      await during(() => emit(error))

      expect(heard).toEqual([error])
    },
  )

  test('is heard again afterwards, even if the work fails', async () => {
    const { heard, during, emit } = setup()
    await expect(during(() => Promise.reject(new Error('no')))).rejects.toThrow('no')

    emit(TERMINATED)

    expect(heard).toEqual([TERMINATED])
  })

  test('is dropped until the last of two clean-ups has ended', async () => {
    const { heard, during, emit } = setup()

    await during(() => during(() => {}).then(() => emit(TERMINATED)))
    emit('later')

    expect(heard).toEqual(['later'])
  })

  test('is dropped if a socket reports it up to three turns after the work', async () => {
    const { heard, during, emit } = setup()

    const reported = new Promise((resolve) =>
      setImmediate(() => setImmediate(() => setImmediate(() => resolve(emit(TERMINATED))))),
    )

    await Promise.all([during(() => {}), reported])

    expect(heard).toEqual([])
  })

  test('that is a bug still ends a process that has no listener', async () => {
    const emitter = new EventEmitter()

    const work = expectDisconnections(async () => emitter.emit(event, new Error('a bug')), emitter)

    await expect(work).rejects.toThrow('a bug')
  })
})
