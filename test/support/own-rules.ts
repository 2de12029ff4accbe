/** Each rule is written as 'stability.BUKBV ≥ 6'. */
export const rulesOf = (...written) => ({
  name: 'Ours',
  rules: written
    .map((rule) => rule.split(' '))
    .map(([indicator, relation, limit]) => ({ indicator, relation, limit: Number(limit) })),
});

export async function withRules(api, ...written) {
  await api.rules.save('own', undefined, rulesOf(...written));
  return api;
}
