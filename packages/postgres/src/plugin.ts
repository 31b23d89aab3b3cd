import { extname, join } from 'node:path'
import type { Plugin } from 'vitest/config'
import type { TestProject } from 'vitest/node'
import { checkPluginOptions, type PluginOptions } from './options.ts'
import { configureProject, PLUGIN_NAME } from './plugin/configure-project.ts'

export type { PluginOptions }

/** The path from here is the same in the source and in the build. */
const SETUP_FILE: string = join(import.meta.dirname, `plugin/worker-setup${extname(import.meta.filename)}`)

/**
 * Without `?inline`, Vite's module runner would leave a file in node_modules to Node.js, which runs it once for a
 * worker and not once for each test file. Without that runner, vitest would take the query for a part of the name.
 */
const setupFileFor = ({ config }: TestProject): string =>
  config.experimental?.viteModuleRunner === false ? SETUP_FILE : `${SETUP_FILE}?inline`

/**
 * The vitest plugin that `testDatabase` needs. Paths start at the project's root. No server starts until a
 * test file needs one.
 *
 * @example
 * export default defineConfig({ plugins: [postgres({ migrations: 'drizzle' })] })
 */
export function postgres(options: PluginOptions = {}): Plugin {
  checkPluginOptions(options)
  return {
    name: PLUGIN_NAME,
    // oxlint-disable-next-line typescript/no-misused-promises -- vitest awaits it, though its types do not say so.
    configureVitest: ({ project }) => configureProject(project, options, setupFileFor(project)),
  }
}
