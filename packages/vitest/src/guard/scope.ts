import type { SideEffect, Permission } from './side-effect.ts'

/** A file, a suite or a test. It has its own permissions and those of the scopes around it. */
export class Scope {
  readonly name: string
  readonly parent: Scope | undefined
  readonly #granted = new Set<Permission>()

  constructor(name: string, parent?: Scope) {
    this.name = name
    this.parent = parent
  }

  allow(permissions: Permission[]): void {
    for (const permission of permissions) this.#granted.add(permission)
    if (permissions.includes('network')) this.#granted.add('loopback')
  }

  permits(effect: SideEffect): boolean {
    return this.#granted.has(effect.needs) || (this.parent?.permits(effect) ?? false)
  }
}
