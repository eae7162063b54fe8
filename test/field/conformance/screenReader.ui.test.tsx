import { virtual } from '@guidepup/virtual-screen-reader';
import { expect, onTestFinished } from 'vitest';
import { controls, forEachControl } from './controls';

const labels = { s: 'Small', l: { label: 'Large', description: 'Roomy', icon: '👕' } };

forEachControl(({ test, Field, inForm, value, form, announces }) => {
  test('a screen reader hears its name, role, members, description, error and that it is required', async () => {
    inForm(
      <Field
        options={['s', 'l']}
        labels={labels}
        defaultValue={value('l')}
        description="Runs small"
        error="Sold out"
        required
      />,
    );
    await virtual.start({ container: form() });
    onTestFinished(() => virtual.stop());
    for (let step = 0; step < 30 && (await virtual.lastSpokenPhrase()) !== 'button, Send'; step++) {
      await virtual.next();
    }
    const spoken = await virtual.spokenPhraseLog();
    expect(
      spoken.filter((phrase) => /^(radio|checkbox|group|combobox|option)/.test(phrase)),
    ).toEqual(announces);
    expect(spoken.join()).not.toContain('👕');
  });
}, controls);
