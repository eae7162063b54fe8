import { render } from '@testing-library/react';
import { RouterProvider, createMemoryRouter, useNavigate, useSearchParams } from 'react-router';
import { expect, vi } from 'vitest';
import { forEachControl } from '../../test/field/conformance/controls';
import { deferred } from '../../test/support/deferred';
import { run } from '../../test/support/user';

forEachControl(({ test, Field, value, field, pickByScript, expectSize }) => {
  function Filters() {
    const [params] = useSearchParams();
    const navigate = useNavigate();
    const show = (sizes) =>
      navigate(`?${new URLSearchParams([sizes].flat().map((size) => ['size', size]))}`);
    return (
      <form>
        <Field value={value(...params.getAll('size'))} changeAction={show} />
      </form>
    );
  }

  test("bound to React Router's URL, it loses no pick to a slow loader, and follows Back", async () => {
    const loaded = deferred();
    const loader = ({ request }) => (new URL(request.url).search ? loaded.promise : null);
    const router = createMemoryRouter([{ id: 'list', path: '/', Component: Filters, loader }], {
      hydrationData: { loaderData: { list: null } },
    });
    render(<RouterProvider router={router} />);
    const isPending = () => !!document.querySelector('[data-pending]');

    for (const name of ['Small', 'Large']) await run(() => pickByScript(field(), name));
    expectSize('s', 'l');
    expect([router.state.location.search, isPending()]).toEqual(['', true]);
    await run(loaded.resolve);
    await expect.poll(isPending).toBe(false);
    expectSize('s', 'l');
    expect(new URLSearchParams(router.state.location.search).getAll('size')).toEqual(
      [value('s', 'l')].flat(),
    );
    await run(() => router.navigate(-1));
    await vi.waitFor(() => expectSize());
  });
});
