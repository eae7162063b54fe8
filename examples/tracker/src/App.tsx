import { MapPinOff, Moon, SquareKanban, Sun } from 'lucide-react';
import { useLayoutEffect, type ReactElement } from 'react';
import { Link, Outlet } from 'react-router';
import { Toaster } from 'sonner';
import { SegmentedControl, useStoredEnum } from 'union-kit';
import { NewIssueDialog } from './create/NewIssueDialog';
import { Blank } from './ui/Blank';

const Theme = [
  { value: 'light', label: 'Light', icon: <Sun /> },
  { value: 'dark', label: 'Dark', icon: <Moon /> },
] as const;
const systemTheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

export function App(): ReactElement {
  const [theme, setTheme] = useStoredEnum('theme', Theme, systemTheme);
  useLayoutEffect(() => {
    document.documentElement.classList.toggle('dark', theme === 'dark');
  }, [theme]);
  return (
    <div className="mx-auto max-w-6xl px-4 pb-8 sm:px-6">
      <header className="flex items-center gap-2.5 py-4">
        <SquareKanban className="size-6 text-primary" />
        <h1 className="mr-auto text-base font-semibold">Tracker</h1>
        <SegmentedControl
          aria-label="Theme"
          iconOnly
          options={Theme}
          value={theme}
          onChange={setTheme}
        />
        <NewIssueDialog />
      </header>
      <main>
        <Outlet />
      </main>
      <Toaster
        theme={theme}
        position="bottom-center"
        className="pointer-events-auto font-sans!"
        duration={10_000}
        closeButton
      />
    </div>
  );
}

export function NotFound(): ReactElement {
  return (
    <Blank icon={MapPinOff} title="There is no such page">
      <Link to="/" className="text-primary underline">
        Go to the issues
      </Link>
    </Blank>
  );
}
