import { GUARD, slot } from './guard/guard-slot.ts'
import { type Permission, PERMISSIONS } from './guard/side-effect.ts'

export type { Permission }

/**
 * Lets a unit test do what the guard would refuse. It holds for the test that calls it. At the top of a file or
 * of a `describe` block, it holds for all of that. Where there is no guard it does nothing.
 *
 * @example
 * test('saves the report', async () => {
 *   allow('write')
 *   await saveReport(folder)
 * })
 */
export function allow(...what: Permission[]): void {
  if (what.length === 0 || what.some((permission) => !PERMISSIONS.includes(permission))) {
    throw new TypeError(
      `allow() takes one or more of ${PERMISSIONS.map((name) => `'${name}'`).join(', ')}, but got ${JSON.stringify(what)}.`,
    )
  }
  slot[GUARD]?.allow(what)
}
