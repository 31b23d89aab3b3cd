// The names of version 0.1.0. Nothing in this package uses them.
import type { AuditLog } from './audit-log.ts'
import type { Authenticator } from './authenticator.ts'
import type { ImageRepository } from './image-repository.ts'

/** @deprecated Use `Authenticator`. */
export type Callers = Authenticator

/** @deprecated Use `ImageRepository`. */
export type Records = ImageRepository

/** @deprecated Use `MetadataStore`, in which `records` is called `images`. */
export interface Catalog extends CatalogTables {
  transaction<Result>(work: (tables: CatalogTables) => Promise<Result>): Promise<Result>
}

export interface CatalogTables {
  records: ImageRepository
  audit: AuditLog
}
