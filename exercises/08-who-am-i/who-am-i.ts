export interface User {
  id: string
  name: string
}

export async function whoAmI(url: string, token: string): Promise<User | undefined> {
  const response: Response = await fetch(`${url}/me`, { headers: { Authorization: `Bearer ${token}` } })
  if (response.status === 401) return undefined
  if (!response.ok) throw new Error(`The users service answered ${response.status}`)
  const body = (await response.json()) as { id: string; display_name: string }
  return { id: body.id, name: body.display_name }
}
