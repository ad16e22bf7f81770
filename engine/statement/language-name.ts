/** Polygon spells a language out: "english" for en. */
export function languageName(code: string): string {
  const [base] = code.split('-');
  return (
    (/^[a-z]{2,3}$/.test(base) &&
      new Intl.DisplayNames('en', { type: 'language' }).of(base)?.toLowerCase()) ||
    code
  );
}

/** The reverse, which also takes a code as it is. */
export function languageCode(name: string): string | undefined {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return codes.find(
    (code) =>
      [code, names.of(code)?.toLowerCase()].includes(name.toLowerCase()) &&
      Intl.getCanonicalLocales(code)[0] === code,
  );
}
