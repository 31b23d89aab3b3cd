// Part of `pnpm check`: every flag and variable is used by a test and stands in the manual. It needs a build.
import { execFileSync } from 'node:child_process'
import { globSync, readFileSync } from 'node:fs'
import { workingFiles } from '@testlevels/harness/working-copy'
import { captures, optionProblems, subcommands, type Surface } from './options.ts'

const IS_TEST = /\.test\.ts$|\/test\//
const PRIVATE_IMPORT = /from '@testlevels\/(?!presets|harness)([\w-]+)/g
const files: string[] = workingFiles('.').filter((file) => file.endsWith('.ts'))

const surfaces: Surface[] = [
  ...globSync('packages/*').map((folder) => {
    const { bin = {} } = JSON.parse(read([`${folder}/package.json`]))
    return surface(folder, `${folder}/README.md`, Object.values<string>(bin)[0])
  }),
  surface('apps/stack', 'docs/design.md'),
  surface('tools/matrix', 'docs/measurements.md', 'src/cli.ts'),
]
const problems: string[] = surfaces.flatMap(optionProblems)

console.log(problems.join('\n') || 'Every flag and variable has a test, and is in its manual.')
process.exitCode = problems.length > 0 ? 1 : 0

/** A package, with the private packages that it bundles. */
function surface(folder: string, manual: string, command?: string): Surface {
  const imported: string[] = captures(read(sourceOf([folder])), PRIVATE_IMPORT)
  const folders: string[] = [folder, ...imported.map((name) => `internal/${name}`)]
  return {
    name: folder,
    help: command ? helpOf(`${folder}/${command}`) : '',
    source: read(sourceOf(folders)),
    tests: read(within(folders).filter((file) => IS_TEST.test(file))),
    manual: { path: manual, text: read([manual]) },
  }
}

function helpOf(command: string, ...names: string[]): string {
  const help: string = execFileSync(process.execPath, [command, ...names, '--help'], { encoding: 'utf8' })
  return [help, ...subcommands(help).map((name) => helpOf(command, ...names, name))].join('\n')
}

function sourceOf(folders: string[]): string[] {
  return within(folders).filter((file) => file.includes('/src/') && !IS_TEST.test(file))
}

function within(folders: string[]): string[] {
  return files.filter((file) => folders.some((folder) => file.startsWith(`${folder}/`)))
}

function read(paths: string[]): string {
  return paths.map((path) => readFileSync(path, 'utf8')).join('\n')
}
