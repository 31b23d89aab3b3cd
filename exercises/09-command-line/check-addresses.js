import { readFileSync } from 'node:fs'
import { isIP } from 'node:net'

function main(args) {
  const quiet = args.includes('--quiet')
  const file = args.find((arg) => arg !== '--quiet')
  let text
  try {
    text = readFileSync(file, 'utf8')
  } catch {
    console.error(file === undefined ? 'usage: check-addresses [--quiet] FILE' : `cannot read ${file}`)
    return 2
  }

  const problems = text
    .split(/\r?\n/)
    .flatMap((line, index) => (line === '' || isIP(line) ? [] : `line ${index + 1}: ${line}`))
  if (!quiet) console.log(problems.join('\n') || 'ok')
  return problems.length > 0 ? 1 : 0
}

process.exitCode = main(process.argv.slice(2))
