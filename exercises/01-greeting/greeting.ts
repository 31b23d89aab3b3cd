export function greet(name: string): string {
  const trimmed: string = name.trim()
  if (trimmed === '') return 'Hello, stranger!'
  return `Hello, ${trimmed}!`
}
