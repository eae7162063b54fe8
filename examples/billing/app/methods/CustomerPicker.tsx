import { keepPreviousData, useInfiniteQuery, useQueryClient } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { Picker, fromInfiniteQuery, useErrorText, type OptionItem } from 'union-kit';
import type { Customer } from '@/model/customer';
import { useText } from '@/text/useText';
import { createCustomer, getCustomers } from './customerApi';

interface CustomerPickerProps {
  name: string;
  defaultValue: number | undefined;
  /** A customer whom the pages that are loaded may not list. */
  known: Customer | undefined;
  error: string | undefined;
}

const toOption = ({ id, name }: Customer): OptionItem<number> => ({ value: id, label: name });

export function CustomerPicker({
  name,
  defaultValue,
  known,
  error,
}: CustomerPickerProps): ReactElement {
  const text = useText();
  const errorText = useErrorText();
  const queryClient = useQueryClient();
  const [search, setSearch] = useState('');
  const pages = fromInfiniteQuery(
    useInfiniteQuery({
      queryKey: ['customers', search],
      queryFn: ({ pageParam, signal }) => getCustomers(search, pageParam, signal),
      initialPageParam: 0,
      getNextPageParam: (page) => page.nextOffset,
      placeholderData: keepPreviousData,
      staleTime: 60_000,
    }),
  );

  async function create(typed: string): Promise<OptionItem<number>> {
    try {
      const customer = await createCustomer(typed);
      void queryClient.invalidateQueries({ queryKey: ['customers'] });
      return toOption(customer);
    } catch (cause) {
      throw new Error(errorText(cause), { cause });
    }
  }

  return (
    <Picker
      label={text.methods.customer}
      description={text.methods.customerHint}
      placeholder={text.methods.chooseCustomer}
      name={name}
      options={pages.data?.flatMap((page) => page.customers.map(toOption)) ?? []}
      knownOptions={known ? [toOption(known)] : []}
      defaultValue={defaultValue}
      state={pages}
      onSearch={setSearch}
      onCreate={create}
      error={error}
    />
  );
}
