import { copyProperties } from '../migrations/database-properties.ts'
import { EMPTY_TEMPLATE } from '../migrations/template.ts'
import { Cleaner } from '../restore/cleaner.ts'
import type { Admin } from '../server/admin.ts'
import { isPrivileged } from '../server/role.ts'
import type { CloneStore } from './clone-store.ts'

export function clonesOf(template: string, admin: Admin): CloneStore {
  return {
    canReuse: isPrivileged(admin.role),
    newName: () => admin.newName(),
    async create(name) {
      const oid: string = await admin.clone(template, name)
      if (template !== EMPTY_TEMPLATE) await copyProperties(admin, template, name)
      return oid
    },
    async drop({ oid, name }) {
      // The role may not end another role's connection. `drop` then reports that.
      await admin.disconnect(oid).catch(() => {})
      await admin.drop(name)
    },
    async rename({ oid, name }, newName) {
      await admin.query(`alter database ${name} allow_connections false`)
      await admin.disconnect(oid)
      await admin.query(`alter database ${name} rename to ${newName}`)
      await admin.query(`alter database ${newName} allow_connections true`)
    },
    readBaseline: (name) => Cleaner.readBaseline(admin.urlOf(name), admin.role),
    openCleaner: (name, baseline) => Cleaner.open(admin.urlOf(name), admin.role, baseline),
  }
}
