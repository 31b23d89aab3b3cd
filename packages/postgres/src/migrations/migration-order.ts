const DOWN_FILE = /(^|\.)(down|undo|rollback)\.|^U\d[\d._]*__/i
const OWN_FOLDER = /^[^/]+\/(migration|up)\.sql$/i

/** Where dbmate, goose, sql-migrate and node-pg-migrate begin the part of a file that undoes it. */
const DOWN_SECTION = /^[ \t]*--[ \t]*(migrate:down\b|\+(goose|migrate) down\b|down migration[ \t]*$)/im

const NATURAL = new Intl.Collator('en', { numeric: true })

/** Of the SQL files in a folder and its subfolders, those that migrate up, in the order to run them. */
export function upMigrations(paths: string[]): string[] {
  const all = new Set(paths)
  // Only with its other half, for 0003_scale_down.sql is a name that anyone might give a migration.
  const undoesAnother = (path: string): boolean =>
    /[_-]down\.sql$/.test(path) && all.has(path.replace(/down\.sql$/, 'up.sql'))

  return paths
    .filter((path) => (path.includes('/') ? OWN_FOLDER.test(path) : !DOWN_FILE.test(path)))
    .filter((path) => !undoesAnother(path))
    .sort((a, b) => NATURAL.compare(stemOf(a), stemOf(b)))
}

const stemOf = (path: string): string => path.replace(/\/.*|\.sql$/i, '')

/** A file's text without the part that migrates down. */
export function upSection(sql: string): string {
  return sql.slice(0, DOWN_SECTION.exec(sql)?.index)
}
