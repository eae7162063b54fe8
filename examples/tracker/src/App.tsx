import { SquareKanban } from 'lucide-react';
import type { ReactElement } from 'react';
import { NewIssueDialog } from './create/NewIssueDialog';
import { FilterBar } from './list/FilterBar';
import { IssueList } from './list/IssueList';
import { ThemeSwitch } from './ThemeSwitch';

export function App(): ReactElement {
  return (
    <>
      <header className="border-b">
        <div className="mx-auto flex max-w-6xl items-center gap-3 px-4 py-3 sm:px-6">
          <SquareKanban className="text-primary" />
          <h1 className="mr-auto text-base font-semibold">Tracker</h1>
          <ThemeSwitch />
          <NewIssueDialog />
        </div>
      </header>
      <main className="mx-auto grid max-w-6xl grid-cols-1 gap-5 px-4 py-6 sm:px-6">
        <FilterBar />
        <IssueList />
      </main>
    </>
  );
}
