/** The migrations could not be read or run. The message names the file or the command, and the remedy. */
export class MigrationError extends Error {
  override name = 'MigrationError'
}

const REMEDIES: readonly [symptom: RegExp, remedy: string][] = [
  [
    /extension "[^"]+" is not available|could not open extension control file|could not access file "\$libdir/,
    'This server lacks the extension. Set TEST_DATABASE_URL to a server that has it, or install @testcontainers/postgresql and set TEST_POSTGRES_IMAGE to an image that has it.',
  ],
  [
    /role "[^"]+" already exists/,
    'Roles belong to the server, and outlive the database that made them. Make the role only if it is missing.',
  ],
  [/permission denied|must be superuser/, 'The role in TEST_DATABASE_URL needs the right to do this.'],
  [/COPY from stdin failed/, 'COPY FROM stdin is for psql. Dump the rows with pg_dump --inserts.'],
]

export function migrationFailed(what: string, reason: string, cause?: unknown): MigrationError {
  const [, remedy = 'Mend it and run the tests again: nothing of this attempt is kept.'] =
    REMEDIES.find(([symptom]) => symptom.test(reason)) ?? []
  return new MigrationError(`${what} failed: ${reason}\n${remedy}`, { cause })
}
