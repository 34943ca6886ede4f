import type { z } from 'zod'
import { InputError } from './errors'

/** The value as the schema reads it, or an error that names the first bad key within `subject`. */
export function validate<T>(schema: z.ZodType<T>, value: unknown, subject: string): T {
  const result = schema.safeParse(value)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues
  throw new InputError(path.length > 0 ? `${subject}: ${path.join('.')}: ${message}` : `${subject}: ${message}`)
}
