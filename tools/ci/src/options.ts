/** What a user can set for one command or library, and where each setting should appear. */
export interface Surface {
  name: string
  /** The `--help` of the command and of each subcommand. */
  help: string
  source: string
  tests: string
  manual: { path: string; text: string }
}

// Set by the system or the package manager, and not by our users.
const INHERITED = new Set(['HOME', 'INIT_CWD', 'NODE_ENV', 'NODE_PATH', 'PATH', 'TMPDIR', 'XDG_RUNTIME_DIR'])
// Every command has these, so no manual lists them.
const UNIVERSAL = new Set(['--help', '--version'])

const FLAG = /^ {2}(?:-\w, )?(--[a-z][\w-]*)/gm
const VARIABLE_IN_HELP = /\benv:\s+([A-Z]\w+)/g
const VARIABLE_IN_SOURCE = /(?<!meta\.)\benv(?:\.|\[')([A-Z][A-Z\d_]+)\b(?! = )/g

/** Each flag and variable that no test uses, or that the manual lacks. */
export function optionProblems({ name, help, source, tests, manual }: Surface): string[] {
  const options = new Set([
    ...captures(help, FLAG),
    ...captures(help, VARIABLE_IN_HELP),
    ...captures(withoutComments(source), VARIABLE_IN_SOURCE),
  ])
  const testCode: string = withoutComments(tests)
  return [...options]
    .filter((option) => !INHERITED.has(option))
    .flatMap((option) => [
      ...(mentions(testCode, option) ? [] : [`${name} has ${option}, which no test uses`]),
      ...(mentions(manual.text, option) || UNIVERSAL.has(option)
        ? []
        : [`${name} has ${option}, which ${manual.path} lacks`]),
    ])
}

/** The subcommands that commander lists in a help text. */
export function subcommands(help: string): string[] {
  const [, list = ''] = /^Commands:\n((?: .*\n?)+)/m.exec(help) ?? []
  return captures(list, /^ {2}([a-z][\w-]*)/gm).filter((name) => name !== 'help')
}

export function captures(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap(([, capture]) => capture ?? [])
}

/** As a whole word: `--max-bytes` is no mention of `--max`, nor `S3_PORT` of `PORT`. */
function mentions(text: string, option: string): boolean {
  return new RegExp(`(?<![\\w-])${option}(?![\\w-])`).test(text)
}

function withoutComments(code: string): string {
  return code.replaceAll(/^\s*(\/\/|\/?\*).*/gm, '')
}
