import dns, { type LookupAddress } from 'node:dns'
import { promisify } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { hostLookup, hostOf } from './host-lookup.ts'

const ADDRESSES = [
  { address: '192.0.2.1', family: 4 },
  { address: '2001:db8::1', family: 6 },
]

function setup(answer: () => Promise<LookupAddress[]> = async () => ADDRESSES) {
  const asked: string[] = []
  const { lookup } = hostLookup((hostname) => {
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

test('asks again after a lookup has failed', async () => {
  const { lookUp } = setup(vi.fn(async () => ADDRESSES).mockRejectedValueOnce(new Error('no such name')))
  await expect(lookUp('app.test')).rejects.toThrow('no such name')

  expect(await lookUp('app.test')).toEqual(ADDRESSES)
})

test("gives every address that the system's resolver has for a name", async () => {
  const resolver = vi
    .spyOn(dns.promises, 'lookup')
    .mockImplementation(async (_name, options) => (options?.all ? ADDRESSES : ADDRESSES[0]))
  onTestFinished(() => resolver.mockRestore())

  expect(await promisify(hostLookup().lookup)('app.test', { all: true })).toEqual(ADDRESSES)
})

test('takes the brackets off an IPv6 address, which a socket would refuse', () => {
  expect(hostOf(new URL('http://[2001:db8::1]:3000'))).toBe('2001:db8::1')
})
