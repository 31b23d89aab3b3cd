import { UsageError } from '@testlevels/runtime'
import { parseOrigin } from '../src/core/origin.ts'

/** The server that verify:public-ipify asks, given its arguments. */
export function baseUrlOf(args: string[]): string {
  const [base = 'https://api.ipify.org', ...rest] = args.filter((word) => word !== '--')
  if (rest.length > 0) throw new UsageError('Give one base URL at most')
  return parseOrigin(base)
}
