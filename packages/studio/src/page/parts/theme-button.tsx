import { useLayoutEffect, useState } from 'preact/hooks'

const NEXT = new Map([
  ['auto', 'light'],
  ['light', 'dark'],
  ['dark', 'auto'],
])

export function ThemeButton() {
  const [theme, setTheme] = useState(() => localStorage.getItem('theme') ?? 'auto')
  useLayoutEffect(() => {
    localStorage.setItem('theme', theme)
    document.documentElement.dataset.theme = theme
  }, [theme])
  return (
    <button type="button" class="quiet" onClick={() => setTheme(NEXT.get(theme) ?? 'auto')}>
      Theme: {theme}
    </button>
  )
}
