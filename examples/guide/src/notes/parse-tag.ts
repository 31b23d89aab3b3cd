/** A tag has 2 to 12 letters. Spaces around it are dropped, and it is kept in lower case. */
export function parseTag(input: string): string {
  const tag: string = input.trim().toLowerCase()
  if (tag.length < 2 || tag.length > 12) throw new Error('A tag has 2 to 12 letters')
  if (!/^[a-z]+$/.test(tag)) throw new Error('A tag has only letters')
  return tag
}
