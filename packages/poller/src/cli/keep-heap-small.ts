/**
 * With thousands of targets, many small objects live for a whole interval. V8 then lets the heap grow to several
 * times what is in use. These flags stop that. They apply to the whole process, so the library never sets them.
 */
export function keepHeapSmall(): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8')
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=50')
}
