import { ErrorNotice, LoadingIndicator, MultiCombobox, createAsyncView, fromSwr } from 'union-kit';

const View = createAsyncView({
  idle: null,
  loading: <LoadingIndicator />,
  empty: 'Nichts da',
  error: (state) => <ErrorNotice error={state} />,
  errors: { 404: () => 'Weg' },
  refreshError: ({ refreshError }) => <ErrorNotice error={refreshError} />,
});

const result = (data: number | null | undefined, error?: Error) =>
  fromSwr({ data, error, isValidating: !error && data === undefined, mutate: async () => {} });

const refusal = (status: number, message: string) =>
  Object.assign(new Error('For developers'), { response: { status, data: { message } } });

// A Server Component. React would strip these errors of their fields on the way to a client.
export function Failures() {
  const states = [
    result(undefined),
    result(null),
    result(undefined, refusal(404, 'Not Found')),
    result(undefined, refusal(403, 'Forbidden')),
    result(undefined, refusal(409, 'Gesperrt')),
    result(3, new TypeError('fetch failed')),
  ];
  return (
    <>
      <ul>
        {states.map((state, index) => (
          <li key={index}>
            <View state={state} success={({ data }) => `${data} Stück`} />
          </li>
        ))}
      </ul>
      <MultiCombobox label="Tage" options={['Freitag']} defaultValue={['Freitag']} />
    </>
  );
}
