export { ar } from './messages/locales/ar.js';
export { de } from './messages/locales/de.js';
export { es } from './messages/locales/es.js';
export { fr } from './messages/locales/fr.js';
export { it } from './messages/locales/it.js';
export { ja } from './messages/locales/ja.js';
export { pt } from './messages/locales/pt.js';
export { zh } from './messages/locales/zh.js';
