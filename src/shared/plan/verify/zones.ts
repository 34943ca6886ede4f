import type { Project } from '../../project/project'
import { noFlyOutlines } from '../../project/site'
import { takeoffOf, touchdownOf, type Plan } from '../plan'
import { Regions, type Chart } from './chart'
import { figure, type Faults } from './violation'

export function* zoneFaults({ site, settings }: Project, { sorties }: Plan, chart: Chart): Faults {
  const { noFlyMarginM } = settings.limits
  const noFly = new Regions(chart, noFlyOutlines(site))
  const noLanding = new Regions(
    chart,
    site.noLandingZones.map(({ outline }) => outline),
  )
  for (const [index, sortie] of sorties.entries()) {
    const name = `Sortie ${index + 1}`
    const path = sortie.legs.flatMap(({ points }) => points)
    const tooNear = noFly.breach(path, noFlyMarginM)
    if (tooNear) yield `${name} comes within ${figure(noFlyMarginM, 'm')} of a no-fly zone at ${tooNear}.`
    for (const [does, spot] of Object.entries({ 'takes off': takeoffOf(sortie), lands: touchdownOf(sortie) })) {
      const forbidden = noLanding.breach([spot, spot])
      if (forbidden) yield `${name} ${does} in a no-landing zone at ${forbidden}.`
    }
  }
}
