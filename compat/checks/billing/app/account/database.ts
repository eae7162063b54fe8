import { cookies } from 'next/headers';

export async function saveAccount(account: object) {
  (await cookies()).set('account', JSON.stringify(account));
}

export async function readAccount() {
  return (await cookies()).get('account')?.value;
}
