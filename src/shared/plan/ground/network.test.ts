import { expect, test } from 'vitest'
import { distance, pathLength } from '../../geo/point'
import { Random } from '../../random'
import { Ground } from './ground'
import { nearestSpot, Network, spotOn } from './network'
import { connectedRoads } from './road-graph'

const line = (...points) => points.map(([x, y]) => ({ x, y }))

test('a road that ends just short of another joins it, and one that bridges it does not', () => {
  const main = line([0, 0], [100, 0])
  expect(connectedRoads([main, line([50, 3], [50, 80])])).toHaveLength(1)
  expect(connectedRoads([main, line([50, 8], [50, 80])])).toHaveLength(2)
  expect(connectedRoads([main, line([50, -80], [50, 80])])).toHaveLength(2)
  expect(connectedRoads([line([0, 0], [50, 0], [100, 0]), line([50, -80], [50, 0], [50, 80])])).toHaveLength(1)
})

test('a drive round a loop takes the shorter way', () => {
  const [roads] = connectedRoads([line([0, 0], [100, 0], [100, 100], [0, 100], [0, 0])])
  const [from, to] = line([10, 0], [0, 30]).map((place) => nearestSpot(roads, place))
  expect(new Network(roads).distanceM(from, to)).toBeCloseTo(40)
  expect(new Network(roads).path(from, to).map(({ x, y }) => [x, y])).toEqual([
    [10, 0],
    [0, 0],
    [0, 30],
  ])
})

test('drives on random networks are as short as Floyd and Warshall find, and their paths are that long', () => {
  const random = new Random(3)
  for (let trial = 0; trial < 20; trial++) {
    const places = Array.from({ length: 10 }, () => ({ x: random.between(0, 9000), y: random.between(0, 9000) }))
    const ends = [...places.keys()].slice(1).flatMap((index) => [
      [index, random.below(index)],
      [index, (index + 1 + random.below(9)) % 10],
    ])
    const shortest = places.map((_, from) => places.map((_, to) => (from === to ? 0 : Infinity)))
    for (const [a, b] of ends) shortest[a][b] = shortest[b][a] = distance(places[a], places[b])
    for (const via of places.keys()) {
      for (const row of shortest)
        row.forEach((metres, to) => (row[to] = Math.min(metres, row[via] + shortest[via][to])))
    }
    const [roads] = connectedRoads(ends.map(([a, b]) => [places[a], places[b]]))
    const network = new Network(roads)
    const spots = places.map((place) => nearestSpot(roads, place))
    spots.forEach((spot, to) => expect(network.distanceM(spots[0], spot)).toBeCloseTo(shortest[0][to], 3))
    const [from, to] = [roads[0], roads.at(-1)].map((road) => spotOn(road, random.between(0, road.lengthM)))
    expect(pathLength(network.path(from, to))).toBeCloseTo(network.distanceM(from, to), 3)
  }
})

test('advancing stops at the last landing spot that the time allows, in either direction', () => {
  const [roads] = connectedRoads([line([0, 0], [100, 0]), line([200, 0], [100, 0])])
  const spots = roads.flatMap((road) => [10, 50, 90].map((offsetM) => spotOn(road, offsetM)))
  const ground = new Ground({ network: new Network(roads), spots, isOpen: () => true, speedMps: 2 })
  const [west, east] = [spots[0], spots[3]]
  expect([0.1, 25, 60, 1000].map((seconds) => ground.advance(west, east, seconds).x)).toEqual([10, 50, 110, 190])
  expect(ground.advance(east, west, 55).x).toBe(90)
})
