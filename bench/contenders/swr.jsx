import useSWR from 'swr';
import { fetchJson } from './fetchJson.js';

export const UrlReader = ({ url, show }) => show(useSWR(url, fetchJson));
export const FunctionReader = ({ url, load, show }) => show(useSWR(url, load));
