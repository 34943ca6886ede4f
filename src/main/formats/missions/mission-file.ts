import { InputError } from '@shared/errors'
import { unpack } from '../archive'
import { extensionOf, within, type InputFile } from '../input'
import { decodeText, headOf, parseJson } from '../text'
import { missionOfQgcPlan, validateQgcPlan } from './qgc-plan-reader'
import { isQgcPlan } from './qgc-plan-schema'
import type { MissionFile, StoredMission } from './stored-mission'
import { isWpl, parseWpl } from './wpl'
import { isWpmlRoute, parseWpml } from './wpml'

export type { MissionFile }

/** A mission that is fit to send: nothing that the file asks for is missing from it. */
export function readMission(file: InputFile): MissionFile {
  if (djiRouteIn(file)) {
    throw new InputError(
      `${file.name}: A DJI route leaves its take-off, turns and camera to a DJI aircraft, so it cannot be sent as it is. Open it, and plan its legs as strips.`,
    )
  }
  const stored = storedMissionIn(file)
  if (!stored) throw new InputError(`${file.name} is neither a QGC WPL 110 file nor a QGroundControl plan.`)
  if (stored.unexpanded.length > 0) {
    throw new InputError(
      `${file.name}: Its ${stored.unexpanded[0]} pattern is stored without waypoints. Upload it from QGroundControl, or replace the pattern with waypoints.`,
    )
  }
  return stored.mission
}

/** Undefined for a file of another kind. */
export function storedMissionIn(file: InputFile): StoredMission | undefined {
  const head = headOf(file)
  const route = djiRouteIn(file)
  return within(file.name, () => {
    if (route) return { mission: parseWpml(decodeText(route.bytes)), unexpanded: [], surveys: 0 }
    if (isWpl(head)) return { mission: parseWpl(decodeText(file.bytes)), unexpanded: [], surveys: 0 }
    const text = head.startsWith('{') ? decodeText(file.bytes) : ''
    const json = /"(fileType|mission)"/.test(text) ? parseJson(text) : undefined
    return isQgcPlan(json) ? missionOfQgcPlan(validateQgcPlan(json)) : undefined
  })
}

function djiRouteIn(file: InputFile): InputFile | undefined {
  const documents = extensionOf(file.name) === '.kmz' || headOf(file).includes('wpmz/') ? unpack([file]) : [file]
  return documents.length === 1 ? documents.find(isWpmlRoute) : undefined
}
