import { join, resolve } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { describe, expect, test } from 'vitest'
import { readSettings } from './settings.ts'

describe('PORT', () => {
  test.each([
    [undefined, 3000],
    [' ', 3000],
    ['0', 0],
    ['65535', 65_535],
  ])('%j means %i', (PORT, port) => {
    expect(readSettings({ PORT }).port).toBe(port)
  })

  test.each(['65536', '-1', 'http'])('may not be %s', (PORT) => {
    expect(() => readSettings({ PORT })).toThrow(
      new UsageError(`PORT takes a whole number from 0 to 65535, not "${PORT}"`),
    )
  })
})

describe('DATA_DIR', () => {
  test.each([undefined, ' '])('%j means .data in the root, wherever the command was typed', (DATA_DIR) => {
    const { dataDir } = readSettings({ DATA_DIR, INIT_CWD: '/home/ada' })

    expect(dataDir).toBe(resolve(import.meta.dirname, '../../../.data'))
  })

  test.each([
    ['/srv/photos', '/home/ada', '/srv/photos'],
    ['photos\r', '/home/ada', '/home/ada/photos'],
    ['photos', undefined, join(process.cwd(), 'photos')],
  ])('%j, typed in %s, means %s', (DATA_DIR, INIT_CWD, dataDir) => {
    expect(readSettings({ DATA_DIR, INIT_CWD }).dataDir).toBe(dataDir)
  })
})

describe('the programs', () => {
  test.each([
    'HOST',
    'PORT',
    'DATA_DIR',
    'DATABASE_URL',
    'PGSSLMODE',
    'PGCONNECT_TIMEOUT',
    'REDIS_URL',
    'S3_BUCKET',
    'S3_ENDPOINT',
    'USERS_URL',
    'ADMIN_TOKEN',
    'UPLOAD_TOKEN',
  ])('do not inherit %s, which may be set for another project', (name) => {
    expect(readSettings({ [name]: '1' }).env).toEqual({})
  })

  test('inherit every other variable', () => {
    const env = { PATH: '/bin', MAX_BYTES: '1000', HOSTNAME: 'laptop', DOCKER_HOST: 'none' }

    expect(readSettings(env).env).toEqual(env)
  })
})
