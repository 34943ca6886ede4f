import { strToU8, zipSync } from 'fflate'
import { sortieMission } from '@shared/mission/sortie-mission'
import type { Plan } from '@shared/plan/plan'
import type { Project } from '@shared/project/project'
import type { ChosenFile, Workspace } from '@shared/workspace'
import { planFiles } from '../../formats/export/plan-files'
import { projectFileText } from '../../formats/project-file'
import type { Warn } from '../../formats/read-options'

const MAX_STEM_LENGTH = 80

export function projectDownload({ project, offered }: Workspace): ChosenFile {
  const plan = offered && !offered.outdated ? offered.plan : null
  return download(`${stemOf(project)}.oxturn`, strToU8(projectFileText(project, plan)))
}

export function planDownload(project: Project, plan: Plan, warn: Warn): ChosenFile {
  const entries = planFiles(project, plan).map(({ name, text }) => [name, strToU8(text)])
  const warnings = plan.sorties.flatMap((_, index) => sortieMission(project, plan, index).warning ?? [])
  if (warnings.length > 0) warn(warnings.join(' '))
  return download(`${stemOf(project)} missions.zip`, zipSync(Object.fromEntries(entries)))
}

function download(name: string, bytes: Uint8Array): ChosenFile {
  return { name, base64: Buffer.from(bytes).toString('base64') }
}

/** The project's name as every file system accepts it. */
function stemOf({ name }: Project): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[. ]+/, '')
  return plain.slice(0, MAX_STEM_LENGTH).trim() || 'Project'
}
