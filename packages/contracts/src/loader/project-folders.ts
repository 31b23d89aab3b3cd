import { existsSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

/** The folder of a file and those above it, up to the one that has a package.json. */
export function projectFolders(file: string): string[] {
  const folder: string = dirname(file)
  if (folder === file) return []
  return existsSync(join(folder, 'package.json')) ? [folder] : [folder, ...projectFolders(folder)]
}

/** The files such as vite.config.ts that may apply to a module, nearest first. The working folder's come last. */
export function configFiles(module: string, tools: string[]): string[] {
  const names: string[] = tools.flatMap((tool) =>
    ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `${tool}.config.${extension}`),
  )
  const isInWorkingFolder: boolean = module.startsWith(join(process.cwd(), sep))
  const folders = new Set<string>([...projectFolders(module), ...(isInWorkingFolder ? [process.cwd()] : [])])
  return [...folders].flatMap((folder) => names.map((name) => join(folder, name))).filter(existsSync)
}
