import { mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { printable } from '@testlevels/runtime'
import type { Bug, Matrix } from '@testlevels/matrix'
import { Command, CommanderError } from 'commander'
import { seededBugs } from './bug-files.ts'
import type { measure } from './measure.ts'
import { drawHeatMap, exitCode, formatTable, readPatch, readPatches } from './tool.ts'

interface Flags {
  list?: boolean
  patch?: string
  firstCatch?: boolean
  json?: boolean
  svg?: string
}

interface Io {
  measure: typeof measure
  signal: AbortSignal
  print: (text: string) => void
  warn: (text: string) => void
}

const HELP = `
Examples:
  pnpm matrix --list
  git diff > my.diff && pnpm matrix --patch my.diff
  pnpm matrix --patch my-bugs/ --first-catch
  pnpm matrix --svg docs/images/matrix.svg

Exits 0 when every bug is caught, 1 when one survives, 2 on an error.`

const lines = (text: string): string => text.split('\n').map(printable).join('\n')

const ownBugs = (path: string): Bug[] =>
  statSync(path, { throwIfNoEntry: false })?.isDirectory() ? readPatches([path]) : [readPatch(path)]

function parse(argv: string[], { print, warn }: Io): Command {
  return new Command('pnpm matrix')
    .description('Tries each bug in a scratch copy, and shows which levels of test catch it.')
    .argument('[bug...]', 'the ids of the bugs to try (default: all)')
    .option('--list', 'print the ids, and try nothing')
    .option('--patch <path>', 'try a diff of your own, or a folder of them')
    .option('--first-catch', 'stop each bug at the lowest level that catches it')
    .option('--json', 'print the results as JSON')
    .option('--svg <file>', 'also draw them as a heat map')
    .addHelpText('after', HELP)
    .configureOutput({ writeOut: (text) => print(text.trimEnd()), writeErr: (text) => warn(text.trimEnd()) })
    .exitOverride()
    .parse(argv, { from: 'user' })
}

async function run(command: Command, env: NodeJS.ProcessEnv, io: Io): Promise<number> {
  const ids: string[] = command.args
  const { list, patch, firstCatch = false, json, svg }: Flags = command.opts()
  if (list) {
    for (const { id } of seededBugs(ids)) io.print(id)
    return 0
  }
  // pnpm runs a script in the root; INIT_CWD is where the user typed the command.
  const userPath = (path: string): string => resolve(env.INIT_CWD ?? '.', path)
  const own: Bug[] = patch === undefined ? [] : ownBugs(userPath(patch))
  const bugs: Bug[] = own.length > 0 && ids.length === 0 ? own : [...seededBugs(ids), ...own]

  const matrix: Matrix = await io.measure(bugs, { firstCatch, signal: io.signal, progress: io.warn })

  io.print(json ? JSON.stringify(matrix) : lines(formatTable(matrix)))
  if (svg !== undefined) {
    mkdirSync(dirname(userPath(svg)), { recursive: true })
    writeFileSync(userPath(svg), drawHeatMap(matrix))
  }
  return exitCode(matrix)
}

/** Runs `pnpm matrix`, and resolves with its exit code. */
export async function main(argv: string[], env: NodeJS.ProcessEnv, io: Io): Promise<number> {
  try {
    return await run(parse(argv, io), env, io)
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    io.warn(`matrix: ${io.signal.aborted ? 'interrupted' : lines((error as Error).message)}`)
    return 2
  }
}
