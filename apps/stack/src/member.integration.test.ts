import { expect, onTestFinished, test } from 'vitest'
import { startMember } from './member.ts'

function start(script: string, env = {}) {
  const lines: string[] = []
  const member = startMember('users', { args: ['-e', script], env, onLine: (line) => lines.push(line) })
  onTestFinished(member.stop)
  return { member, lines }
}

const SERVE = `console.log('listening on http://127.0.0.1:4000'); setTimeout(() => {}, 60_000)`

test('gives the address that the program announces, and passes on its other lines', async () => {
  const others = ['not listening on anything', 'listening on two things']
  const { member, lines } = start(`console.log(${JSON.stringify(others.join('\n'))}); ${SERVE}`)

  expect(await member.url()).toBe('http://127.0.0.1:4000')
  expect(lines).toEqual(others)
})

test('gives the program the variables that it is told to, and none of our own', async () => {
  const { member, lines } = start('console.log(process.env.PORT, process.env.PATH)', { PORT: '0' })

  await member.ended

  expect(lines).toEqual(['0 undefined'])
})

test('says how a program ended that never listened, and passes on its message', async () => {
  const { member, lines } = start(`console.error('no room'); process.exitCode = 3`)

  await expect(member.url()).rejects.toThrow('users ended with exit code 3')

  expect(lines).toEqual(['no room'])
})

test('names the signal that ended a program', async () => {
  const { member } = start(`process.kill(process.pid, 'SIGKILL')`)

  expect(await member.ended).toBe('users ended with SIGKILL')
})

test('stops a program with SIGTERM, and waits until it has cleaned up', async () => {
  const { member, lines } = start(
    `process.on('SIGTERM', () => { console.log('tidy'); process.exit() }); ${SERVE}`,
  )
  await member.url()

  await member.stop()

  expect(lines).toEqual(['tidy'])
})
