import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { App, NotFound } from './App';
import { IssuesPage } from './list/IssuesPage';

const pages = [
  { path: '/', Component: IssuesPage },
  { path: '*', Component: NotFound },
];
const router = createBrowserRouter([{ Component: App, children: pages }]);
const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root.');

createRoot(root).render(
  <StrictMode>
    <RouterProvider router={router} />
  </StrictMode>,
);
