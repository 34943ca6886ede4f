import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { multirotorSite } from '@shared/plan/verify/testing/sites'
import { verifyPlan } from '@shared/plan/verify/verify-plan'
import { isProjectFile, projectFileText, readProjectFile } from './project-file'
import { jsonFile, textFile } from './testing/files'

const { sketch, flights } = multirotorSite()
const { project } = sketch
const text = projectFileText(project, sketch.plan(flights))

it('reads back what it wrote, with or without a plan', () => {
  const saved = readProjectFile(textFile('farm.oxturn', text))
  expect(saved.project).toEqual(project)
  expect(saved.plan.sorties).toEqual(sketch.plan(flights).sorties)
  expect(readProjectFile(textFile('farm.oxturn', projectFileText(project, null)))).toEqual({ project, plan: null })
})

it('opens the file kept from version 1 whole, with a plan that still holds', () => {
  const kept = readFileSync(new URL('fixtures/version-1.oxturn', import.meta.url), 'utf8')
  const opened = readProjectFile(textFile('version-1.oxturn', kept))
  const { project, plan } = JSON.parse(kept)
  expect(opened).toMatchObject({ project, plan })
  expect(verifyPlan(opened.project, opened.plan)).toEqual([])
})

it('knows a project by its content or its extension', () => {
  const files = [
    textFile('farm.json', text),
    textFile('farm.OXTURN', ''),
    jsonFile('a.json', { features: [{ format: 'oxturn' }] }),
  ]
  expect(files.map(isProjectFile)).toEqual([true, true, false])
})

it.each([
  [text.slice(0, 500), /farm.oxturn: The JSON is damaged/],
  ['{"format":"oxturn","version":2}', /saved by a newer Oxturn/],
  ['{"type":"Polygon"}', /not an Oxturn project/],
  [text.replace('"ceilingM":120', '"ceilingM":-1'), /damaged: project.settings.limits.ceilingM/],
])('names what is wrong (%#)', (damaged, message) => {
  expect(() => readProjectFile(textFile('farm.oxturn', damaged))).toThrow(message)
})
