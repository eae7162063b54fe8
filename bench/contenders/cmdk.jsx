import { Command } from 'cmdk';
import { Popover } from 'radix-ui';

// Radix's select has no search box, so apps put cmdk in its popover.
export const SearchablePicker = ({ names }) => (
  <Popover.Root>
    <Popover.Trigger>Place</Popover.Trigger>
    <Popover.Portal>
      <Popover.Content>
        <Command filter={(name, text) => Number(name.toLowerCase().includes(text))}>
          <Command.Input />
          <Command.List style={{ maxHeight: 280, overflow: 'auto' }}>
            {names.map((name) => (
              <Command.Item key={name} value={name}>
                {name}
              </Command.Item>
            ))}
          </Command.List>
        </Command>
      </Popover.Content>
    </Popover.Portal>
  </Popover.Root>
);
