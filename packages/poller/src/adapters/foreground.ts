/**
 * Whether this process may use the keyboard of its terminal. The system stops one that tries from the background,
 * as after `&` or under `timeout`. Node has no call for this, so it compares the two process groups itself.
 */
export function isInForeground(
  hasProc: boolean = process.getBuiltinModule('node:fs').existsSync('/proc/self'),
): boolean {
  try {
    const [own, terminals] = hasProc ? groupsFromProc() : groupsFromPs()
    // With no controlling terminal there is no background either.
    return !(Number(terminals) > 0) || own === terminals
  } catch {
    // Windows has neither `ps` nor a background.
    return true
  }
}

function groupsFromProc(): (string | undefined)[] {
  const stat: string = process.getBuiltinModule('node:fs').readFileSync('/proc/self/stat', 'latin1')
  // The fields follow the program's name, which is in brackets and may hold anything.
  const [, , own, , , terminals] = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
  return [own, terminals]
}

function groupsFromPs(): string[] {
  const { execFileSync } = process.getBuiltinModule('node:child_process')
  const args = ['-o', 'pgid=', '-o', 'tpgid=', '-p', String(process.pid)]
  return execFileSync('/bin/ps', args, { encoding: 'utf8', stdio: 'pipe' }).trim().split(/\s+/)
}
