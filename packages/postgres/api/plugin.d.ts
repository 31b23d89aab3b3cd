import { Plugin } from 'vitest/config';
import { P as PluginOptions } from './options.shared.js';

/**
 * The vitest plugin that `testDatabase` needs. Paths start at the project's root. No server starts until a
 * test file needs one.
 *
 * @example
 * export default defineConfig({ plugins: [postgres({ migrations: 'drizzle' })] })
 */
declare function postgres(options?: PluginOptions): Plugin;

export { PluginOptions, postgres };
