import { isIP } from 'node:net'

export class LookupError extends Error {
  override name = 'LookupError'
}

export async function fetchAddress(key: string): Promise<string> {
  const headers: Record<string, string> = { Authorization: `Bearer ${key}` }
  const response: Response = await fetch('https://ip.example/address', { headers }).catch((cause) => {
    throw new LookupError('The provider cannot be reached', { cause })
  })
  if (response.status !== 200) throw new LookupError(`The provider answered ${response.status}`)
  const body: unknown = await response.json().catch(() => undefined)
  const { ip } = Object(body)
  if (typeof ip !== 'string' || !isIP(ip)) throw new LookupError('The answer holds no address')
  return ip
}
