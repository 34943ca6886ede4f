import { randomUUID } from 'node:crypto'
import type { Page } from '@playwright/test'
import type { Bridge, Requests } from '@shared/api'
import type { FleetState } from '@shared/fleet'

/** In the page. */
declare const oxturn: Bridge

/** When the window's store changed, and the airspeed that it then held for each system id. */
export type Arrival = [wallMs: number, airspeeds: Record<number, number>]

/** Asks the station as the interface does. */
export async function ask<Name extends keyof Requests>(
  page: Page,
  name: Name,
  ...values: Parameters<Requests[Name]>
): Promise<Awaited<ReturnType<Requests[Name]>>> {
  const reply = await page.evaluate(
    (request) =>
      new Promise<string>((resolve) => {
        oxturn.listen((text) => text.includes(request.i) && resolve(text))
        oxturn.send(JSON.stringify(request))
      }),
    { t: 'q', i: randomUUID(), m: name, a: values },
  )
  const { r: result, e: error } = JSON.parse(reply)
  if (error) throw new Error(error)
  return result
}

/** Returns the function that fetches what has arrived since. */
export async function watchStore(page: Page): Promise<() => Promise<Arrival[]>> {
  const arrivals = await page.evaluateHandle(() => {
    const seen: Arrival[] = []
    // Listeners run in order, and the store's own came first.
    oxturn.listen((text) => {
      const { m: name, a: values } = JSON.parse(text)
      const { vehicles = [] }: Partial<FleetState> = name === 'fleetChanged' ? values[0] : {}
      const airspeeds = vehicles.map(({ systemId, telemetry }) => [systemId, telemetry.airSpeedMps ?? 0])
      queueMicrotask(() => seen.push([Date.now(), Object.fromEntries(airspeeds)]))
    })
    return seen
  })
  return () => arrivals.jsonValue()
}
