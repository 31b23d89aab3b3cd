import { createJiti } from 'jiti'
import { configFiles } from './project-folders.ts'

interface WebpackConfig {
  resolve?: { alias?: Record<string, unknown> }
}

type Exported = WebpackConfig | WebpackConfig[]

/** The `resolve.alias` of the project's webpack or Rspack config. Rejects if there is no config. */
export async function webpackAliases(module: string): Promise<Record<string, string>> {
  const [file] = configFiles(module, ['webpack', 'rspack'])
  if (!file) throw new Error('there is no webpack config')
  const exported: Exported | ((env: object, flags: object) => Promise<Exported>) = await createJiti(file, {
    fsCache: false,
  }).import(file, { default: true })
  const configs: Exported =
    typeof exported === 'function' ? await exported({}, { mode: 'development' }) : exported
  return Object.fromEntries(
    [configs]
      .flat()
      .flatMap((config) => Object.entries(config.resolve?.alias ?? {}))
      // A final `$` asks webpack for an exact match.
      .flatMap(([name, target]) => (typeof target === 'string' ? [[name.replace(/\$$/, ''), target]] : [])),
  )
}
