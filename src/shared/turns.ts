export type InTurn = <T>(work: () => T | Promise<T>) => Promise<T>

/** Makes a function that runs each piece of work once those given before it have ended, however they end. */
export function takeTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve()
  return (work) => {
    const done = last.then(work)
    last = done.catch(() => undefined)
    return done
  }
}
