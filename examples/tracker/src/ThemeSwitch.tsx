import { Moon, Sun } from 'lucide-react';
import { useLayoutEffect, type ReactElement } from 'react';
import { SegmentedControl, useStoredEnum } from 'union-kit';

const themes = [
  { value: 'light', label: 'Light', icon: <Sun size={16} /> },
  { value: 'dark', label: 'Dark', icon: <Moon size={16} /> },
] as const;

const systemTheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

export function ThemeSwitch(): ReactElement {
  const [theme, setTheme] = useStoredEnum('theme', themes, systemTheme);
  useLayoutEffect(() => {
    document.documentElement.classList.toggle('dark', theme === 'dark');
  }, [theme]);
  return (
    <SegmentedControl
      aria-label="Theme"
      iconOnly
      options={themes}
      value={theme}
      onChange={setTheme}
    />
  );
}
