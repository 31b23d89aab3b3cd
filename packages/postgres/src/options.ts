/** How to migrate the databases. With neither `migrations` nor `migrate`, they have no tables. */
export interface ServerOptions {
  /** A folder of SQL, run in natural order: flat files, or as Drizzle or Prisma lay them out. */
  migrations?: string | URL
  /** In place of `migrations`: a shell command that gets `DATABASE_URL`, or a function of the URL. */
  migrate?: string | ((url: string) => unknown)
  /** The files, folders or globs that `migrate` depends on. Without them, it runs once in every run. */
  inputs?: string | string[]
}

export interface PluginOptions extends ServerOptions {
  /** A variable, such as `'DATABASE_URL'`, that is set before each test file's imports. */
  env?: string
  /** Keeps the database of a test that fails, and prints how to connect to it. */
  keepFailed?: boolean
}

export interface DatabaseOptions {
  /** Leaves the migrations out, for a test of the migrations themselves. */
  empty?: boolean
}

interface Rule {
  expected: string
  accepts: (value: unknown) => boolean
}

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

const SERVER_RULES: Record<string, Rule> = {
  migrations: { expected: 'the path of a folder', accepts: (value) => isText(value) || value instanceof URL },
  migrate: {
    expected: 'a shell command or a function',
    accepts: (value) => isText(value) || typeof value === 'function',
  },
  inputs: { expected: 'a list of paths or globs', accepts: (value) => [value].flat().every(isText) },
}

const PLUGIN_RULES: Record<string, Rule> = {
  ...SERVER_RULES,
  env: {
    expected: "the name of a variable, such as 'DATABASE_URL'",
    accepts: (value) => isText(value) && /^[a-z_]\w*$/i.test(value),
  },
  keepFailed: { expected: 'true or false', accepts: (value) => typeof value === 'boolean' },
}

export const checkServerOptions = (options: ServerOptions): void => check(options, SERVER_RULES)
export const checkPluginOptions = (options: PluginOptions): void => check(options, PLUGIN_RULES)

/** A config file is seldom type-checked, and a misspelt option would give databases with no tables. */
function check(options: ServerOptions, rules: Record<string, Rule>): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError("The options must be an object, such as { migrations: 'drizzle' }")
  }
  for (const [name, value] of Object.entries(options)) {
    const rule: Rule | undefined = rules[name]
    if (!rule) throw new TypeError(`There is no option "${name}". Use ${Object.keys(rules).join(', ')}.`)
    if (value !== undefined && !rule.accepts(value)) throw new TypeError(`"${name}" must be ${rule.expected}`)
  }
  if (options.migrations && options.migrate) throw new TypeError('Give "migrations" or "migrate", not both')
  if (options.inputs && !options.migrate) throw new TypeError('"inputs" has no effect without "migrate"')
}
