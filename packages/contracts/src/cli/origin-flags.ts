import type { Origins } from '../handlers/origin.ts'

/** Each `--origin` is a URL for every provider, or `PROVIDER=URL` for one. The last for each wins. */
export function parseOriginFlags(values: string[]): Origins {
  const named: [string, string][] = []
  let origin: string | undefined
  for (const value of values) {
    const [, provider, url = ''] = /^(?!\s*https?:\/\/)(.+?)=(.*)$/is.exec(value) ?? []
    if (provider === undefined) origin = value
    else named.push([provider.trim(), url])
  }
  return { origin, origins: Object.fromEntries(named) }
}
