import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { quitOrKill } from './quit-or-kill.ts'

/** Two processes, which end only at the signal `obeyed`. */
function setup(obeyed?: string) {
  const [clock, running] = [new FakeClock(), new Set([41, 42])]
  clock.stall(60_000)
  const kill = (pid: number, signal: string) => signal === obeyed && running.delete(pid)
  const outcome = { state: 'waiting' }
  quitOrKill({ pids: () => [...running], kill }, clock).then(
    () => (outcome.state = 'ended'),
    (error) => (outcome.state = error.message),
  )
  return { clock, running, outcome }
}

test('asks every process to quit, and waits until they have', async () => {
  const { clock, outcome } = setup('SIGQUIT')

  await clock.advance(25)

  expect(outcome.state).toBe('ended')
})

test('kills the processes that are still there after 5 s', async () => {
  const { clock, running } = setup('SIGKILL')
  await clock.advance(5000)
  expect([...running]).toEqual([41, 42])

  await clock.advance(25)

  expect([...running]).toEqual([])
})

test('gives up after 30 s, and names the process', async () => {
  const { clock, outcome } = setup()
  await clock.advance(30_000)
  expect(outcome.state).toBe('waiting')

  await clock.advance(25)

  expect(outcome.state).toBe('process 41 of an earlier server does not end')
})

test('does not mind a process that ends just before its signal', async () => {
  const [clock, lists] = [new FakeClock(), [[41], []]]
  const kill = () => {
    throw new Error('kill ESRCH')
  }

  const ending = quitOrKill({ pids: () => lists.shift()!, kill }, clock)
  await clock.advance(25)

  await expect(ending).resolves.toBeUndefined()
})
