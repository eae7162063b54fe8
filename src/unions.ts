export { Match, type MatchProps } from './components/Match.js';
