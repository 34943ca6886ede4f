import type { Page } from '@playwright/test'

interface TraceEvent {
  name: string
  pid: number
  tid: number
  ts: number
  dur?: number
  /** Thread time, which leaves out waiting: software WebGL keeps the page waiting for most of each frame. */
  tdur?: number
}

const SCRIPT = [
  'EventDispatch',
  'FireAnimationFrame',
  'FunctionCall',
  'TimerFire',
  'RunMicrotasks',
  'MinorGC',
  'MajorGC',
]
const RENDERING = ['UpdateLayoutTree', 'Layout', 'PrePaint', 'Paint', 'Layerize', 'HitTest']
const FRAME_END = 'Commit'

export async function nextFrame(page: Page): Promise<void> {
  await page.evaluate('new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))')
}

/**
 * What each frame cost the page's main thread while `action` ran, from Chromium's own trace.
 * Frames between `steps` are idle, so only that many count: the dearest.
 */
export async function traceFrames(
  page: Page,
  action: () => Promise<unknown>,
  steps = Infinity,
): Promise<Record<string, number | string>> {
  const browser = page.context().browser()
  await browser?.startTracing(page, {
    categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'],
  })
  await action()
  const all: TraceEvent[] = JSON.parse(String(await browser?.stopTracing())).traceEvents
  const main = all.find(({ name }) => name === 'FireAnimationFrame')
  const events = all
    .filter(({ pid, tid }) => pid === main?.pid && tid === main.tid)
    .sort((a, b) => a.ts - b.ts || (b.dur ?? 0) - (a.dur ?? 0))

  const dearest = (counted: string[]): number[] =>
    perFrame(events, counted)
      .sort((a, b) => a - b)
      .slice(-steps)
  const scriptMs = dearest(SCRIPT)
  return {
    frames: scriptMs.length,
    'script ms (median, 95%, worst)': spread(scriptMs),
    'over 16 ms': scriptMs.filter((ms) => ms >= 16).length,
    'with style, layout and paint': spread(dearest([...SCRIPT, ...RENDERING])),
  }
}

function perFrame(events: TraceEvent[], counted: string[]): number[] {
  const frames = [0]
  let coveredUntil = 0
  for (const { name, ts, dur = 0, tdur = 0 } of events) {
    if (name === FRAME_END) frames.push(0)
    if (!counted.includes(name) || ts < coveredUntil) continue
    frames[frames.length - 1] += tdur / 1000
    coveredUntil = ts + dur
  }
  return frames
}

function spread(sorted: number[]): string {
  return [0.5, 0.95, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1].toFixed(1)).join(', ')
}
