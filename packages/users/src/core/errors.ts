export interface FieldError {
  field: string
  /** The rest of a sentence that starts with the field's name: "must have 3 to 50 characters, not 2". */
  message: string
}

/** The input breaks a rule. `errors` names every field that does. */
export class InvalidUserError extends Error {
  override name = 'InvalidUserError'
  readonly errors: readonly FieldError[]

  constructor(errors: readonly FieldError[]) {
    super(errors.map(({ field, message }) => `${field} ${message}`).join('; '))
    this.errors = errors
  }
}

/** Another user has this email, in some letter case. */
export class UserExistsError extends Error {
  override name = 'UserExistsError'
  readonly email: string

  constructor(email: string, options?: ErrorOptions) {
    super(`A user with the email ${email} already exists.`, options)
    this.email = email
  }
}

/** No user has this id. */
export class UserNotFoundError extends Error {
  override name = 'UserNotFoundError'
  readonly id: string

  constructor(id: string) {
    super(`No user has the id ${id}.`)
    this.id = id
  }
}

/** The store failed for any other reason, such as an outage. `cause` is its error. A write may have happened. */
export class UnknownFailureError extends Error {
  override name = 'UnknownFailureError'

  constructor(operation: string, cause: unknown) {
    super(`Could not ${operation}.`, { cause })
  }
}
