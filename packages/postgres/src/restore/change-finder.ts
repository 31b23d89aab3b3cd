import type pg from 'pg'
import type { Baseline, Relation, Sequence } from './baseline.ts'
import { FileNumbers } from './file-numbers.ts'
import { ESTIMATES, FIRST_USER_OID, ownRowsOf, PG_CLASS, PROPERTIES } from './fingerprints.ts'
import { batchesOf, inTransactions, RELATIONS_PER_TRANSACTION } from './locks.ts'

export interface Changes {
  /** The relations whose rows differ, or that have gaps where rows were written. */
  relations: Relation[]
  /** Those that may have moved. */
  sequences: Sequence[]
  /** Whether some rows differ, other than pg_class's. */
  rows: boolean
  /** Whether a table has grown. Other gaps may be from an earlier test, as a connection reports its counts late. */
  grown: boolean
  /** How many rows were added to them, counting those that were rolled back or deleted again. */
  writes: number
  properties: boolean
  estimates: boolean
  /** Whether a connection has ever made a temporary table. */
  temporary: boolean
  /** The transactions that have deleted rows, as far as the write-ahead log tells. */
  deleters?: number[]
}

interface Count {
  index: number
  rows: number
  differs: boolean
  grown: boolean
  writes: number
}

/** A restore makes Postgres plan again each statement that reads the table, so a statement reads only a few. */
const RELATIONS_PER_STATEMENT = 8
const STATEMENTS_PER_TRANSACTION = RELATIONS_PER_TRANSACTION / RELATIONS_PER_STATEMENT

/** A table whose rows cannot be put back may gather this much dead space, with its indexes. */
const MAX_GROWTH_BYTES = 256 * 1024

/** pg_xact_status takes all 64 bits of a transaction's number. */
const COMMITTED = `
  select from unnest($1::bigint[]) as short, cast(pg_current_xact_id()::text as bigint) as now
  where pg_xact_status((now - ((now - short) & 4294967295))::text::xid8) = 'committed'`

/** Most databases never use half of the catalogues. To measure one is much less work than to plan a query of it. */
const startsUnused = ({ oid, rowCount }: Relation): boolean => Number(oid) < FIRST_USER_OID && rowCount === 0

const USED = 'select oid from unnest($1::oid[]) as oid where pg_relation_size(oid) > 0'

/**
 * Finds what differs from the baseline.
 *
 * Postgres stamps each row with the transaction that wrote it. A relation that has as many rows as before, and
 * none with a later stamp, therefore has the same rows. No setting, trigger or privilege gets round that.
 */
export class ChangeFinder {
  readonly #client: pg.Client
  readonly #baseline: Baseline
  readonly #privileged: boolean
  readonly #files = new FileNumbers()
  /** For each relation, the last transaction whose rows belong there. */
  readonly #cleanAt = new Map<Relation, string>()
  readonly #groups: Relation[][]
  /** The relations that have a prepared statement of their own. */
  readonly #preparedAlone = new Set<Relation>()
  #estimates: string
  #prepared = false
  /** The last transaction whose doings are known. */
  #lastSeen: number

