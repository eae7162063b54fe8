// Letters that Unicode does not decompose, as people type them without the key.
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};

// Letters that German and the Nordic languages spell with two where the key is missing.
const DIGRAPHS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', å: 'aa', ø: 'oe' };

// A Korean keyboard builds a syllable key by key, and takes the next syllable's first consonant
// for this one's last until a vowel follows. So Hangul goes by the keys that type it. These are the
// keys for the vowels from U+116A, and for the final consonants from U+11A8.
const VOWEL_KEYS = 'ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ'.normalize('NFKD').split(' ');
const FINAL_KEYS =
  'ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'
    .normalize('NFKD')
    .split(' ');

const PLAIN_ASCII = /^[ -_a-~]*$/;
const APOSTROPHES = /[‘’‛ʹʻʼʽʾʿ′`´]/g;
/** Accents, soft hyphens and other marks that are not seen, and Arabic's stretched baseline. */
const IGNORED = /[\p{Mn}\p{Cf}\u0640]/gu;

/** Text without case, accents or unseen marks, and with one kind of apostrophe and of kana. */
export function fold(text: string): string {
  if (PLAIN_ASCII.test(text)) return text.toLowerCase();
  return text
    .replace(APOSTROPHES, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(/[^ -~]/g, foldLetter);
}

function foldLetter(letter: string): string {
  const code = letter.charCodeAt(0);
  // A Japanese keyboard shows hiragana until a word is converted.
  if (letter >= 'ァ' && letter <= 'ヶ') return String.fromCharCode(code - 0x60);
  return PLAIN[letter] ?? VOWEL_KEYS[code - 0x116a] ?? FINAL_KEYS[code - 0x11a8] ?? letter;
}

/** The same with `ue` for `ü`, and so on. */
export function foldWithDigraphs(text: string): string {
  const lowered = text.normalize().toLowerCase();
  return fold(lowered.replace(/[äöüåø]/g, (letter) => DIGRAPHS[letter]!));
}

export function dropApostrophes(folded: string): string {
  return folded.replaceAll("'", '');
}
