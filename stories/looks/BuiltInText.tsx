import { Combobox, ErrorNotice, LoadingIndicator, MultiCombobox } from 'union-kit';

const cities = ['Accra', 'Bergen', 'Kyoto', 'Lima', 'Oslo'];
const errors = [
  new TypeError('Failed to fetch'),
  ...[504, 401, 403, 404, 429].map((status) => ({ status })),
];

export function BuiltInText() {
  return (
    <>
      <MultiCombobox label="MultiCombobox" options={cities} defaultValue={['Lima']} clearable />
      <Combobox label="Combobox" options={[]} state={{ status: 'loading' }} />
      <LoadingIndicator />
      <ErrorNotice error={{ status: 500 }} onRetry={() => {}} />
      {errors.map((error, index) => (
        <ErrorNotice key={index} error={error} />
      ))}
    </>
  );
}
