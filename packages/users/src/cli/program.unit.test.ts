import { describe, expect, onTestFinished, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { usersProgram } from './program.ts'

const VARIABLES = ['HOST', 'PORT', 'DATABASE_URL', 'DATA_DIR', 'USERS_URL']
const ADD_USER = 'add-user --name Ada --email ada@example.com'
const ADA = { name: 'Ada', email: 'ada@example.com' }

/** Reads a command line, but runs no command. */
function parse(line: string, env: NodeJS.ProcessEnv = {}) {
  for (const name of VARIABLES) vi.stubEnv(name, env[name])
  onTestFinished(() => void vi.unstubAllEnvs())
  const result = { options: {}, printed: '' }
  const program = usersProgram()
  const print = (text: string) => void (result.printed += text)
  for (const command of [program, ...program.commands])
    command.configureOutput({ writeOut: print, writeErr() {} })
  for (const command of program.commands) command.action((options) => void (result.options = options))
  try {
    program.parse(line.split(' '), { from: 'user' })
  } catch (error) {
    // Commander ends --help with an error too.
    if (!result.printed) throw error
  }
  return result
}

test.each([
  ['serve', { host: '127.0.0.1', port: 3001, dataDir: '.data/users' }],
  ['migrate', { dataDir: '.data/users' }],
  [ADD_USER, { ...ADA, url: 'http://127.0.0.1:3001', dataDir: '.data/users' }],
])('`%s` uses the documented defaults', (line, options) => {
  expect(parse(line).options).toEqual(options)
})

describe.each([
  ['serve', '--host', 'HOST', '::1', { host: '::1' }],
  ['serve', '--port', 'PORT', '0', { port: 0 }],
  ['serve', '--database-url', 'DATABASE_URL', 'postgres://db/app', { databaseUrl: 'postgres://db/app' }],
  ['serve', '--data-dir', 'DATA_DIR', '/data', { dataDir: '/data' }],
  ['migrate', '--database-url', 'DATABASE_URL', 'postgres://db/app', { databaseUrl: 'postgres://db/app' }],
  ['migrate', '--data-dir', 'DATA_DIR', '/data', { dataDir: '/data' }],
  [ADD_USER, '--url', 'USERS_URL', 'http://users', { url: 'http://users' }],
  [ADD_USER, '--data-dir', 'DATA_DIR', '/data', { dataDir: '/data' }],
])('`%s`', (line, flag, variable, value, options) => {
  test(`takes ${flag}, or else ${variable}`, () => {
    expect(parse(`${line} ${flag} ${value}`, { [variable]: 'loses' }).options).toMatchObject(options)
    expect(parse(line, { [variable]: value }).options).toMatchObject(options)
  })
})

test.each([
  ['add-user --name Ada', "required option '--email <email>'"],
  ['add-user --email ada@example.com', "required option '--name <name>'"],
  [`${ADD_USER} --url 127.0.0.1:3001`, '--url (USERS_URL) takes a URL'],
  ['serve --admin-token secret', "unknown option '--admin-token'"],
])('refuses `%s`', (line, message) => {
  expect(() => parse(line)).toThrow(message)
})

test.each(['serve', 'add-user'])('the help of `%s` tells of ADMIN_TOKEN, which has no flag', (command) => {
  expect(parse(`${command} --help`).printed).toMatch(/ADMIN_TOKEN.*DATA_DIR\/admin-token/)
})

test('prints its version', () => {
  expect(parse('--version').printed).toBe(`${manifest.version}\n`)
})

test('accepts every example in its own help', () => {
  const examples = parse('--help').printed.split('Examples:\n')[1]!.trimEnd().split('\n')

  for (const example of examples) {
    const line = example.split('users-service ')[1]!.replace(/".*"/, 'Ada')
    expect(() => parse(line)).not.toThrow()
  }
})
