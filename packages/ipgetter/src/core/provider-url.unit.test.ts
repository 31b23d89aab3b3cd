import { UsageError } from '@testlevels/runtime'
import { expect, test } from 'vitest'
import { distinctProviders, parseProviderUrl, providerName } from './provider-url.ts'

test('names a provider without its user, password and query', () => {
  const url = parseProviderUrl('https://me:secret@ip.example:8443/v1?token=secret#top')

  expect(providerName(url)).toBe('https://ip.example:8443/v1')
})

test.each([
  ['ip.example', 'ip.example'],
  ['localhost:8080', 'localhost:8080'],
  ['file:///etc/hosts', 'file:///etc/hosts'],
  ['ftp://me:secret@ip.example', 'ftp://***@ip.example'],
])('refuses %s, and shows it as %s', (text, shown) => {
  expect(() => parseProviderUrl(text)).toThrow(
    new UsageError(`a provider is an http:// or https:// URL, not "${shown}"`),
  )
})

test('keeps the first of the spellings of one provider', () => {
  const urls = distinctProviders([
    'http://a.example',
    'http://b.example',
    ' HTTP://A.example:80/#again ',
    new URL('http://me:secret@a.example/'),
    'http://a.example/?site=2',
  ])

  expect(urls.map(String)).toEqual(['http://a.example/', 'http://b.example/', 'http://a.example/?site=2'])
})

test('takes from 1 to 16 providers', () => {
  const list = (length: number) => Array.from({ length }, (_, index) => `http://ip.example/${index}`)

  expect(distinctProviders(list(16))).toHaveLength(16)
  expect(() => distinctProviders(list(17))).toThrow('give from 1 to 16 providers, not 17')
  expect(() => distinctProviders([])).toThrow(UsageError)
})
