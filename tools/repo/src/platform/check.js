// `npm test`, `npm start` and packing run this first, on the system's Node.js.
import { refusal } from './refusal.js'

const { platform, arch, versions } = process
const { header } = /** @type {{ header: { glibcVersionRuntime?: string } }} */ (process.report.getReport())
const line = refusal({ platform, arch, glibc: Boolean(header.glibcVersionRuntime), node: versions.node })

if (line) {
  console.error(line)
  process.exitCode = 2
}
