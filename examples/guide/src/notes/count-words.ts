import { existsSync, readFileSync } from 'node:fs'

const [file] = process.argv.slice(2)

if (file === undefined) {
  console.error('Usage: count-words FILE')
  process.exitCode = 2
} else if (!existsSync(file)) {
  console.error(`There is no file ${file}`)
  process.exitCode = 1
} else {
  console.log(readFileSync(file, 'utf8').match(/\S+/g)?.length ?? 0)
}
