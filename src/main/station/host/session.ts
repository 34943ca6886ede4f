import { createBirpc } from 'birpc'
import { requestArguments, type Bridge, type Events, type Requests } from '@shared/api'
import { InputError, messageOf } from '@shared/errors'
import { validate } from '@shared/validate'
import type { Station } from '../station'

/** Serves one window or browser tab, until the function that it returns is called. */
export function openSession({ requests, subscribe, log }: Station, channel: Bridge): () => void {
  function answer(name: string, values: unknown[]): unknown {
    if (!Object.hasOwn(requestArguments, name)) throw new InputError(`There is no request named ${name}.`)
    const known = name as keyof Requests
    return Reflect.apply(requests[known], requests, validate<unknown[]>(requestArguments[known], values, name))
  }

  const rpc = createBirpc<Events, object>(
    {},
    {
      post: channel.send,
      on: channel.listen,
      resolver:
        (name) =>
        (...values: unknown[]) =>
          answer(name, values),
      // Only an error's message leaves main, never its stack.
      serialize: (message) => JSON.stringify(message.e ? { ...message, e: messageOf(message.e) } : message),
      deserialize: readRequest,
      // Never the arguments, which may hold a signing key.
      onFunctionError: (error, name) =>
        log(`${name} failed: ${error instanceof InputError ? error.message : error.stack}`),
      // A message that is no request has no one to answer to, and must not bring the station down.
      onGeneralError: () => true,
    },
  )
  return subscribe((name, ...values) => void rpc.$callEvent(name, ...(values as never)))
}

function readRequest(text: string): unknown {
  const message = JSON.parse(text)
  if (typeof message?.m !== 'string') throw new InputError('The message names no request.')
  return message
}
