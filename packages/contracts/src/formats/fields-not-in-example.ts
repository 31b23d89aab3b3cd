import { isObject, placeOfField } from './json-value.ts'

/**
 * The places of the fields in `body` that `example` does not have. `isMap` tells the objects whose keys are data,
 * such as ids, and so cannot be unknown.
 */
export function fieldsNotInExample(
  example: unknown,
  body: unknown,
  isMap: (keys: string[]) => boolean = () => false,
): string[] {
  const found = new Set<string>()

  function visit(examples: unknown[], value: unknown, keys: string[], place: string): void {
    if (Array.isArray(value)) {
      // A field that any item of the example has is known for them all.
      const items: unknown[] = examples.filter(Array.isArray).flat()
      for (const [index, item] of value.entries()) visit(items, item, [...keys, String(index)], `${place}[*]`)
    } else if (isObject(value)) {
      const objects: Record<string, unknown>[] = examples.filter(isObject)
      const anyKey: unknown[] | undefined = isMap(keys) ? objects.flatMap(Object.values) : undefined
      for (const [key, field] of Object.entries(value)) {
        const known: unknown[] =
          anyKey ?? objects.filter((each) => Object.hasOwn(each, key)).map((each) => each[key])
        if (known.length === 0 && !anyKey) found.add(placeOfField(place, key))
        else visit(known, field, [...keys, key], anyKey ? `${place}.*` : placeOfField(place, key))
      }
    }
  }

  visit([example], body, [], '$')
  return [...found]
}
