import type pg from 'pg'
import type { Baseline, Relation } from './baseline.ts'
import { ESTIMATES, ownRowsOf, PROPERTIES } from './fingerprints.ts'
import { mayBeIn } from './wal-pages.ts'

export interface Changes {
  /** The relations whose rows differ, or that have gaps where rows were written. */
  relations: Relation[]
  /** Whether some rows differ. A gap may be from an earlier test, as an idle connection reports its counts late. */
  rows: boolean
  /** How many rows were added to them, counting those that were rolled back or deleted again. */
  writes: number
  properties: boolean
  estimates: boolean
}

interface Count {
  index: number
  rows: number
  differs: boolean
  writes: number
}

/** A restore makes Postgres plan again each statement that reads the table, so a statement reads only a few. */
const RELATIONS_PER_STATEMENT = 8

/**
 * Finds what differs from the baseline, in one round trip.
 *
 * Postgres stamps each row with the transaction that wrote it. A relation that has as many rows as before, and
 * none with a later stamp, therefore has the same rows. No setting, trigger or privilege gets round that.
 */
export class ChangeFinder {
  readonly #client: pg.Client
  readonly #baseline: Baseline
  readonly #privileged: boolean
  /** For each relation, the last transaction whose rows belong there. */
  readonly #cleanAt = new Map<Relation, string>()
  readonly #groups: Relation[][] = []
  #prepared = false

  constructor(client: pg.Client, baseline: Baseline, privileged: boolean) {
    this.#client = client
    this.#baseline = baseline
    this.#privileged = privileged
    for (let start = 0; start < baseline.relations.length; start += RELATIONS_PER_STATEMENT) {
      this.#groups.push(baseline.relations.slice(start, start + RELATIONS_PER_STATEMENT))
    }
  }

  /** Checks every relation. */
  async findAll(): Promise<Changes> {
    if (!this.#prepared) await this.#prepare()
    const executes: string[] = this.#groups.map(
      (group, number) => `execute group${number}(${group.map((each) => this.#cleanAtOf(each)).join()})`,
    )
    return this.#run('execute estimates', executes)
  }

  /** Checks the relations that are kept in these files, and the unlogged ones. It comes after a `findAll`. */
  findIn(files: Set<number>): Promise<Changes> {
    const { relations, estimates } = this.#baseline
    const suspects: Relation[] = relations.filter((each) => mayBeIn(files, each))
    const selects: string[] = suspects.map((each) =>
      this.#selectIfChanged(each, relations.indexOf(each), this.#cleanAtOf(each)),
    )
    const hasPgClass: boolean = suspects.some(({ name }) => name === 'pg_catalog.pg_class')
    // Only pg_class holds the estimates.
    return this.#run(hasPgClass ? 'execute estimates' : `select '${estimates}' as fingerprint`, selects)
  }

  /** Records that `transaction` has put these tables back. It may have written to the catalogues as well. */
  markClean(tables: Relation[], transaction: string): void {
    const others: Relation[] = this.#baseline.relations.filter(({ seed }) => !seed)
    for (const relation of [...tables, ...others]) this.#cleanAt.set(relation, transaction)
  }

  async #run(selectEstimates: string, selectCounts: string[]): Promise<Changes> {
    const results: unknown = await this.#client.query(
      ['execute properties', selectEstimates, ...selectCounts].join(';'),
    )
    const [properties, estimates, ...groups] = results as pg.QueryResult[]
    const counts: Count[] = groups.flatMap(({ rows }) => rows)
    return {
      relations: counts.flatMap(({ index }) => this.#baseline.relations[index] ?? []),
      rows: counts.some(({ differs }) => differs),
      writes: counts.reduce((sum, { rows, writes }) => sum + Math.max(rows, writes), 0),
      properties: properties?.rows[0].fingerprint !== this.#baseline.properties,
      estimates: estimates?.rows[0].fingerprint !== this.#baseline.estimates,
    }
  }

  #cleanAtOf(relation: Relation): string {
    return `'${this.#cleanAt.get(relation) ?? this.#baseline.transaction}'::xid`
  }

  async #prepare(): Promise<void> {
    const groups: string[] = this.#groups.map((group, number) => {
      const selects: string[] = group.map((relation, place) =>
        this.#selectIfChanged(relation, number * RELATIONS_PER_STATEMENT + place, `$${place + 1}::xid`),
      )
      return `prepare group${number} as ${selects.join(' union all ')}`
    })
    const estimates: string = this.#privileged ? ESTIMATES : "select '' as fingerprint"
    await this.#client.query(
      [`prepare properties as ${PROPERTIES}`, `prepare estimates as ${estimates}`, ...groups].join(';'),
    )
    this.#prepared = true
  }

  #selectIfChanged({ oid, name, rowCount, seed }: Relation, index: number, cleanAt: string): string {
    // Rows that were rolled back leave gaps, and the next test's rows could land in them, out of order.
    const writes: string =
      seed && this.#privileged
        ? `pg_stat_get_tuples_inserted(${oid}) + pg_stat_get_tuples_updated(${oid})`
        : '0'
    const differs = `count(*) <> ${rowCount} or min(age(xmin)) < age(${cleanAt})`
    return `select ${index} as index, count(*)::int as rows, ${differs} as differs, (${writes})::int as writes
      from ${ownRowsOf(name)} having ${differs} or ${writes} > 0`
  }
}