  constructor(client: pg.Client, baseline: Baseline, privileged: boolean) {
    this.#client = client
    this.#baseline = baseline
    this.#privileged = privileged
    this.#estimates = baseline.estimates
    this.#lastSeen = Number(baseline.transaction)
    this.#groups = batchesOf(
      baseline.relations.filter((each) => !startsUnused(each)),
      RELATIONS_PER_STATEMENT,
    )
  }

  /** Checks every relation. */
  async findAll(): Promise<Changes> {
    if (!this.#prepared) await this.#prepare()
    if (this.#privileged) await this.#files.read(this.#client)
    const executes: string[] = this.#groups.map(
      (group, number) => `execute group${number}(${group.map((each) => this.#cleanAtOf(each)).join()})`,
    )
    for (const catalogue of await this.#newlyUsed()) executes.push(this.#executeAlone(catalogue))
    return this.#run(true, inTransactions(executes, STATEMENTS_PER_TRANSACTION), this.#baseline.sequences)
  }

  /** Checks the relations that are kept in these files, and the unlogged ones. It comes after a `findAll`. */
  async findIn(files: Set<number>): Promise<Changes> {
    const { relations, sequences } = this.#baseline
    const isSuspect = (each: { oid: string }): boolean => this.#files.mayBeIn(files, each)
    // Only pg_class holds the estimates, and the numbers of the files.
    const hasPgClass: boolean = isSuspect({ oid: PG_CLASS })
    if (hasPgClass) await this.#files.read(this.#client)
    const suspects: Relation[] = relations.filter(
      (each) => isSuspect(each) || (hasPgClass && each.oid === PG_CLASS),
    )
    const executes: string[] = suspects.map((each) => this.#executeAlone(each))
    return this.#run(
      hasPgClass,
      inTransactions(executes, RELATIONS_PER_TRANSACTION),
      sequences.filter(isSuspect),
    )
  }

  /** Records that `transaction` has put these tables back. It may have written to the catalogues as well. */
  markClean(tables: Relation[], transaction: string): void {
    const others: Relation[] = this.#baseline.relations.filter(({ seed }) => !seed)
    for (const relation of [...tables, ...others]) this.#cleanAt.set(relation, transaction)
    this.#lastSeen = Number(transaction)
  }

  /** Whether one of these transactions has committed since the last restore. */
  async hasCommitted(transactions: number[] = []): Promise<boolean> {
    // The numbers wrap around at 32 bits.
    const later: number[] = transactions.filter((each) => ((each - this.#lastSeen) | 0) > 0)
    return later.length > 0 && (await this.#client.query(COMMITTED, [later])).rows.length > 0
  }

  /** Takes the estimates as they are now for unchanged. Those of the catalogues are never put back. */
  async acceptEstimates(): Promise<void> {
    this.#estimates = (await this.#client.query(this.selectSameEstimates())).rows[0].fingerprint
  }

  /** A statement that answers `ok = false` if the estimates have changed. */
  selectSameEstimates(): string {
    return `execute estimates('${this.#estimates}')`
  }

  async #run(withEstimates: boolean, selectCounts: string[], sequences: Sequence[]): Promise<Changes> {
    const selectEstimates: string = withEstimates ? this.selectSameEstimates() : 'select true as ok'
    const results: unknown = await this.#client.query(
      ['execute properties', selectEstimates, ...selectCounts].join(';'),
    )
    const [properties, estimates, ...groups] = results as pg.QueryResult[]
    const counts: Count[] = groups.flatMap(({ rows }) => rows)
    const { relations } = this.#baseline
    const outsidePgClass: Count[] = counts.filter(({ index }) => relations[index]?.oid !== PG_CLASS)
    return {
      relations: counts.flatMap(({ index }) => relations[index] ?? []),
      sequences,
      rows: outsidePgClass.some(({ differs }) => differs),
      grown: counts.some(({ grown }) => grown),
      writes: outsidePgClass.reduce((sum, { rows, writes }) => sum + Math.max(rows, writes), 0),
      properties: properties?.rows[0].fingerprint !== this.#baseline.properties,
      estimates: !estimates?.rows[0].ok,
      temporary: properties?.rows[0].temporary,
    }
  }

  /** The catalogues that began with no rows, and whose files are not empty. */
  async #newlyUsed(): Promise<Relation[]> {
    const unused: Relation[] = this.#baseline.relations.filter(startsUnused)
    const values: string[][] = [unused.map(({ oid }) => oid)]
    const { rows } = await this.#client.query({ name: 'used', text: USED, values })
    return unused.filter(({ oid }) => rows.some((row) => row.oid === oid))
  }

  #cleanAtOf(relation: Relation): string {
    return `'${this.#cleanAt.get(relation) ?? this.#baseline.transaction}'::xid`
  }

  #executeAlone(relation: Relation): string {
    const execute = `execute only${relation.oid}(${this.#cleanAtOf(relation)})`
    if (this.#preparedAlone.has(relation)) return execute
    this.#preparedAlone.add(relation)
    const select: string = this.#selectIfChanged(relation, '$1::xid')
    return `prepare only${relation.oid} as ${select}; ${execute}`
  }

  async #prepare(): Promise<void> {
    const groups: string[] = this.#groups.map((group, number) => {
      const selects: string[] = group.map((relation, place) =>
        this.#selectIfChanged(relation, `$${place + 1}::xid`),
      )
      return `prepare group${number} as ${selects.join(' union all ')}`
    })
    const estimates: string = this.#privileged ? ESTIMATES : "select ''::text as fingerprint"
    await this.#client.query(
      [
        `prepare properties as ${PROPERTIES}`,
        `prepare estimates as select fingerprint, fingerprint = $1 as ok from (${estimates}) as now`,
        ...inTransactions(groups, STATEMENTS_PER_TRANSACTION),
      ].join(';'),
    )
    this.#prepared = true
  }

  #selectIfChanged(relation: Relation, cleanAt: string): string {
    const index: number = this.#baseline.relations.indexOf(relation)
    const { oid, name, rowCount, seed } = relation
    // Rows that were rolled back leave gaps, and the next test's rows could land in them, out of order.
    const writes: string =
      seed && this.#privileged
        ? `pg_stat_get_tuples_inserted(${oid}) + pg_stat_get_tuples_updated(${oid})`
        : '0'
    const differs = `count(*) <> ${rowCount} or min(age(xmin)) < age(${cleanAt})`
    const grown: string = this.#grown(relation)
    return `select ${index} as index, count(*)::int as rows, ${differs} as differs, ${grown} as grown, (${writes})::int as writes
      from ${ownRowsOf(name)} having ${differs} or ${grown} or ${writes} > 0`
  }

  #grown({ oid, seed, largeBytes }: Relation): string {
    if (largeBytes) return `pg_total_relation_size(${oid}) > ${largeBytes + MAX_GROWTH_BYTES}`
    return this.#privileged && seed?.rows === null ? `pg_relation_size(${oid}) > 0` : 'false'
  }
}
