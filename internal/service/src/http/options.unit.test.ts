import { UsageError } from '@testlevels/runtime'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createProgram } from './command-line.ts'
import { addServerOptions, addStorageOptions, parseHttpUrl } from './options.ts'

function parse(args: string[], env: Record<string, string> = {}) {
  onTestFinished(() => void vi.unstubAllEnvs())
  for (const name of ['HOST', 'PORT', 'DATABASE_URL', 'DATA_DIR']) vi.stubEnv(name, env[name])
  const program = createProgram({ name: 'notes', description: '', version: '1.0.0', examples: [] })
  return addStorageOptions(addServerOptions(program, 3000), '.data/notes')
    .parse(args, { from: 'user' })
    .opts()
}

test('listens on loopback unless told otherwise', () => {
  expect(parse([])).toEqual({ host: '127.0.0.1', port: 3000, dataDir: '.data/notes' })
})

test('reads each variable, without stray white space', () => {
  const env = { HOST: '::1', PORT: ' 0', DATABASE_URL: 'postgresql://db/app\r', DATA_DIR: '/data' }

  expect(parse([], env)).toEqual({
    host: '::1',
    port: 0,
    databaseUrl: 'postgresql://db/app',
    dataDir: '/data',
  })
})

test('prefers each flag to its variable', () => {
  const env = { HOST: 'variable', PORT: '1', DATABASE_URL: 'postgres://variable', DATA_DIR: 'variable' }
  const flags = '--host flag --port 65535 --database-url postgres://flag --data-dir flag'.split(' ')

  expect(parse(flags, env)).toEqual({
    host: 'flag',
    port: 65_535,
    databaseUrl: 'postgres://flag',
    dataDir: 'flag',
  })
})

test.each([
  ['--port', '65536', '--port (PORT) takes a whole number from 0 to 65535, not "65536"'],
  ['--host', '', '--host (HOST) needs a value'],
  ['--data-dir', ' ', '--data-dir (DATA_DIR) needs a value'],
  [
    '--database-url',
    'jdbc:postgresql://ada:secret@db',
    '--database-url (DATABASE_URL) takes a URL such as postgres://user:password@host:5432/database',
  ],
])('refuses %s %j', (flag, value, message) => {
  expect(() => parse([flag, value])).toThrow(new UsageError(message))
})

describe('the URL of a service', () => {
  test.each(['http://127.0.0.1:3001', 'https://example.com/people'])('may be %s', (url) => {
    expect(parseHttpUrl('--url', url)).toBe(url)
  })

  test.each([
    '127.0.0.1:3001',
    'ftp://example.com',
    'http+unix://example.com',
    'git+https://example.com',
    'http://ada@example.com',
    'http://:secret@example.com',
  ])('may not be %s, which the message does not repeat', (url) => {
    expect(() => parseHttpUrl('--url', url)).toThrow(
      new UsageError('--url takes a URL such as http://host:port, with no user name or password'),
    )
  })
})
