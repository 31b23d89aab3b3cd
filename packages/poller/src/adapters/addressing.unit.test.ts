import dns, { type LookupAddress } from 'node:dns'
import { promisify } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { addressing, hostOf } from './addressing.ts'

const ADDRESSES = [{ address: '192.0.2.1', family: 4 }]

function setup(answer: () => Promise<LookupAddress[]> = async () => ADDRESSES) {
  const asked: string[] = []
  const { lookup } = addressing((hostname) => {
    asked.push(hostname)
    return answer()
  })
  return { asked, lookUp: (hostname: string) => promisify(lookup)(hostname, { all: true }) }
}

test.each(['localhost', 'localhost.', 'app.localhost'])(
  'gives both loopback addresses for %s',
  async (name) => {
    expect(await setup().lookUp(name)).toMatchObject([{ address: '127.0.0.1' }, { address: '::1' }])
  },
)

test.each(['notlocalhost', 'localhost.test'])('asks the system about %s', async (name) => {
  expect(await setup().lookUp(name)).toEqual(ADDRESSES)
})

test('shares a lookup that is under way, but remembers no answer', async () => {
  const { asked, lookUp } = setup()

  await Promise.all([lookUp('app.test'), lookUp('app.test')])
  expect(asked).toHaveLength(1)

  await lookUp('app.test')
  expect(asked).toHaveLength(2)
})

test('passes on the failure of a lookup', async () => {
  const { lookUp } = setup(() => Promise.reject(new Error('no such name')))

  await expect(lookUp('app.test')).rejects.toThrow('no such name')
})

test('asks again after a lookup has failed', async () => {
  const { lookUp } = setup(vi.fn(async () => ADDRESSES).mockRejectedValueOnce(new Error('no such name')))
  await expect(lookUp('app.test')).rejects.toThrow('no such name')

  expect(await lookUp('app.test')).toEqual(ADDRESSES)
})

test('gives each address of a host a second, and then tries the next', () => {
  expect(addressing()).toMatchObject({ autoSelectFamily: true, autoSelectFamilyAttemptTimeout: 1000 })
})

test("asks the system's resolver for all the addresses of a name", async () => {
  const resolver = vi.spyOn(dns.promises, 'lookup').mockResolvedValue(ADDRESSES as never)
  onTestFinished(() => resolver.mockRestore())

  expect(await promisify(addressing().lookup)('app.test', { all: true })).toEqual(ADDRESSES)
  expect(resolver).toHaveBeenCalledWith('app.test', { all: true })
})

test.each([
  ['http://[2001:db8::1]:3000', '2001:db8::1'],
  ['http://app.test:3000', 'app.test'],
])('gives a socket the host of %s as %s', (url, host) => {
  expect(hostOf(new URL(url))).toBe(host)
})
