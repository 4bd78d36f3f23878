import { toSearchText } from './search-text';

describe('toSearchText', () => {
  for (const [text, typed] of [
    ['São Tomé', 'sao tome'],
    ['Sa\u0303o', 'SÃO'],
    ['İSTANBUL, Diyarbakır', 'istanbul, diyarbakir'],
    ['Straße, Łódź, Ærø', 'strasse, lodz, aero'],
    ['Đà Nẵng', 'da nang'],
    ['Άθως', 'ΑΘΩΣ'],
    ['ｶﾞｽ', 'ガス'],
  ]) {
    it(`finds ${text} by ${typed}`, () => expect(toSearchText(text)).toBe(toSearchText(typed)));
  }

  it('keeps the marks that make another letter', () => {
    expect(['が', '한'].map((text) => toSearchText(text))).toEqual(['が', '한']);
  });
});
