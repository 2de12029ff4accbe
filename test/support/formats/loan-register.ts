const NAMES = 'ZC_VYKAZ 0FISCPER ZC_ICO ZC_NAZPOS ZC_UCFP 0CURRENCY ZC_URSA ZC_TERSPL ZU_VYUV ZU_CEUV ZU_SPJUV'.split(
  ' ',
);

const USUAL = {
  lender: 'Banka',
  purpose: 'Škola',
  currency: 'CZK',
  rate: '4,48',
  due: '20301231',
  drawn: 6e6,
  repaid: 1e6,
};

/** MONITOR's loan register as its exporter writes it. */
export function loanRegister(year, loans) {
  const rows = loans.map((loan) => {
    const { ico, lender, purpose, currency, rate, due, drawn, repaid, agreed = drawn } = { ...USUAL, ...loan };
    const amounts = [agreed, drawn, repaid].map((amount) =>
      typeof amount === 'number' ? `${amount.toFixed(2)} ` : amount,
    );
    return ['080', `${year}012`, String(ico).padStart(8, '0'), lender, purpose, currency, rate, due, ...amounts];
  });
  const closing = ['ZZZ', '0000000', ...NAMES.slice(2).map(() => '')];
  return [NAMES.map((name) => `"""Popis"""${name}:${name}`), ...rows, closing]
    .map((row) => `${row.join(';')}\r\n`)
    .join('');
}
