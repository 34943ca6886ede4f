import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Emit, Events } from '@shared/api'
import type { Alert } from '@shared/fleet'

const MAX_BYTES = 1_000_000

export type Log = (text: string) => void

/** Appends to oxturn.log in the folder, and keeps one older file beside it. */
export function diagnosticLog(folder: string, maxBytes = MAX_BYTES): Log {
  const file = join(folder, 'oxturn.log')
  return (text) => {
    try {
      mkdirSync(folder, { recursive: true })
      setAsideIfLong(file, maxBytes)
      appendFileSync(file, `${new Date().toISOString()} ${text.replace(/\n/g, '\n  ')}\n`)
    } catch {
      // A full disk must not stop a flight, and the recorder already warns of it.
    }
  }
}

function setAsideIfLong(file: string, maxBytes: number): void {
  try {
    if (statSync(file).size >= maxBytes) renameSync(file, join(dirname(file), 'oxturn.old.log'))
  } catch {
    // It is not there yet, or on Windows a viewer holds it open. The line is written all the same.
  }
}

/** Writes down the events that explain a bad day: warnings, failures to plan, and each alert as it is raised. */
export function eventLogger(log: Log): Emit {
  const [ofFleet, ofSurvey] = [alertLogger(log), alertLogger(log)]
  const writers: Partial<Events> = {
    warned: log,
    workspaceChanged: ({ planning }) => planning?.status === 'failed' && log(`Planning failed: ${planning.message}`),
    fleetChanged: ({ alerts }) => alerts && ofFleet(alerts),
    flightChanged: ({ survey }) => survey !== undefined && ofSurvey(survey?.alerts ?? []),
  }
  return (name, ...values) => writers[name] && Reflect.apply(writers[name], undefined, values)
}

function alertLogger(log: Log): (alerts: Alert[]) => void {
  let raised = new Set<string>()
  return (alerts) => {
    for (const { id, level, text } of alerts) if (!raised.has(id)) log(`Alert, ${level}: ${text}`)
    raised = new Set(alerts.map(({ id }) => id))
  }
}
