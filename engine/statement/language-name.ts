/** Polygon spells a language out: "english" for en. */
export function languageName(code: string): string {
  const [base] = code.split('-');
  return (
    (/^[a-z]{2,3}$/.test(base) &&
      new Intl.DisplayNames('en', { type: 'language' }).of(base)?.toLowerCase()) ||
    code
  );
}
