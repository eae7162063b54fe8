import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'union-kit/styles.css';
import { BookingForm } from './BookingForm';
import { Repairs } from './Repairs';
import './page.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <main>
      <header>
        <h1>Repair desk</h1>
        <p>One bicycle a day, ready by the evening.</p>
      </header>
      <BookingForm />
      <Repairs />
    </main>
  </StrictMode>,
);
