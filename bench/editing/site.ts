import { LocalFrame } from '@shared/geo/local-frame'
import { newProject, type Project } from '@shared/project/project'

const FIELDS_ACROSS = 5
const FIELDS_UP = 4
const SIDE_M = 500
const PITCH_M = 540

/** Twenty square fields of fifty strips each. */
export function thousandStrips(): Project {
  const frame = new LocalFrame({ lat: 43.3, lon: -92 })
  const fields = Array.from({ length: FIELDS_ACROSS * FIELDS_UP }, (_, index) => {
    const [x, y] = [(index % FIELDS_ACROSS) * PITCH_M, Math.floor(index / FIELDS_ACROSS) * PITCH_M]
    const corners = [
      { x, y },
      { x: x + SIDE_M, y },
      { x: x + SIDE_M, y: y + SIDE_M },
      { x, y: y + SIDE_M },
    ]
    return { name: `Field ${index + 1}`, outline: corners.map(frame.toLatLon), holes: [] }
  })
  const project = newProject('A thousand strips', fields)
  project.settings.survey.spacingM = SIDE_M / 50
  return project
}
