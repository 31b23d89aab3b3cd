/**
 * @typedef {object} Machine
 * @property {string} platform
 * @property {string} arch
 * @property {boolean} glibc
 * @property {string} node The version, without its `v`.
 */

const SUPPORTED = 'Test Levels runs on Linux with glibc, on macOS and in WSL'
// The workspace brings its own Node.js for these. On any other processor the tools run on the system's.
const WITH_OWN_NODE = ['x64', 'arm64']

/**
 * The line that says why the workspace cannot run on this machine, if it cannot.
 *
 * @param {Machine} machine
 * @returns {string | undefined}
 */
export function refusal({ platform, arch, glibc, node }) {
  if (platform === 'win32') return `${SUPPORTED}. This is Windows: clone it inside WSL.`
  if (platform === 'linux' && !glibc)
    return `${SUPPORTED}. This Linux has musl, as Alpine does: use Debian or Ubuntu.`
  if (platform !== 'linux' && platform !== 'darwin') return `${SUPPORTED}. This is ${platform}.`

  const oldest = WITH_OWN_NODE.includes(arch) ? '20.20' : '24.11'
  const tooOld = node.localeCompare(oldest, 'en', { numeric: true }) < 0
  return tooOld ? `Test Levels needs Node.js ${oldest} or later on ${arch}. This is ${node}.` : undefined
}
