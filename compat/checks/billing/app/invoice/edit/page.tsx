import { Actions } from '../Actions';

export default function Page() {
  return (
    <>
      <h1>Edit</h1>
      <Actions />
    </>
  );
}
