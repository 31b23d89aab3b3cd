import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { decodeText } from '@testlevels/runtime'
import { parse } from 'dotenv'
import { expand } from 'dotenv-expand'
import { projectFolders } from './project-folders.ts'

/**
 * The variables of the nearest .env files, by Vite's rules: a mode's file wins over .env, a .local file over the
 * one without that ending, and the environment over them all. `$NAME` and `${NAME}` are expanded.
 */
export function readEnvFiles(
  module: string,
  mode: string,
  environment: NodeJS.ProcessEnv,
): Record<string, string> {
  const names = ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`]
  const filesIn = (folder: string): string[] =>
    names
      .map((name) => join(folder, name))
      .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
  const files: string[] =
    [...projectFolders(module), process.cwd()].map(filesIn).find(({ length }) => length > 0) ?? []

  const parsed: Record<string, string> = Object.assign(
    {},
    ...files.map((file) => parse(decodeText(readFileSync(file)))),
  )
  expand({ parsed, processEnv: { ...environment } as Record<string, string> })
  return Object.fromEntries(Object.entries(parsed).map(([name, value]) => [name, environment[name] ?? value]))
}
