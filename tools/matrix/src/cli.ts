import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { printable, stopSignal } from '@testlevels/cli'
import type { Bug, Matrix } from '@testlevels/matrix'
import { Command } from 'commander'
import { seededBugs } from './bug-files.ts'
import { measure } from './measure.ts'
import { drawHeatMap, exitCode, formatTable, readPatch } from './tool.ts'

interface Flags {
  list?: boolean
  patch?: string
  json?: boolean
  svg?: string
}

const HELP = `
Examples:
  pnpm matrix --list
  git diff > my.diff && pnpm matrix --patch my.diff
  pnpm matrix --svg docs/images/matrix.svg

Exits 0 when every bug is caught, 1 when one survives, 2 on an error.`

// pnpm runs a script in the root; INIT_CWD is where the user typed the command.
const userPath = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)
const lines = (text: string): string => text.split('\n').map(printable).join('\n')

async function run(ids: string[], { list, patch, json, svg }: Flags, signal: AbortSignal): Promise<number> {
  if (list) {
    for (const { id } of seededBugs(ids)) console.log(id)
    return 0
  }
  const own: Bug[] = patch === undefined ? [] : [readPatch(userPath(patch))]
  const bugs: Bug[] = own.length > 0 && ids.length === 0 ? own : [...seededBugs(ids), ...own]

  const matrix: Matrix = await measure(bugs, signal)

  console.log(json ? JSON.stringify(matrix) : lines(formatTable(matrix)))
  if (svg !== undefined) {
    mkdirSync(dirname(userPath(svg)), { recursive: true })
    writeFileSync(userPath(svg), drawHeatMap(matrix))
  }
  return exitCode(matrix)
}

const program: Command = new Command('pnpm matrix')
  .description('Tries each bug in a scratch copy, and shows which levels of test catch it.')
  .argument('[bug...]', 'the ids of the bugs to try (default: all)')
  .option('--list', 'print the ids, and try nothing')
  .option('--patch <file>', 'try a diff of your own')
  .option('--json', 'print the results as JSON')
  .option('--svg <file>', 'also draw them as a heat map')
  .addHelpText('after', HELP)
  .exitOverride(({ exitCode: code }) => process.exit(code === 0 ? 0 : 2))
  .parse()

const stop: AbortSignal = stopSignal()
process.exitCode = await run(program.args, program.opts(), stop).catch((error: Error) => {
  console.error(`matrix: ${stop.aborted ? 'interrupted' : lines(error.message)}`)
  return 2
})
