import type { LatLon } from '@shared/geo/earth'
import type { Plan } from '@shared/plan/plan'
import { keyPlaces, noFlyOutlines, type Site } from '@shared/project/site'
import type { Markup } from './markup'
import { printedMap, type Layer } from './printed-map'
import type { Rendezvous } from './rendezvous'

export function briefingMap(site: Site, plan: Plan, stops: Rendezvous[]): Markup {
  const flown = plan.sorties.flatMap(({ legs }) => legs.flatMap(({ points }) => points))
  const places = [...keyPlaces(site), ...flown, ...plan.drives.flatMap(({ path }) => path), ...plan.ugvStarts]
  return printedMap([...siteLayers(site), ...planLayers(plan)], places, stops)
}

export function siteLayers(site: Site): Layer[] {
  const fields = site.fields.flatMap(({ outline, holes }) => [outline, ...holes.map((hole) => hole.outline)])
  const noLanding = site.noLandingZones.map(({ outline }) => outline)
  return [
    { name: 'Field', paint: 'field', width: 1, isArea: true, paths: fields },
    { name: 'Road', paint: 'road', width: 5, paths: site.roads },
    { name: 'No landing', paint: 'no-landing', width: 1, dashes: '5 3', isArea: true, paths: noLanding },
    { name: 'No-fly', paint: 'no-fly', width: 2, isArea: true, paths: noFlyOutlines(site) },
    { name: 'Fence', paint: 'fence', width: 1, dashes: '8 3', paths: site.fence.map((ring) => [...ring, ring[0]]) },
  ]
}

function planLayers({ sorties, drives }: Plan): Layer[] {
  const legs = sorties.flatMap((sortie) => sortie.legs)
  const flown = (wanted: (leg: (typeof legs)[number]) => boolean): LatLon[][] =>
    legs.filter(wanted).map(({ points }) => points)
  const driven = (wanted: string): LatLon[][] => drives.filter(({ kind }) => kind === wanted).map(({ path }) => path)
  const modes = (['multirotor', 'fixed-wing'] as const).flatMap((paint): Layer[] => [
    { name: `Strip, ${paint}`, paint, width: 1.3, paths: flown((leg) => leg.mode === paint && leg.kind === 'pass') },
    {
      name: `Transit, ${paint}`,
      paint,
      width: 0.7,
      dashes: '3 2',
      paths: flown((leg) => leg.mode === paint && leg.kind.startsWith('transit')),
    },
  ])
  return [
    ...modes,
    { name: 'Ride', paint: 'ride', width: 5, paths: driven('ride') },
    { name: 'Drive', paint: 'drive', width: 2.5, paths: driven('drive') },
  ]
}
