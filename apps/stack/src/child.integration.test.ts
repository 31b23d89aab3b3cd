import { expect, onTestFinished, test } from 'vitest'
import { startChild } from './child.ts'

function start(script: string, env = {}) {
  const lines: string[] = []
  const child = startChild('users', { args: ['-e', script], env, onLine: (line) => lines.push(line) })
  onTestFinished(child.stop)
  return { child, lines }
}

const SERVE = `console.log('listening on http://127.0.0.1:4000'); setTimeout(() => {}, 60_000)`

test('gives the address that the program announces, and passes on its other lines', async () => {
  const others = ['not listening on anything', 'listening on two things']
  const { child, lines } = start(`console.log(${JSON.stringify(others.join('\n'))}); ${SERVE}`)

  expect(await child.url()).toBe('http://127.0.0.1:4000')
  expect(lines).toEqual(others)
})

test('gives the program the variables that it is told to, and none of our own', async () => {
  const { child, lines } = start('console.log(process.env.PORT, process.env.PATH)', { PORT: '0' })

  await child.ended

  expect(lines).toEqual(['0 undefined'])
})

test('says how a program ended that never listened, and passes on its message', async () => {
  const { child, lines } = start(`console.error('no room'); process.exitCode = 3`)

  await expect(child.url()).rejects.toThrow('users ended with exit code 3')

  expect(lines).toEqual(['no room'])
})

test('names the signal that ended a program', async () => {
  const { child } = start(`process.kill(process.pid, 'SIGKILL')`)

  expect(await child.ended).toBe('users ended with SIGKILL')
})

test('stops a program with SIGTERM, and waits until it has cleaned up', async () => {
  const { child, lines } = start(
    `process.on('SIGTERM', () => { console.log('tidy'); process.exit() }); ${SERVE}`,
  )
  await child.url()

  await child.stop()

  expect(lines).toEqual(['tidy'])
})
