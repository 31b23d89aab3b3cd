import { UsageError } from '@testlevels/runtime'

/** Reads a list such as `200-299,301` as the set of those status codes. */
export function parseStatuses(text: string): ReadonlySet<number> {
  const statuses = new Set<number>()
  for (const part of text.split(',')) {
    const [, low, high = low] = /^\s*([1-9]\d\d)\s*(?:-\s*([1-9]\d\d)\s*)?$/.exec(part) ?? []
    if (!(Number(low) <= Number(high))) {
      throw new UsageError(`the status takes codes and ranges such as 200-299,301, not "${text}"`)
    }
    for (let status = Number(low); status <= Number(high); status++) statuses.add(status)
  }
  return statuses
}

/** A status with its standard phrase. The server's own phrase is often missing, and can be any text. */
export function describeStatus(status: number): string {
  const phrase: string | undefined = process.getBuiltinModule('node:http').STATUS_CODES[status]
  return phrase ? `${status} ${phrase}` : String(status)
}
