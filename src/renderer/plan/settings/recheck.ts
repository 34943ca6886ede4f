import type { Settings } from '@shared/project/settings'
import type { Refusal } from '@shared/refusals'
import { problemWith, valueAt, withValue } from './change'

/** What the fields show: the project's settings, but for the refused values. */
export interface Typed {
  settings: Settings
  refusals: Refusal[]
}

/** A number that has been typed is taken or refused, like any that was refused before it. */
export function withTyped({ settings, refusals }: Typed, entry: Refusal): Typed {
  return rechecked({ settings, refusals: [...refusals.filter(({ path }) => path !== entry.path), entry] })
}

/** A choice, such as a preset, takes the place of whatever was refused within the part that it sets. */
export function withChosen({ settings, refusals }: Typed, part: string, value: unknown): Typed {
  return rechecked({
    settings: withValue(settings, part, value),
    refusals: refusals.filter(({ path }) => !`${path}.`.startsWith(`${part}.`)),
  })
}

/** Settings from elsewhere, such as a calibration, take the place of the refused values that they change. */
export function withSettings(before: Typed, settings: Settings): Typed {
  const refusals = before.refusals.filter(({ path }) => valueAt(settings, path) === valueAt(before.settings, path))
  return rechecked({ settings, refusals })
}

/** Takes every refused number that now fits. Taking one may make room for another. */
function rechecked({ settings, refusals }: Typed): Typed {
  for (const refusal of refusals) {
    if (typeof refusal.typed === 'string') continue
    const changed = withValue(settings, refusal.path, refusal.typed)
    if (!problemWith(changed, 1))
      return rechecked({ settings: changed, refusals: refusals.filter((other) => other !== refusal) })
  }
  return { settings, refusals }
}
