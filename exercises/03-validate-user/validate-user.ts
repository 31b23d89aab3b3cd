export interface NewUser {
  name: string
  email: string
  password: string
}

export function invalidFields({ name, email, password }: NewUser): string[] {
  const fields: string[] = []
  if (name.trim() === '' || name.length > 50) fields.push('name')
  if (!/^[^@]+@[^@]+$/.test(email)) fields.push('email')
  if (password.length < 12) fields.push('password')
  return fields
}
