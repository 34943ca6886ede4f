import { remember } from '@shared/collections'
import { ref, watchSyncEffect } from 'vue'

type Theme = 'light' | 'dark'

const KEY = 'theme'
const preferred = localStorage.getItem(KEY) ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light')

export const theme = ref<Theme>(preferred === 'dark' ? 'dark' : 'light')

watchSyncEffect(() => {
  document.documentElement.dataset.theme = theme.value
})

export function toggleTheme(): void {
  theme.value = theme.value === 'dark' ? 'light' : 'dark'
  localStorage.setItem(KEY, theme.value)
}

// Reading a style makes the page work out all of them first.
const colours = new Map<string, string>()

/** The current value of a colour in tokens.css, for drawing outside the page's styles. */
export function tokenColour(token: string): string {
  return remember(colours, `${theme.value} ${token}`, () =>
    getComputedStyle(document.documentElement).getPropertyValue(`--${token}`).trim(),
  )
}
