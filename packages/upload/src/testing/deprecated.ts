// The names of version 0.1.0. Nothing in this package uses them.
import type { Authenticator } from '../core/authenticator.ts'
import type { Catalog, CatalogTables } from '../core/deprecated.ts'
import type { MetadataStore } from '../core/metadata-store.ts'
import { authenticatorSuite } from './authenticator-suite.ts'
import type { FakeAuditLog } from './fake-audit-log.ts'
import { FakeAuthenticator } from './fake-authenticator.ts'
import type { FakeImageRepository } from './fake-image-repository.ts'
import { FakeMetadataStore } from './fake-metadata-store.ts'
import { metadataStoreSuite } from './metadata-store-suite.ts'
import { type SuiteArguments, type Test, withTestFunction } from './suite.ts'

/** @deprecated Use `FakeAuthenticator`. */
export class FakeCallers extends FakeAuthenticator {}

/** @deprecated Use `FakeMetadataStore`, which takes a clock and calls its `records` `images`. */
export class FakeCatalog implements Catalog {
  readonly records: FakeImageRepository
  readonly audit: FakeAuditLog
  readonly #store: FakeMetadataStore

  constructor(now: () => number = Date.now) {
    this.#store = new FakeMetadataStore({ now })
    this.records = this.#store.images
    this.audit = this.#store.audit
  }

  transaction<Result>(work: (tables: CatalogTables) => Promise<Result>): Promise<Result> {
    return this.#store.transaction(() => work(this))
  }
}

type CreateCallers = (token: string) => Authenticator | Promise<Authenticator>

/** @deprecated Use `authenticatorSuite(test, create)`. */
export function callersSuite(create: CreateCallers): void
/** @deprecated Use `authenticatorSuite(test, create)`. */
export function callersSuite(test: Test, create: CreateCallers): void
export function callersSuite(...args: SuiteArguments<CreateCallers>): void {
  authenticatorSuite(...withTestFunction(args))
}

type CreateCatalog = () => Catalog | Promise<Catalog>

/** @deprecated Use `metadataStoreSuite(test, create)`. */
export function catalogSuite(create: CreateCatalog): void
/** @deprecated Use `metadataStoreSuite(test, create)`. */
export function catalogSuite(test: Test, create: CreateCatalog): void
export function catalogSuite(...args: SuiteArguments<CreateCatalog>): void {
  const [test, create] = withTestFunction(args)
  metadataStoreSuite(test, async () => asMetadataStore(await create()))
}

function asMetadataStore(catalog: Catalog): MetadataStore {
  return {
    images: catalog.records,
    audit: catalog.audit,
    transaction: (work) => catalog.transaction(({ records, audit }) => work({ images: records, audit })),
  }
}
