/** What `allow` can let a unit test do. `'network'` includes `'loopback'`. */
type Permission = 'loopback' | 'network' | 'process' | 'write';

/**
 * Lets a unit test do what the guard would refuse. It holds for the test that calls it. At the top of a file or
 * of a `describe` block, it holds for all of that. Where there is no guard it does nothing.
 *
 * @example
 * test('saves the report', async () => {
 *   allow('write')
 *   await saveReport(folder)
 * })
 */
declare function allow(...what: Permission[]): void;

export { allow };
export type { Permission };
