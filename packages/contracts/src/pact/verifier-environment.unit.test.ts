import { expect, test } from 'vitest'
import { verifierEnvironment } from './verifier-environment.ts'

test('turns telemetry and proxies off, whatever the user has set', () => {
  const env = verifierEnvironment({ PACT_DO_NOT_TRACK: 'false', NO_PROXY: 'a.test' })

  expect(env).toEqual({ PACT_DO_NOT_TRACK: 'true', NO_PROXY: '*' })
})

test.each([
  'HTTP_PROXY',
  'https_proxy',
  'ALL_PROXY',
  'PACT_BROKER_BASE_URL',
  'PACT_BROKER_TOKEN',
  'PACT_DESCRIPTION',
  'PACT_PROVIDER_STATE',
  'PACT_PROVIDER_NO_STATE',
  'NODE_OPTIONS',
  'LOG_LEVEL',
])('keeps %s from Pact', (name) => {
  expect(verifierEnvironment({ [name]: 'set' })).not.toHaveProperty(name)
})

test.each(['PATH', 'TMPDIR', 'PACT_PREBUILD_LOCATION'])('passes %s on', (name) => {
  expect(verifierEnvironment({ [name]: 'set' })).toHaveProperty(name, 'set')
})
