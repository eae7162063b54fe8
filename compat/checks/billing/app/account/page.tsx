import { AccountForm } from './AccountForm';
import { readAccount } from './database';

// The check copies AccountForm.tsx and actions.ts from the manual.
export default async function Page() {
  const account = await readAccount();
  return (
    <>
      <AccountForm />
      {account && <pre data-testid="received">{account}</pre>}
    </>
  );
}
