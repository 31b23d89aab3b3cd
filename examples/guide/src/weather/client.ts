/** The temperature in a city, or undefined if the service does not know the city. */
export async function fetchCelsius(baseUrl: string, city: string): Promise<number | undefined> {
  const response: Response = await fetch(`${baseUrl}/weather?city=${encodeURIComponent(city)}`, {
    headers: { Accept: 'application/json' },
  })
  if (response.status === 404) return undefined
  if (!response.ok) throw new Error(`The weather service answered ${response.status}`)
  const { celsius } = (await response.json()) as { celsius?: unknown }
  if (typeof celsius !== 'number') throw new Error('The weather service sent no temperature')
  return celsius
}
