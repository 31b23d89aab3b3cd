import { UsageError } from '@testlevels/runtime'
import manifest from '../../package.json' with { type: 'json' }

/** npm only warns about `engines`, and on an older Node.js right handlers would be reported as wrong. */
export function requireSupportedNode(version: string): void {
  const oldest: string = manifest.engines.node.replace('>=', '')
  if (version.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new UsageError(`Node.js ${oldest} or later is needed, and this is ${version}`)
  }
}
